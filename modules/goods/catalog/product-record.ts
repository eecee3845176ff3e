import { type StockFigures, stockFigures } from "@/modules/goods/stock/figures";
import { at } from "@/platform/values/collections";
import { moneyText, type Currency } from "@/platform/numbers/money";
import { productPath } from "./paths";
import { toDraft, type ProductDraft, type ProductRow, type VariantDraft } from "./product-draft";

export interface VariantRecord extends VariantDraft, StockFigures {
  id: number;
  price: string;
  inheritsPrice: boolean;
}

/** A product as staff see it. It holds costs, so it never goes to the storefront. */
export interface ProductRecord extends ProductDraft {
  id: number;
  version: number;
  url: string;
  variants: VariantRecord[];
  createdAt: string;
  updatedAt: string;
}

export function toProductRecord(row: ProductRow, currency: Currency): ProductRecord {
  const draft = toDraft(row);
  return {
    id: row.id,
    version: row.version,
    url: productPath(row),
    ...draft,
    listPrice: moneyText(draft.listPrice, currency),
    cost: moneyText(draft.cost, currency),
    variants: draft.variants.map((variant, index) => ({
      ...variant,
      ...stockFigures(at(row.variants, index)),
      id: Number(variant.id),
      price: moneyText(variant.price ?? draft.listPrice, currency),
      inheritsPrice: variant.price === null,
      compareAtPrice: variant.compareAtPrice && moneyText(variant.compareAtPrice, currency),
      cost: variant.cost && moneyText(variant.cost, currency),
    })),
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
  };
}
