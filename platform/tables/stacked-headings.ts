import type { HeadingScore } from "./csv";
import type { Merge } from "./workbook";

/** Trying each column's spellings takes time that grows with the square of the width. */
const MAX_TRIED_COLUMNS = 100;

/** Two rows of a sheet, and the merges that start in the upper one. */
export interface RowPair {
  upper: string[];
  lower: string[];
  merges: Merge[];
}

function mergeOver({ merges }: RowPair, column: number): Merge | undefined {
  return merges.find(({ left, right }) => left <= column && column <= right);
}

/** The first heading is two rows tall, or the lower row has words only under headings that span several columns. */
function isStacked(pair: RowPair, score: HeadingScore): boolean {
  const { upper, lower } = pair;
  const filled = upper.flatMap((text, column) => (text ? [column] : []));
  const first = mergeOver(pair, filled[0] ?? -1);
  if (first && first.bottom === first.top + 1) return filled.length > 1;
  const isGroup = (column: number): boolean => {
    const merge = mergeOver(pair, column);
    return Boolean(merge && lower.slice(merge.left, merge.right + 1).filter(Boolean).length > 1);
  };
  const singles = filled.filter((column) => !isGroup(column));
  if (singles.length === filled.length) return false;
  if (singles.length > 0) return singles.every((column) => !lower[column]);
  // One wide cell from the first column on is a title, and names no group.
  const isTitle = filled.length === 1 && (filled[0] ?? 0) <= lower.findIndex(Boolean);
  return (
    !isTitle && !lower.some((text) => /^[\d.,]+$/.test(text)) && score(lower, lower) >= score(upper, lower)
  );
}

/** "Price" above "Cost" may be known as "Price Cost", "Cost Price" or "Cost". */
function spellings(pair: RowPair, column: number): string[] {
  const above = pair.upper[mergeOver(pair, column)?.left ?? column] ?? "";
  const own = pair.lower[column] ?? "";
  if (!above || !own || above === own) return [own || (pair.upper[column] ?? "")];
  const joined = [`${above} ${own}`, `${own} ${above}`];
  return pair.lower.indexOf(own) === pair.lower.lastIndexOf(own) ? [...joined, own] : joined;
}

/** Headings that take two rows, as one row. Null if these two rows are not laid out so. */
export function stackedHeadings(pair: RowPair, below: string[], score: HeadingScore): string[] | null {
  if (pair.merges.length === 0 || !pair.lower.some(Boolean) || !isStacked(pair, score)) return null;
  const width = Math.max(pair.upper.length, pair.lower.length);
  const choices = Array.from({ length: width }, (_, column) => spellings(pair, column));
  const headings = choices.map((spelt) => spelt[2] ?? spelt[0] ?? "");
  choices.slice(0, MAX_TRIED_COLUMNS).forEach((spelt, column) => {
    if (spelt.length === 1) return;
    const scores = spelt.map((heading) => score(headings.with(column, heading), below));
    headings[column] = spelt[scores.indexOf(Math.max(...scores))] ?? "";
  });
  return headings;
}
