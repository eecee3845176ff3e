import { loadCategoryTree, namesOf } from "@/modules/goods/catalog/category-tree";
import type { RuleDraft } from "@/modules/goods/pricing/rule-record";
import { distinct, groupBy } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { loadKnownProducts } from "./match-products";
import type { FileRule, FileTarget } from "./types";

type Targets = Pick<RuleDraft, "appliesTo" | "categoryId" | "productId" | "variantId">;

function only<Item>(found: Item[], field: string, value: string): Item {
  if (found.length > 1) refuse("AMBIGUOUS_PRODUCT", field, { value });
  return (
    found[0] ??
    refuse(field === "productId" || field === "variantId" ? "NO_SUCH_PRODUCT" : "NO_SUCH_RECORD", field, {
      value,
    })
  );
}

/** Finds the category, product or variant that a rule names. What is unknown or could be several is refused. */
export async function targetFinder(rules: FileRule[]): Promise<(rule: FileRule) => Partial<Targets>> {
  const tree = await loadCategoryTree();
  const products = rules.some(({ product }) => product) ? await loadKnownProducts() : [];
  const select = { id: true, productId: true, sku: true, optionValues: true } as const;
  const variantsOf = groupBy(
    products.length > 0 ? await db().variant.findMany({ select }) : [],
    ({ productId }) => productId,
  );
  const categories = groupBy(tree.all, ({ id }) => namesOf(tree, id).join("\n").toLowerCase());
  const index = groupBy(
    products.flatMap((product) =>
      distinct([
        `name ${product.name.toLowerCase()}`,
        ...product.externalIds.map((id) => `id ${id}`),
        ...product.skus.map((sku) => sku && `sku ${sku}`),
      ]).map((key) => ({ key, product })),
    ),
    ({ key }) => key,
  );
  const productOf = ({ externalId, sku, name = "" }: FileTarget, field: string): number => {
    const [ofId = [], ofSku = [], ofName = []] = [
      `id ${externalId}`,
      `sku ${sku}`,
      `name ${name.toLowerCase()}`,
    ].map((key) => index.get(key)?.map(({ product }) => product.id));
    const found =
      [ofId, ofSku.filter((id) => ofName.includes(id)), ofSku, ofName].find((ids) => ids.length > 0) ?? [];
    return only(found, field, sku || name || externalId || "");
  };
  /** A column headed "Product" may hold SKUs, and a SKU means its variant alone. */
  const isSku = ({ name, sku, externalId }: FileTarget): boolean =>
    !sku && !externalId && !index.has(`name ${name?.toLowerCase()}`) && index.has(`sku ${name}`);
  return ({ category, product: named, fields }) => {
    if (category) {
      const found =
        categories.get(category.join("\n").toLowerCase()) ??
        tree.all.filter(({ name }) => category.length === 1 && name === category[0]);
      return { categoryId: only(found.slice(0, 1), "categoryId", category.join(" > ")).id };
    }
    if (!named) return {};
    const product = isSku(named) ? { sku: named.name } : named;
    if (fields.appliesTo === "product" && product === named)
      return { productId: productOf(product, "productId") };
    const variants = variantsOf.get(productOf(product, "variantId")) ?? [];
    const ofSku = variants.filter(({ sku }) => sku && sku === product.sku);
    const ofOptions = variants.filter(
      ({ optionValues }) => optionValues.join(" / ") === product.options?.join(" / "),
    );
    const found = [ofSku, ofOptions].find((some) => some.length === 1) ?? variants;
    return {
      appliesTo: "variant",
      variantId: only(found, "variantId", product.sku || product.name || "").id,
    };
  };
}
