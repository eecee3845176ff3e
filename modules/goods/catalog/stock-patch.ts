import { rangeProblem } from "@/modules/goods/stock/input";
import { decimal, parseDecimal } from "@/platform/numbers/decimal";
import { refuse } from "@/platform/errors/refusal";
import type { VariantPatch } from "./product-input";

/** A record that is sent back carries the figures that it was read with. If they still add up, nobody edited its stock. */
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
