import { pastOrderColumns, toPastOrder } from "@/modules/selling/past-orders/record";
import type { PastOrderRecord } from "@/modules/selling/past-orders/types";
import { updateRows } from "@/platform/db/bulk";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { changedFields } from "@/platform/records/changes";
import { byId, distinct } from "@/platform/values/collections";
import type { Undoing, UndoNote } from "./undo-types";

/** What keeps a customer whom an import made, even from an undo with `force`. */
export const CUSTOMER_IN_USE: Prisma.CustomerWhereInput[] = [
  { orders: { some: {} } },
  { pastOrders: { some: {} } },
  { user: { isNot: null } },
  { quotes: { some: {} } },
  { accountPayments: { some: {} } },
  { thread: { messages: { some: {} } } },
];

/** An order's earlier customer may have gone since. It then stays with the one that it has. */
async function restoreOrders(pairs: { before: PastOrderRecord; now: PastOrderRecord }[]): Promise<void> {
  const customers = byId(
    await db().customer.findMany({
      where: { id: { in: distinct(pairs.map(({ before }) => before.customerId)) } },
      select: { id: true },
    }),
  );
  await updateRows(
    "PastOrder",
    pairs.map(({ before, now }) => {
      const isGone = before.customerId !== null && !customers.has(before.customerId);
      return pastOrderColumns(isGone ? { ...before, customerId: now.customerId, email: now.email } : before);
    }),
  );
}

/** Only a later import can have edited a past order. */
export async function undoPastOrders({ force }: Undoing, items: Row.ImportItem[]): Promise<UndoNote[]> {
  const rows = await db().pastOrder.findMany({
    where: { id: { in: items.map(({ recordId }) => recordId) } },
  });
  const stored = byId(rows.map(toPastOrder));
  const found = items.flatMap((item) => {
    const now = stored.get(item.recordId);
    const before = item.before as unknown as PastOrderRecord | null;
    return now ? [{ before, now, isEdited: changedFields(now, item.after as object).length > 0 }] : [];
  });
  const undone = found.filter(({ isEdited }) => force || !isEdited);
  await db().pastOrder.deleteMany({
    where: { id: { in: undone.filter(({ before }) => !before).map(({ now }) => now.id) } },
  });
  await restoreOrders(undone.flatMap(({ before, now }) => (before ? [{ before, now }] : [])));
  return found
    .filter(({ isEdited }) => isEdited)
    .map(({ now }) => ({
      model: "pastOrder",
      id: now.id,
      name: now.number,
      reason: "edited",
      isKept: !force,
    }));
}

/** They were made without being announced, and go the same way. */
export async function undoOrderCustomers({ force }: Undoing, items: Row.ImportItem[]): Promise<UndoNote[]> {
  const ids = items.map(({ recordId }) => recordId);
  await lockRows("Customer", ids);
  const select = { id: true, email: true, version: true };
  const customers = await db().customer.findMany({ where: { id: { in: ids } }, select });
  const inUse = byId(
    await db().customer.findMany({ where: { id: { in: ids }, OR: CUSTOMER_IN_USE }, select }),
  );
  const notes = customers.flatMap(({ id, email: name, version }): UndoNote[] => {
    if (inUse.has(id)) return [{ model: "customer", id, name, reason: "inUse", isKept: true }];
    return version > 1 ? [{ model: "customer", id, name, reason: "edited", isKept: !force }] : [];
  });
  const kept = byId(notes.filter(({ isKept }) => isKept));
  const removed = ids.filter((id) => !kept.has(id));
  await db().customer.deleteMany({ where: { id: { in: removed } } });
  await db().change.deleteMany({ where: { model: "customer", recordId: { in: removed } } });
  return notes;
}
