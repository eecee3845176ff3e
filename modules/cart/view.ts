import type { Unit } from "@/modules/catalog/units";
import type { Picture } from "@/modules/media/picture";
import { assessLines, type Assessment } from "@/modules/offers/assess";
import { fieldLimits } from "@/modules/offers/holdings";
import type { Visit } from "@/modules/offers/visit";
import type { Breach } from "@/modules/quantity/check";
import type { FieldLimits } from "@/modules/quantity/field";
import { decimalText } from "@/platform/decimal";
import { moneyText } from "@/platform/money";
import type { Problem } from "@/platform/refusal";
import { loadLines, visitFor, type Cart, type CartLine } from "./store";

export interface CartLineView {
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
  problem: Problem | null;
  /** The limit that the line breaks, and the quantities for it that would not. */
  fix: { breach: Breach; limit: string; quantities: string[] } | null;
}

export interface CartView {
  token: string;
  currency: string;
  currencyDecimals: number;
  lines: CartLineView[];
  untaxed: string;
  tax: string;
  total: string;
  /** It has lines, and none of them has a problem. */
  canOrder: boolean;
}

export function presentCart(cart: Cart, assessment: Assessment<CartLine>): CartView {
  const { currency, holdings } = assessment;
  const lines = assessment.lines.map(
    ({ id, item, quantity, note, price, regularPrice, total, problem, verdict }) => {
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
        unitPrice: price && moneyText(price.unitPrice, currency),
        was: price && regularPrice?.gt(price.unitPrice) ? moneyText(regularPrice, currency) : null,
        total: moneyText(total, currency),
        limits: fieldLimits(item, holdings, quantity),
        problem,
        fix: verdict && {
          breach: verdict.breach,
          limit: decimalText(verdict.limit),
          quantities: quantities ?? [],
        },
      };
    },
  );
  return {
    token: cart.token,
    currency: currency.code,
    currencyDecimals: currency.decimals,
    lines,
    untaxed: moneyText(assessment.untaxed, currency),
    tax: moneyText(assessment.tax, currency),
    total: moneyText(assessment.total, currency),
    canOrder: !cart.order && lines.length > 0 && lines.every((line) => !line.problem),
  };
}

/** Prices the cart as of now. */
export async function viewCart(visitor: Visit, cart: Cart): Promise<CartView> {
  const visit = await visitFor(visitor, cart);
  return presentCart(cart, await assessLines(visit, await loadLines(visit, cart)));
}
