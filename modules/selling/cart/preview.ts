import { billOf } from "@/modules/selling/billing/bill";
import { assessLines } from "@/modules/storefront/offers/assess";
import { loadSellables } from "@/modules/storefront/offers/sellable";
import type { Visit } from "@/modules/storefront/visits/visit";
import { decimal } from "@/platform/numbers/decimal";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { lineInput } from "./change";
import { type Cart, loadLines } from "./store";

/** What an amount would come to together with the lines that share its tier, since adding it can reprice those. */
export async function previewAddition(
  visit: Visit,
  cart: Cart | null,
  input: unknown,
): Promise<{ total: string }> {
  const { variantId, quantity, note } = parseInput(lineInput, input);
  const item = (await loadSellables(visit, [variantId])).get(variantId);
  if (!item?.isVisible) refuse("UNKNOWN_PRODUCT", "variantId");
  const sameProduct = cart && {
    ...cart,
    lines: cart.lines.filter((line) =>
      item.rule.countBy === "product"
        ? line.variant.productId === item.productId
        : line.variantId === variantId,
    ),
  };
  const held = sameProduct ? await loadLines(visit, sameProduct) : [];
  const assessment = await assessLines(visit, [{ item, quantity: decimal(quantity), note }, ...held]);
  return {
    total: (await billOf(visit, assessment, { deliveryMethodId: null, keptPromotions: [] })).totals.subtotal,
  };
}
