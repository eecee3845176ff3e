import type { ProductDraft, VariantDraft } from "@/modules/goods/catalog/product-draft";
import { decimal } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";
import { type Findings, note, notePrice } from "./findings";
import { goodsName } from "./goods-name";

export interface ProductChange {
  row: number;
  before: ProductDraft | null;
  after: ProductDraft;
}

export function ownPrice(product: ProductDraft, variant: VariantDraft): string {
  return variant.price ?? product.listPrice;
}

function ownCost(product: ProductDraft, variant: VariantDraft): string {
  return variant.cost ?? product.cost;
}

export function noteProduct(
  findings: Findings,
  { row, before, after }: ProductChange,
  currency: Currency,
): void {
  const isPublishedNow = after.published && !before?.published;
  if (isPublishedNow) note(findings, "MANY_PUBLISHED", { row, name: after.name });
  if (before?.published && !after.published) note(findings, "MANY_HIDDEN", { row, name: after.name });
  const stored = new Map(before?.variants.map((variant) => [variant.id, variant]));
  for (const variant of after.variants) {
    const was = stored.get(variant.id);
    const place = { row, name: goodsName(after.name, Object.values(variant.options), variant.sku) };
    const cost = ownCost(after, variant);
    notePrice(findings, {
      place,
      currency,
      from: before && was ? decimal(ownPrice(before, was)) : null,
      to: decimal(ownPrice(after, variant)),
      cost: decimal(cost),
      isAffected: isPublishedNow || !before || !was || ownCost(before, was) !== cost,
    });
    if (was?.stock && variant.stock === null)
      note(findings, "STOCK_UNTRACKED", { ...place, stock: was.stock });
  }
}
