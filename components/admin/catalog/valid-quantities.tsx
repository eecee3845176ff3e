import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import { validTotals } from "@/modules/goods/quantity/range";
import { resolveRule, type OwnRule } from "@/modules/goods/quantity/rule";

const SHOWN = 3;

/** "10, 20, 30 … 100" */
export function ValidQuantities({ rule: given }: { rule: OwnRule }): ReactNode {
  const { number } = useWording();
  const rule = resolveRule(given);
  const range = validTotals(rule);
  if (!range) return null;
  const count = range.last.minus(range.first).div(range.step).toNumber() + 1;
  const isShort = count <= SHOWN + 1;
  const start = Array.from({ length: isShort ? count : SHOWN }, (_, index) =>
    number(range.step.times(index).plus(range.first).toFixed()),
  );
  return start.join(", ") + (isShort ? "" : ` …${rule.max ? ` ${number(range.last.toFixed())}` : ""}`);
}
