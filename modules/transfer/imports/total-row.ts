import { readNumber } from "@/platform/tables/cells";
import type { TableRow } from "@/platform/tables/csv";

export function isTotalRow({ cells }: TableRow): boolean {
  const [label = "", ...sums] = cells.filter(Boolean);
  return (
    /^(grand |sub)?(totals?|sum|summe|gesamt)\W*$/i.test(label) &&
    sums.every((text) => readNumber(text, ".") ?? readNumber(text, ",") ?? text.startsWith("="))
  );
}
