import type { Bill } from "@/modules/selling/billing/types";
import type { Assessment } from "@/modules/storefront/offers/assess";
import type { Visit } from "@/modules/storefront/visits/visit";
import { at } from "@/platform/values/collections";
import { ZERO } from "@/platform/numbers/decimal";
import { goodsOf, termsOf } from "./line-terms";
import type { OrderPlan, PlannedLine } from "./types";

/** The order that a checkout makes of its cart. */
export function planFromBill({ pricelist }: Visit, assessment: Assessment, bill: Bill): OrderPlan {
  const lines = assessment.lines.map((line, index): PlannedLine => {
    const { basis, regularPrice, net, taxes, total } = at(bill.lines, index);
    if (!line.price || !regularPrice) throw new Error("A line that is not for sale reached an order.");
    return {
      goods: goodsOf(line.item),
      note: line.note,
      quantity: line.quantity,
      basis,
      discountPercent: ZERO,
      isPriceSet: false,
      terms: termsOf(line, regularPrice),
      stored: null,
      charge: { net, taxes, total },
      problem: null,
    };
  });
  return {
    currency: assessment.currency,
    pricelist: { id: pricelist?.id ?? null, name: pricelist?.name ?? null },
    lines,
    totals: bill.totals,
    deliveryBasis: bill.deliveryBasis,
    promotions: bill.promotions,
    taxNote: bill.taxNote,
    restatements: [],
    overrides: [],
    problems: bill.problems,
  };
}
