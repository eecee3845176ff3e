import type { ProductDraft } from "@/modules/goods/catalog/product-draft";
import { decimal } from "@/platform/numbers/decimal";
import type { FileProduct } from "./types";

/** Prices the variants that a file gives only as a difference from their product, which the shop has already. */
export function withPriceImpacts(product: FileProduct, stored: ProductDraft | null): FileProduct {
  if (!stored || product.variants.every(({ priceImpact }) => priceImpact === undefined)) return product;
  const { listPrice } = stored;
  // The product's weight is on its only variant, which these replace.
  const weightGrams = stored.variants.length === 1 ? stored.variants[0]?.weightGrams : undefined;
  const variants = product.variants.map((variant) => {
    if (variant.priceImpact === undefined) return variant;
    const impact = decimal(variant.priceImpact);
    const price = impact.isZero() ? null : impact.plus(listPrice).toFixed();
    return { ...variant, fields: { ...variant.fields, weightGrams, price } };
  });
  // Stating the list price keeps a single variant's price from becoming it, which would add the impact again next time.
  return { ...product, fields: { ...product.fields, listPrice }, variants };
}
