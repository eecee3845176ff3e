import { decimalText, parseDecimal, ZERO, type Decimal } from "@/platform/numbers/decimal";
import type { Problem } from "@/platform/errors/refusal";
import { nearestIn, neighbours, pooledWith, validTotals, type QuantityRange, type Situation } from "./range";
import { MAX_QUANTITY, type QuantityRule } from "./rule";

export type Breach = "belowMinimum" | "notMultiple" | "aboveMaximum" | "aboveStock" | "unavailable";

export interface Accepted {
  valid: true;
  quantity: Decimal;
}

export interface Rejected {
  valid: false;
  breach: Breach;
  /** The minimum, multiple, maximum or stock that was not kept to. */
  limit: Decimal;
  /** The valid quantities on either side; none if nothing can be bought. */
  nearest: Decimal[];
  /** The valid quantity that the storefront uses instead. */
  corrected: Decimal | null;
}

const TOLERANCE = "0.001";

/** Reads a typed quantity. Text, negative and absurd numbers give null. */
export function parseQuantity(input: unknown): Decimal | null {
  const quantity = parseDecimal(input);
  return quantity?.gte(0) && quantity.lte(MAX_QUANTITY) ? quantity : null;
}

/** Finds the valid quantity that this one equals, within the tolerance, or else the valid ones on either side. */
export function locate(
  range: QuantityRange,
  asked: Decimal,
  exact = false,
): { closest: Decimal; nearest: Decimal[] | null } {
  const closest = nearestIn(range, asked);
  if (
    closest
      .minus(asked)
      .abs()
      .lte(exact ? 0 : TOLERANCE)
  )
    return { closest, nearest: null };
  const { below, above } = neighbours(range, asked);
  return { closest, nearest: [below, above].filter((value) => value !== undefined) };
}

function findBreach(
  rule: QuantityRule,
  asked: Decimal,
  situation: Situation,
): Pick<Rejected, "breach" | "limit"> {
  const counted = asked.plus(pooledWith(rule, situation));
  const totals = validTotals(rule, situation);
  const ignoringStock = validTotals(rule, { ...situation, stock: null });
  if (!totals && ignoringStock) return { breach: "unavailable", limit: ZERO };
  if (totals && ignoringStock?.last.gt(totals.last) && situation.stock?.lt(asked)) {
    return { breach: "aboveStock", limit: totals.last };
  }
  if (rule.max && (!totals || counted.gt(rule.max))) return { breach: "aboveMaximum", limit: rule.max };
  const waits = rule.countBy === "product" && situation.mayWait;
  if (!waits && counted.lt(rule.min)) return { breach: "belowMinimum", limit: rule.min };
  return { breach: "notMultiple", limit: rule.step };
}

/** Judges a variant's total over all the lines of a cart or an order. Every channel asks this function. */
export function checkQuantity(
  rule: QuantityRule,
  asked: Decimal,
  situation: Situation = {},
): Accepted | Rejected {
  const totals = validTotals(rule, situation);
  const place = totals && locate(totals, asked, situation.exact);
  if (place && !place.nearest) return { valid: true, quantity: place.closest };
  return {
    valid: false,
    ...findBreach(rule, asked, situation),
    nearest: place?.nearest ?? [],
    corrected: place?.closest ?? null,
  };
}

const CODES = {
  belowMinimum: "QUANTITY_BELOW_MINIMUM",
  notMultiple: "QUANTITY_NOT_MULTIPLE",
  aboveMaximum: "QUANTITY_ABOVE_MAXIMUM",
  aboveStock: "QUANTITY_ABOVE_MAXIMUM",
  unavailable: "OUT_OF_STOCK",
} as const;

export function quantityProblem({ breach, limit, nearest }: Rejected, product: string): Problem {
  return {
    code: CODES[breach],
    field: "quantity",
    params: {
      product,
      reason: breach,
      limit: decimalText(limit),
      nearest: nearest.map((quantity) => decimalText(quantity)),
      choices: nearest.length,
    },
  };
}
