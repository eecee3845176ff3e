import type { FieldLimits } from "@/modules/goods/quantity/field";
import type { Situation } from "@/modules/goods/quantity/range";
import { ruleText } from "@/modules/goods/quantity/rule";
import { Decimal, decimalText, ZERO } from "@/platform/numbers/decimal";
import type { Sellable } from "./sellable";

export interface Held {
  variantId: number;
  productId: number;
  quantity: Decimal;
}

/** What a cart or an order holds, summed over its lines. */
export interface Holdings {
  of(item: Sellable): Decimal;
  ofOtherVariants(item: Sellable): Decimal;
}

export function holdingsOf(lines: Held[]): Holdings {
  const variants = new Map<number, Decimal>();
  const products = new Map<number, Decimal>();
  for (const { variantId, productId, quantity } of lines) {
    variants.set(variantId, quantity.plus(variants.get(variantId) ?? 0));
    products.set(productId, quantity.plus(products.get(productId) ?? 0));
  }
  const of = (item: Sellable): Decimal => variants.get(item.variantId) ?? ZERO;
  return { of, ofOtherVariants: (item) => (products.get(item.productId) ?? ZERO).minus(of(item)) };
}

export function situationOf(item: Sellable, holdings: Holdings, mayWait: boolean): Situation {
  return { stock: item.stock, otherVariants: holdings.ofOtherVariants(item), mayWait };
}

/** For a field that adds to the cart, or that edits the line which now has `ownQuantity`. */
export function fieldLimits(item: Sellable, holdings: Holdings, ownQuantity: Decimal = ZERO): FieldLimits {
  // Stock is capped at the maximum quantity, so that the browser never learns a larger figure.
  const stock = item.stock && Decimal.min(item.stock, item.rule.max ?? item.stock);
  return {
    rule: ruleText(item.rule),
    stock: decimalText(stock),
    held: decimalText(holdings.of(item).minus(ownQuantity)),
    otherVariants: decimalText(holdings.ofOtherVariants(item)),
  };
}
