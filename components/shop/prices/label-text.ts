import type { BasePrice } from "@/modules/storefront/offers/price-labels";

/** A content with its number written in the reader's language: "0,75 l" in German. */
export function contentText({ content }: BasePrice, number: (quantity: string) => string): string {
  return content.replace(/\d+\.\d+/, (digits) => number(digits));
}
