import type { CartView } from "@/modules/selling/cart/view";
import { problemJson } from "@/platform/http/errors";

/** A cart as the API shows it, without what only our own pages need. */
export function cartJson({ currencyDecimals, lines, problems, ...cart }: CartView): object {
  return {
    ...cart,
    problems: problems.map(problemJson),
    lines: lines.map(({ picture, limits, fix, was, problem, ...line }) => ({
      ...line,
      quantityRule: limits.rule,
      problem: problem && problemJson(problem),
    })),
  };
}
