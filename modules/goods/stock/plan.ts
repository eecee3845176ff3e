import { type Decimal, decimal, decimalOrNull } from "@/platform/numbers/decimal";
import type { Problem } from "@/platform/errors/refusal";
import { rangeProblem } from "./input";
import type { StockItem } from "./items";

/** What staff enter: a count of what is on hand, or else a change to it. */
export interface StockEntry {
  variantId: number;
  kind: "counted" | "received" | "adjusted";
  quantity: Decimal;
}

export interface PlannedMovement {
  item: StockItem;
  kind: StockEntry["kind"];
  /** The quantity on hand before this entry. Null if this count starts the tracking. */
  before: Decimal | null;
  after: Decimal;
  available: Decimal;
}

export function changeEntry(variantId: number, quantity: Decimal): StockEntry {
  return { variantId, kind: quantity.gt(0) ? "received" : "adjusted", quantity };
}

export function isProblem(value: object): value is Problem {
  return "code" in value;
}

function planEntry(
  { kind, quantity }: StockEntry,
  item: StockItem,
  before: Decimal | null,
  isFirstCount: boolean,
): PlannedMovement | Problem {
  const after = isFirstCount ? quantity : before?.plus(quantity);
  if (!after) return { code: "STOCK_NOT_TRACKED" };
  if (quantity.lt(0) && after.lt(0))
    return { code: "STOCK_BELOW_ZERO", params: { onHand: before?.toNumber() ?? 0 } };
  const available = after.minus(decimal(item.committed));
  return rangeProblem(quantity) ?? rangeProblem(available) ?? { item, kind, before, after, available };
}

/** Works through entries in order. Several counts of one variant add up, as for goods that lie on two shelves. */
export function planEntries(
  entries: (StockEntry | Problem)[],
  items: Map<number, StockItem>,
): (PlannedMovement | Problem)[] {
  const onHand = new Map<number, Decimal>();
  const counted = new Set<number>();
  return entries.map((entry) => {
    if (isProblem(entry)) return entry;
    const item = items.get(entry.variantId);
    if (!item) return { code: "UNKNOWN_REFERENCE" };
    const before = onHand.get(item.id) ?? decimalOrNull(item.onHand);
    const isFirstCount = entry.kind === "counted" && !counted.has(item.id);
    const planned = planEntry(entry, item, before, isFirstCount);
    if (isProblem(planned)) return planned;
    onHand.set(item.id, planned.after);
    if (isFirstCount) counted.add(item.id);
    return planned;
  });
}
