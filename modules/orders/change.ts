import { authorize, type Actor } from "@/platform/access";
import { announce } from "@/platform/changes";
import { db, transaction, type Prisma } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { refuse } from "@/platform/refusal";
import {
  findOrderRow,
  forHistory,
  toOrderRecord,
  WITH_LINES,
  type OrderRecord,
  type OrderRow,
} from "./record";
import { allowedSteps, type OrderStep } from "./states";

export async function lockedOrder(actor: Actor, id: number): Promise<OrderRow> {
  authorize(actor, "orders");
  await lockRows("Order", [id]);
  return findOrderRow({ id });
}

export async function writeOrder(
  actor: Actor,
  row: OrderRow,
  data: Prisma.OrderUncheckedUpdateInput,
): Promise<OrderRecord> {
  const saved = await db().order.update({
    where: { id: row.id },
    data: { ...data, version: { increment: 1 } },
    include: WITH_LINES,
  });
  const after = toOrderRecord(saved);
  await announce(actor, {
    model: "order",
    id: row.id,
    before: forHistory(toOrderRecord(row)),
    after: forHistory(after),
  });
  return after;
}

/** Takes one step with the order locked. `work` does the step's own writes, and gives the order's new columns. */
export function takeStep(
  actor: Actor,
  id: number,
  step: OrderStep,
  work: (row: OrderRow) => Promise<Prisma.OrderUncheckedUpdateInput>,
): Promise<OrderRecord> {
  return transaction(async () => {
    const row = await lockedOrder(actor, id);
    if (!allowedSteps(row).includes(step))
      refuse("ORDER_MOVE_NOT_ALLOWED", undefined, { number: row.number, step, state: row.state });
    if (row.lines.length === 0 && step !== "cancel") refuse("ORDER_EMPTY");
    return writeOrder(actor, row, await work(row));
  });
}
