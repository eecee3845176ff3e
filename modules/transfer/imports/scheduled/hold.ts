import type { PriceCounts } from "../preview/types";

/** A price or two that jump are edits. From this many, it may be a wrong column or unit. */
const FEWEST_LARGE_CHANGES = 3;

/** A handful of small changes is ordinary, even in a shop with a handful of prices. */
const FEWEST_CHANGES = 20;

/**
 * Whether a run would change a surprising share of prices. `known` is how many the import has brought in before,
 * since a query with `?` gives only the rows that changed, and they are all changes.
 */
export function isSurprising(
  { compared, changed, large }: PriceCounts,
  known: number,
  percent: number,
): boolean {
  const isAbove = (count: number): boolean => count * 100 > Math.max(compared, known) * percent;
  return (large >= FEWEST_LARGE_CHANGES && isAbove(large)) || (changed >= FEWEST_CHANGES && isAbove(changed));
}
