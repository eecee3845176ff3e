import { rangeProblem } from "@/modules/goods/stock/input";
import { decimal, parseDecimal } from "@/platform/numbers/decimal";
import { refuse } from "@/platform/errors/refusal";
import type { VariantPatch } from "./product-input";

/**
 * Whether the patch only repeats the stock figures that were read. If stock still equals on hand minus committed,
 * nobody edited it.
 */
function isAsRead({ id, stock, onHand, committed }: VariantPatch): boolean {
  if (id === undefined || stock === undefined) return false;
  if (stock === null) return onHand === null;
  const held = parseDecimal(committed);
  return held !== null && !stock.startsWith("+") && parseDecimal(onHand)?.minus(held).eq(stock) === true;
}

/** The available stock that a patch leaves. Writing back a stale record must not bring back what was sold meanwhile. */
export function stockAfterPatch(stored: string | null, patch: VariantPatch, field: string): string | null {
  const { stock, stockChange } = patch;
  const figure = stock === undefined || isAsRead(patch) ? stored : stock;
  const isAddition = figure?.startsWith("+") ?? false;
  if (!isAddition && stockChange === undefined) return figure;
  const changed = decimal(figure ?? 0)
    .plus(isAddition ? (stored ?? 0) : 0)
    .plus(stockChange ?? 0);
  const problem = rangeProblem(changed);
  return problem ? refuse(problem.code, field, problem.params) : changed.toFixed();
}
