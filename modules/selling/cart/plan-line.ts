import { checkQuantity, type Rejected } from "@/modules/goods/quantity/check";
import { describeCorrection, type Correction } from "@/modules/goods/quantity/field";
import type { Situation } from "@/modules/goods/quantity/range";
import type { QuantityRule } from "@/modules/goods/quantity/rule";
import { ZERO, type Decimal } from "@/platform/numbers/decimal";

export interface LineRequest {
  /** What the line has now; zero for a new one. */
  current: Decimal;
  /** What the shopper wants it to have. Zero or less removes it. */
  wanted: Decimal;
  /** The same variant on the cart's other lines. */
  siblings: Decimal;
}

export interface LinePlan {
  quantity: Decimal;
  /** Set when the quantity is not the one wanted. Channels that do not correct refuse with it. */
  rejected: Rejected | null;
  correction: Correction | null;
}

/** Decides a line's quantity by judging the total that its variant would have. */
export function planLine(
  rule: QuantityRule,
  situation: Situation,
  { current, wanted, siblings }: LineRequest,
): LinePlan {
  if (wanted.lte(0)) return { quantity: ZERO, rejected: null, correction: null };
  const verdict = checkQuantity(rule, wanted.plus(siblings), situation);
  const ownShare = (total: Decimal | null): Decimal =>
    total?.gt(siblings) ? total.minus(siblings) : current;
  if (verdict.valid) return { quantity: ownShare(verdict.quantity), rejected: null, correction: null };
  const quantity = ownShare(verdict.corrected);
  const nearest = verdict.nearest.filter((total) => total.gt(siblings)).map(ownShare);
  return { quantity, rejected: verdict, correction: describeCorrection(verdict, wanted, quantity, nearest) };
}
