import { decimal, decimalOrNull, decimalText, type Decimal } from "@/platform/numbers/decimal";
import { checkQuantity, locate, type Breach, type Rejected } from "./check";
import { amountsOnTop, validTotals, type QuantityRange, type Situation } from "./range";
import { resolveRule, type RuleText } from "./rule";

/** Everything a quantity field needs in order to judge as the server will, in a form that reaches a browser. */
export interface FieldLimits {
  rule: RuleText;
  stock: string | null;
  /** This variant on the cart's other lines. */
  held: string;
  otherVariants: string;
}

/** Tells a shopper that the quantity is not the one that they asked for, and why. */
export interface Correction {
  breach: Breach;
  limit: string;
  asked: string;
  given: string;
  nearest: string[];
}

function situationOf(limits: FieldLimits, mayWait: boolean): Situation {
  return { stock: decimalOrNull(limits.stock), otherVariants: decimal(limits.otherVariants), mayWait };
}

/** A rule's ends as the quantities that it really allows: a minimum of 11 in tens reads as 20. */
export function ruleBounds(rule: RuleText): { first: string; last: string | null } {
  const range = validTotals(resolveRule(rule));
  return { first: range?.first.toFixed() ?? rule.min, last: rule.max && (range?.last.toFixed() ?? rule.max) };
}

/** The amounts that the field may hold, or null if there is no room for any. */
export function fieldRange(limits: FieldLimits): QuantityRange | null {
  return amountsOnTop(validTotals(resolveRule(limits.rule), situationOf(limits, true)), decimal(limits.held));
}

/** The first amount that could be ordered as it is. With a pooled minimum, the field also takes less. */
export function startingAmount(limits: FieldLimits): Decimal | null {
  const orderable = validTotals(resolveRule(limits.rule), situationOf(limits, false));
  return (amountsOnTop(orderable, decimal(limits.held)) ?? fieldRange(limits))?.first ?? null;
}

export function describeCorrection(
  verdict: Rejected,
  asked: Decimal,
  given: Decimal,
  nearest: Decimal[],
): Correction {
  return {
    breach: verdict.breach,
    limit: decimalText(verdict.limit),
    asked: decimalText(asked),
    given: decimalText(given),
    nearest: nearest.map((amount) => decimalText(amount)),
  };
}

/** Moves a typed amount to the nearest one that the field may hold. */
export function fitAmount(
  limits: FieldLimits,
  range: QuantityRange,
  asked: Decimal,
): { amount: Decimal; correction: Correction | null } {
  const { closest, nearest } = locate(range, asked);
  if (!nearest) return { amount: closest, correction: null };
  const rule = resolveRule(limits.rule);
  const verdict = checkQuantity(rule, asked.plus(limits.held), situationOf(limits, true));
  // Adding zero would keep the total valid, but the field must hold a positive amount.
  const why: Rejected = verdict.valid
    ? { valid: false, breach: "notMultiple", limit: rule.step, nearest, corrected: closest }
    : verdict;
  return { amount: closest, correction: describeCorrection(why, asked, closest, nearest) };
}
