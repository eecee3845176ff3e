import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { lockStock } from "@/modules/stock/move";
import { authorize, type Actor } from "@/platform/access";
import { announce, changedFields } from "@/platform/changes";
import { distinct, patched } from "@/platform/collections";
import { db, transaction, type Prisma } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { decimalText } from "@/platform/decimal";
import { email, id, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { checkVersion, refuse } from "@/platform/refusal";
import { addressInput } from "./address";
import {
  findOrderRow,
  forHistory,
  toOrderRecord,
  WITH_LINES,
  type OrderRecord,
  type OrderRow,
} from "./record";
import { commitLines, refuseUnorderable, releaseLines } from "./snapshot";
import { assessStaffLines, staffLines, staffVisit, type StaffLine } from "./staff-lines";
import { canMove, ORDER_STATES } from "./states";

const orderPatch = z
  .strictObject({
    version: z.number(),
    email,
    address: addressInput,
    note: text(2000),
    pricelistId: id.nullable(),
    lines: staffLines,
    state: z.enum(ORDER_STATES),
  })
  .partial();

export async function lockedOrder(actor: Actor, orderId: number): Promise<OrderRow> {
  authorize(actor, "orders");
  await lockRows("Order", [orderId]);
  return findOrderRow({ id: orderId });
}

function asStaffLines(
  lines: (Omit<StaffLine, "variantId" | "quantity"> & {
    variantId: number | null;
    quantity: string | Prisma.Decimal;
  })[],
): StaffLine[] {
  return lines.map(({ variantId, quantity, note }) => ({
    variantId: variantId ?? 0,
    quantity: decimalText(quantity),
    note,
  }));
}

/** Gives the old lines' stock back first, so that the new lines may use it. They are priced as of today. */
async function replaceLines(
  actor: Actor,
  row: OrderRow,
  lines: StaffLine[],
  pricelistId: number | null,
): Promise<Prisma.OrderUncheckedUpdateInput> {
  if (row.state !== "pending") refuse("ORDER_LOCKED", "lines");
  await lockStock(distinct([...row.lines, ...lines].map((line) => line.variantId)));
  await releaseLines(actor, row);
  await db().orderLine.deleteMany({ where: { orderId: row.id } });
  const visit = await staffVisit(actor, pricelistId);
  const assessment = await assessStaffLines(visit, lines);
  refuseUnorderable(assessment);
  return commitLines(visit, assessment);
}

export async function updateOrder(actor: Actor, orderId: number, input: unknown): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { version, lines, ...patch } = parseInput(orderPatch, input);
  return transaction(async () => {
    const row = await lockedOrder(actor, orderId);
    checkVersion(row, version);
    const before = toOrderRecord(row);
    const wanted = patched(before, patch);
    const wantedLines = asStaffLines(lines ?? row.lines);
    const reprices =
      wanted.pricelistId !== row.pricelistId || !isDeepStrictEqual(wantedLines, asStaffLines(row.lines));
    if (!reprices && changedFields(before, wanted).length === 0) return before;
    const moves = wanted.state !== row.state;
    if (moves && !canMove(row.state, wanted.state))
      refuse("ORDER_MOVE_NOT_ALLOWED", "state", { from: row.state, to: wanted.state });

    const priced = reprices ? await replaceLines(actor, row, wantedLines, wanted.pricelistId) : {};
    const saved = await db().order.update({
      where: { id: orderId },
      data: {
        ...patch,
        address: patch.address && { ...patch.address },
        ...priced,
        version: { increment: 1 },
      },
      include: WITH_LINES,
    });
    if (moves && saved.state === "cancelled") await releaseLines(actor, saved);
    const after = toOrderRecord(saved);
    await announce(actor, {
      model: "order",
      id: orderId,
      before: forHistory(before),
      after: forHistory(after),
    });
    return after;
  });
}
