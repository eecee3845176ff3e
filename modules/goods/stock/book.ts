import type { Actor } from "@/platform/access/access";
import { announceAll } from "@/platform/records/changes";
import { insertRows, reserveIds, updateRows } from "@/platform/db/bulk";
import { lockRows } from "@/platform/db/locks";
import { loadItems, type StockItem } from "./items";
import { movedBy } from "./ledger";
import type { PlannedMovement } from "./plan";

/** Unlike `lockStock`, it also locks variants that are not tracked, since a count starts their tracking. */
export async function lockItems(ids: number[]): Promise<Map<number, StockItem>> {
  await lockRows("Variant", ids);
  return loadItems(ids);
}

/** Stores what was planned from `lockItems`, and gives the movements' ids. */
export async function bookMovements(
  actor: Actor,
  planned: PlannedMovement[],
  reason: string,
): Promise<number[]> {
  const ids = await reserveIds("StockMovement", planned.length);
  await insertRows(
    "StockMovement",
    planned.map(({ item, kind, before, after }, index) => ({
      id: ids[index],
      variantId: item.id,
      kind,
      // An untracked variant's movements add up to what its orders hold, so that is where its first count starts from.
      onHandChange: after.minus(before ?? item.committed).toFixed(),
      source: "manual",
      reason,
      actorName: movedBy(actor),
    })),
  );
  const lastOfEach = [...new Map(planned.map((movement) => [movement.item.id, movement])).values()];
  await updateRows(
    "Variant",
    lastOfEach.map(({ item, available }) => ({ id: item.id, stock: available.toFixed() })),
  );
  await announceAll(
    actor,
    lastOfEach.map(({ item, available }) => ({
      model: "variant",
      id: item.id,
      before: { stock: item.stock },
      after: { stock: available.toFixed() },
    })),
  );
  return ids;
}
