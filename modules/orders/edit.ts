import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { addressInput } from "@/modules/customers/address";
import { staffVisit } from "@/modules/offers/staff-visit";
import { lockStock } from "@/modules/stock/move";
import { authorize, type Actor } from "@/platform/access";
import { changedFields } from "@/platform/changes";
import { distinct, patched } from "@/platform/collections";
import { db, Prisma, transaction } from "@/platform/db/client";
import { email, id, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { checkVersion, refuse } from "@/platform/refusal";
import { lockedOrder, writeOrder } from "./change";
import { toOrderRecord, type OrderRecord, type OrderRow } from "./record";
import { shipOrder } from "./ship";
import { commitLines, refuseUnorderable, releaseLines } from "./snapshot";
import { assessStaffLines, staffLines, type StaffLine } from "./staff-lines";
import { allowedSteps, ORDER_STATES, type OrderState } from "./states";
import { cancelOrder, confirmOrder, markOrderPaid } from "./steps";

const orderPatch = z
  .strictObject({
    version: z.number(),
    email,
    address: addressInput.nullable(),
    note: text(2000),
    pricelistId: id.nullable(),
    lines: staffLines,
    state: z.enum(ORDER_STATES),
    paid: z.literal(true),
  })
  .partial();

const WAYS_TO: Record<OrderState, (actor: Actor, orderId: number) => Promise<OrderRecord>> = {
  pending: () => refuse("INVALID_CHOICE", "state", { choices: ORDER_STATES.slice(1) }),
  confirmed: confirmOrder,
  shipped: (actor, orderId) => shipOrder(actor, orderId, {}),
  cancelled: cancelOrder,
};

function essentials(lines: { variantId: number | null; quantity?: string; note: string }[]): StaffLine[] {
  return lines.map(({ variantId, quantity, note }) => ({ variantId: variantId ?? 0, quantity, note }));
}

/** Gives the old lines' stock back first, so that the new lines may use it. They are priced as of today. */
async function replaceLines(
  actor: Actor,
  row: OrderRow,
  lines: StaffLine[],
  pricelistId: number | null,
): Promise<Prisma.OrderUncheckedUpdateInput> {
  if (!allowedSteps(row).includes("editLines")) refuse("ORDER_LOCKED", "lines");
  await lockStock(distinct([...row.lines, ...lines].map((line) => line.variantId)));
  await releaseLines(actor, row);
  await db().orderLine.deleteMany({ where: { orderId: row.id } });
  const visit = await staffVisit(actor, { siteId: row.siteId, pricelistId, customerId: row.customerId });
  const assessment = await assessStaffLines(visit, lines);
  refuseUnorderable(assessment);
  return commitLines(visit, assessment);
}

export async function updateOrder(actor: Actor, orderId: number, input: unknown): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { version, lines, state, paid, ...patch } = parseInput(orderPatch, input);
  return transaction(async () => {
    const row = await lockedOrder(actor, orderId);
    checkVersion(row, version);
    let order = toOrderRecord(row);
    const wanted = patched(order, patch);
    const wantedLines = essentials(lines ?? order.lines);
    const reprices =
      wanted.pricelistId !== row.pricelistId || !isDeepStrictEqual(wantedLines, essentials(order.lines));
    if (reprices || changedFields(order, wanted).length > 0) {
      const priced = reprices ? await replaceLines(actor, row, wantedLines, wanted.pricelistId) : {};
      const address = wanted.address ? { ...wanted.address } : Prisma.DbNull;
      order = await writeOrder(actor, row, {
        ...patch,
        address,
        buyerName: wanted.address?.name ?? "",
        ...priced,
      });
    }
    if (paid && !order.paidAt) order = await markOrderPaid(actor, orderId);
    return state && state !== order.state ? WAYS_TO[state](actor, orderId) : order;
  });
}
