import type { CategoryTree } from "@/modules/goods/catalog/category-tree";
import { categoryPath, productPath } from "@/modules/goods/catalog/paths";
import { loadLinked, loadPropertyBook, type PropertyBook } from "@/modules/goods/catalog/properties/load";
import { isLink, type Property, type PropertyValue, valueOf } from "@/modules/goods/catalog/properties/types";
import { textsOf } from "@/modules/goods/catalog/properties/values";
import { isOnSite } from "@/modules/base/sites/shop";
import { remembered } from "@/platform/cache/memo";
import { db, type Row } from "@/platform/db/client";
import { formatQuantity } from "@/platform/language/format";
import { translator } from "@/platform/language/i18n";
import { translated } from "@/platform/language/languages";
import { termText } from "@/modules/storefront/offers/sellable";
import type { Visit } from "@/modules/storefront/visits/visit";

export interface Specification {
  name: string;
  values: { text: string; url?: string }[];
}

/** Products of one category share their properties, except for the few whose variants have their own. */
async function propertyBookOf(tree: CategoryTree, product: Row.Product): Promise<PropertyBook> {
  const owners = await remembered("products with properties", async () => {
    const groups = await db().property.groupBy({ by: ["productId"] });
    return new Set(groups.map(({ productId }) => productId));
  });
  if (owners.has(product.id)) return loadPropertyBook(tree, [product]);
  const { categoryId } = product;
  return remembered(`properties ${categoryId}`, () => loadPropertyBook(tree, [{ id: null, categoryId }]));
}

/** The shown properties of a product and of one of its variants, in the visitor's language. */
export async function specificationsOf(
  { language, site }: Visit,
  tree: CategoryTree,
  product: Row.Product,
  variant: Row.Variant,
): Promise<Specification[]> {
  const book = await propertyBookOf(tree, product);
  const pairs = [...book.ofProduct(product), ...book.ofVariants(product.id)]
    .filter(({ isShown }) => isShown)
    .map((property): [Property, PropertyValue] => [
      property,
      valueOf(property, (property.productId ? variant : product).properties),
    ]);
  const linked = await loadLinked(pairs);
  const say = (term: string): string =>
    termText([product, ...tree.lineage(product.categoryId)], term, language);

  function shown(property: Property, value: PropertyValue): Specification["values"] {
    if (isLink(property)) {
      return linked(property, value)
        .filter((record) => record.isPublic && isOnSite(record, site))
        .map((record) => {
          const text = translated(record, "name", language);
          return {
            text,
            url: (property.linkTo === "product" ? productPath : categoryPath)({ id: record.id, name: text }),
          };
        });
    }
    return textsOf(property, value).map((text) => {
      if (property.type === "checkbox")
        return { text: translator(language)(value ? "product.yes" : "product.no") };
      if (property.type === "date")
        return { text: new Date(text).toLocaleDateString(language, { dateStyle: "long", timeZone: "UTC" }) };
      // A whole number is as often a year or a code as a quantity, so it gets no separators.
      return { text: property.type === "decimal" ? formatQuantity(text, language) : say(text) };
    });
  }

  return pairs
    .map(([property, value]) => ({ name: say(property.name), values: shown(property, value) }))
    .filter(({ values }) => values.length > 0);
}
