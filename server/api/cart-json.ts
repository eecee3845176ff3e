import { problemJson } from "@/app/_lib/rest";
import type { CartView } from "@/modules/cart/view";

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
