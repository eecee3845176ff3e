import { loadCategoryTree, type CategoryTree } from "@/modules/goods/catalog/category-tree";
import { productPath } from "@/modules/goods/catalog/paths";
import type { Unit } from "@/modules/goods/catalog/units";
import { toPicture, type Picture } from "@/modules/base/media/picture";
import type { PricedItem } from "@/modules/goods/pricing/types";
import { limitsFromRow, ruleFromRow } from "@/modules/goods/quantity/input";
import { resolveRule, type QuantityRule } from "@/modules/goods/quantity/rule";
import { isOnSite } from "@/modules/base/sites/shop";
import { db, type Row } from "@/platform/db/client";
import { decimal, decimalOrNull, type Decimal } from "@/platform/numbers/decimal";
import { translated, translationsIn } from "@/platform/language/languages";
import type { Visit } from "@/modules/storefront/visits/visit";

/** A variant with all that it inherits worked out. It holds the cost, so it stays on the server. */
export interface Sellable extends PricedItem {
  name: string;
  /** Its option values; empty if the product has no options. */
  variantName: string;
  optionValues: string[];
  sku: string | null;
  unit: Unit;
  /** In the shop's currency. Null unless it is above the variant's own price. */
  compareAtPrice: Decimal | null;
  url: string;
  picture: Picture | null;
  isVisible: boolean;
  rule: QuantityRule;
  taxIds: number[];
  needsDelivery: boolean;
  weightGrams: number;
  /** What one unit holds, such as "250 g". It may be blank. */
  content: string;
  isTracked: boolean;
  /** The most that stock allows; null if it is untracked or on backorder. */
  stock: Decimal | null;
}

export type ProductWithImages = Row.Product & { images: { media: Row.Media }[] };
export type VariantWithImage = Row.Variant & { image: Row.Media | null };

export const FIRST_IMAGE = { orderBy: { position: "asc" }, take: 1, include: { media: true } } as const;

export function fullName({ name, variantName }: Pick<Sellable, "name" | "variantName">): string {
  return variantName ? `${name} (${variantName})` : name;
}

/** An option's name or value. Its translation is kept under its own words, since options have no ids. */
export function optionText(product: { translations: unknown }, text: string, language: string): string {
  return translationsIn(product, language)[optionKey(text)] ?? text;
}

/** The same for a property's name or option, which its product or one of its categories may translate. */
export function termText(owners: { translations: unknown }[], text: string, language: string): string {
  return owners.map((owner) => optionText(owner, text, language)).find((found) => found !== text) ?? text;
}

export function optionKey(text: string): string {
  return `option.${text}`;
}

/** Works out what a product's variants share once, and gives the function that finishes each. */
export function sellablesOf(
  visit: Visit,
  tree: CategoryTree,
  product: ProductWithImages,
): (variant: VariantWithImage) => Sellable {
  const name = translated(product, "name", visit.language);
  const inherited = [ruleFromRow(product), ...tree.inheritedRules(product.categoryId)];
  const shared = {
    productId: product.id,
    categoryIds: tree.lineage(product.categoryId).map((category) => category.id),
    name,
    unit: product.unit as Unit,
    taxIds: product.taxIds,
    needsDelivery: product.needsDelivery,
    url: productPath({ id: product.id, name }),
    isVisible: product.published && isOnSite(product, visit.site),
  };
  const valuesOf = (variant: Row.Variant): string[] =>
    variant.optionValues.map((value) => optionText(product, value, visit.language));
  return (variant) => ({
    ...shared,
    variantId: variant.id,
    variantName: valuesOf(variant).join(" / "),
    optionValues: valuesOf(variant),
    sku: variant.sku,
    weightGrams: variant.weightGrams ?? 0,
    content: variant.content || product.content,
    picture: toPicture(variant.image ?? product.images[0]?.media, visit.language),
    price: decimal(variant.price ?? product.listPrice),
    compareAtPrice: variant.compareAtPrice?.gt(variant.price ?? product.listPrice)
      ? decimal(variant.compareAtPrice)
      : null,
    cost: decimal(variant.cost ?? product.cost),
    rule: resolveRule(limitsFromRow(variant), ...inherited),
    isTracked: variant.stock !== null,
    stock: variant.backorder ? null : decimalOrNull(variant.stock),
  });
}

/** Hidden variants are loaded too, marked as such, so that a cart can say what became of its line. */
export async function loadSellables(visit: Visit, variantIds: number[]): Promise<Map<number, Sellable>> {
  if (variantIds.length === 0) return new Map();
  const tree = await loadCategoryTree();
  const variants = await db().variant.findMany({
    where: { id: { in: variantIds } },
    relationLoadStrategy: "join",
    include: { image: true, product: { include: { images: FIRST_IMAGE } } },
  });
  return new Map(variants.map((variant) => [variant.id, sellablesOf(visit, tree, variant.product)(variant)]));
}
