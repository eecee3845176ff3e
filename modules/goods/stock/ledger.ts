import { type Actor, isStaff, nameOf } from "@/platform/access/access";
import { insertRows } from "@/platform/db/bulk";
import type { Row } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";

export const MOVEMENT_KINDS = [
  "counted",
  "received",
  "adjusted",
  "committed",
  "released",
  "shipped",
  "returned",
] as const;

export type MovementKind = (typeof MOVEMENT_KINDS)[number];
export type StockSource = Row.StockMovement["source"];

/** A variant's available stock before and after a write. Null means not tracked. */
export interface StockEdit {
  variantId: number;
  before: string | null;
  after: string | null;
}

/** Only staff are named, because movements are kept even after a customer's personal data is erased. */
export function movedBy(actor: Actor): string {
  return isStaff(actor) ? nameOf(actor) : "";
}

/** Records what a save of products did to their stock. Call it while the variants are locked. */
export async function recordStockEdits(actor: Actor, source: StockSource, edits: StockEdit[]): Promise<void> {
  const movements = edits
    .filter(({ before, after }) => before !== after)
    .map(({ variantId, before, after }) => ({
      variantId,
      kind: before === null ? "counted" : "adjusted",
      onHandChange: decimal(after ?? 0)
        .minus(before ?? 0)
        .toFixed(),
      source,
      actorName: movedBy(actor),
    }));
  await insertRows("StockMovement", movements);
}
