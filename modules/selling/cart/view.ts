import { billOf } from "@/modules/selling/billing/bill";
import type { Bill, Totals } from "@/modules/selling/billing/types";
import type { Unit } from "@/modules/goods/catalog/units";
import type { Picture } from "@/modules/base/media/picture";
import { assessLines, type Assessment } from "@/modules/storefront/offers/assess";
import { fieldLimits } from "@/modules/storefront/offers/holdings";
import { type PriceLabels, priceLabelsOf } from "@/modules/storefront/offers/price-labels";
import { taxNoteFor } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { Breach } from "@/modules/goods/quantity/check";
import type { FieldLimits } from "@/modules/goods/quantity/field";
import { at } from "@/platform/values/collections";
import { decimal, decimalText } from "@/platform/numbers/decimal";
import type { Problem } from "@/platform/errors/refusal";
import { billChoices } from "./choices";
import { hintsFor, type LineHints } from "./hints";
import { type Cart, type CartLine, loadLines, visitFor } from "./store";

export interface CartLineView extends PriceLabels {
  id: number;
  variantId: number;
  name: string;
  variantName: string;
  sku: string | null;
  note: string;
  unit: Unit;
  /** Null for a line that is no longer for sale, as is its price. */
  url: string | null;
  picture: Picture | null;
  quantity: string;
  unitPrice: string | null;
  /** The regular price, where the line costs less. */
  was: string | null;
  total: string;
  limits: FieldLimits;
  hints: LineHints;
  problem: Problem | null;
  /** The limit that the line breaks, and the quantities for it that would not. */
  fix: { breach: Breach; limit: string; quantities: string[] } | null;
}

export interface CartView extends Totals, Pick<Bill, "deliveryOptions" | "needsRegion" | "problems"> {
  token: string;
  currencyDecimals: number;
  lines: CartLineView[];
  couponCode: string | null;
  /** The country that delivery and tax are worked out for. */
  country: string;
  /** Whether another address could change the total. */
  isEstimate: boolean;
  /** It has lines, and none of them has a problem. */
  canOrder: boolean;
}

function presentLine(
  visit: Visit,
  assessment: Assessment<CartLine>,
  bill: Bill,
  index: number,
): CartLineView {
  const { holdings, currency } = assessment;
  const line = at(assessment.lines, index);
  const { id, item, quantity, note, price, problem, verdict } = line;
  const { unitPrice, regularPrice, total, basis } = at(bill.lines, index);
  const siblings = holdings.of(item).minus(quantity);
  const quantities = verdict?.nearest
    .filter((sum) => sum.gt(siblings))
    .map((sum) => decimalText(sum.minus(siblings)));
  return {
    id,
    variantId: item.variantId,
    name: item.name,
    variantName: item.variantName,
    sku: item.sku,
    note,
    unit: item.unit,
    url: price && (item.variantName ? `${item.url}?variant=${item.variantId}` : item.url),
    picture: price && item.picture,
    quantity: decimalText(quantity),
    unitPrice,
    ...priceLabelsOf(visit, item, unitPrice, currency, taxNoteFor(basis.rates)),
    was: unitPrice && decimal(unitPrice).lt(regularPrice ?? 0) ? regularPrice : null,
    total,
    limits: fieldLimits(item, holdings, quantity),
    hints: hintsFor(visit, assessment, line),
    problem,
    fix: verdict && {
      breach: verdict.breach,
      limit: decimalText(verdict.limit),
      quantities: quantities ?? [],
    },
  };
}

export async function presentCart(
  visit: Visit,
  cart: Cart,
  assessment: Assessment<CartLine>,
): Promise<CartView> {
  const { currency } = assessment;
  const choices = billChoices(visit, cart);
  const bill = await billOf(visit, assessment, choices);
  const lines = assessment.lines.map((_, index) => presentLine(visit, assessment, bill, index));
  return {
    token: cart.token,
    currencyDecimals: currency.decimals,
    lines,
    ...bill.totals,
    deliveryOptions: bill.deliveryOptions,
    needsRegion: bill.needsRegion,
    problems: bill.problems,
    couponCode: cart.couponCode,
    country: (choices.destination ?? visit.taxpayer.destination).country,
    isEstimate:
      visit.taxBook.regions.length > 0 || bill.totals.delivery !== null || !bill.totals.isDeliverable,
    canOrder: !cart.order && lines.length > 0 && lines.every((line) => !line.problem),
  };
}

/** Prices the cart as of now. */
export async function viewCart(visitor: Visit, cart: Cart): Promise<CartView> {
  const visit = await visitFor(visitor, cart);
  return presentCart(visit, cart, await assessLines(visit, await loadLines(visit, cart)));
}
