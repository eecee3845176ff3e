import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { refuseOverCredit } from "@/modules/companies/credit";
import { addressInput } from "@/modules/customers/address";
import { refuseUnorderable } from "@/modules/offers/assess";
import { staffVisit } from "@/modules/offers/staff-visit";
import { closePayments } from "@/modules/payments/close";
import { lockStock } from "@/modules/stock/move";
import { vatNumber } from "@/modules/tax/vat-number";
import { type Actor, authorize } from "@/platform/access";
import { changedFields } from "@/platform/changes";
import { distinct, patched } from "@/platform/collections";
import { db, Prisma, transaction } from "@/platform/db/client";
import { decimal } from "@/platform/decimal";
import { email, id, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { checkVersion, refuse, refuseIfAny } from "@/platform/refusal";
import { lockedOrder, writeOrder } from "./change";
import { type OrderRecord, type OrderRow, toOrderRecord } from "./record";
import { shipOrder } from "./ship";
import { pricedColumns, releaseLines, reserveLines } from "./snapshot";
import { staffBill } from "./staff-bill";
import { assessStaffLines, draftLines, type DraftOptions, type StaffLine, staffLines } from "./staff-lines";
import { allowedSteps, ORDER_STATES, type OrderState } from "./states";
import { cancelOrder, confirmOrder, markOrderPaid } from "./steps";

export const orderPatch = z
  .strictObject({
    version: z.number(),
    email,
    address: addressInput.nullable(),
    billingAddress: addressInput.nullable(),
    vatNumber,
    deliveryMethodId: id.nullable(),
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
  wanted: OrderRecord,
  deliveryMethodId: number | null,
  givenIds: unknown[],
): Promise<Prisma.OrderUncheckedUpdateInput> {
  if (!allowedSteps(row).includes("editLines")) refuse("ORDER_LOCKED", "lines");
  await lockStock(distinct([...row.lines, ...lines].map((line) => line.variantId)));
  await releaseLines(actor, row);
  await db().orderLine.deleteMany({ where: { orderId: row.id } });
  const visit = await staffVisit(actor, {
    siteId: row.siteId,
    pricelistId: wanted.pricelistId,
    customerId: row.customerId,
  });
  const assessment = await assessStaffLines(visit, lines);
  if (lines.length > 0 || row.state !== "pending") refuseUnorderable(assessment);
  const bill = await staffBill(visit, assessment, { ...wanted, deliveryMethodId }, row.id);
  refuseIfAny(bill.problems);
  await db().promotionUse.deleteMany({ where: { orderId: row.id } });
  // An online payment was for the old amount. A transfer is simply awaited for the new one.
  await closePayments(actor, row.id, { operation: { not: "offline" } });
  await db().payment.updateMany({
    where: { orderId: row.id, state: "pending" },
    data: { amount: bill.totals.total },
  });
  const free = new Set<unknown>(row.lines.map((line) => line.id));
  await reserveLines(actor, row.id, assessment);
  return pricedColumns(
    visit,
    assessment,
    bill,
    givenIds.map((given) => (free.delete(given) ? Number(given) : undefined)),
  );
}

function taxedAs({ address, vatNumber: number }: OrderRecord): unknown[] {
  return [address?.country, address?.region, number];
}

export async function updateOrder(
  actor: Actor,
  orderId: number,
  input: unknown,
  { mayBeEmpty = false }: DraftOptions = {},
): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { version, lines, state, paid, deliveryMethodId, ...patch } = parseInput(
    mayBeEmpty ? orderPatch.extend({ lines: draftLines.optional() }) : orderPatch,
    input,
  );
  return transaction(async () => {
    const row = await lockedOrder(actor, orderId);
    checkVersion(row, version);
    let order = toOrderRecord(row);
    const wanted = patched(order, patch);
    const wantedLines = essentials(lines ?? order.lines);
    const oldMethodId = order.delivery?.methodId ?? null;
    const methodId = deliveryMethodId === undefined ? oldMethodId : deliveryMethodId;
    // Once an order is fixed its address can still be put right, but its taxes stay.
    const isTaxedAnew =
      allowedSteps(row).includes("editLines") && !isDeepStrictEqual(taxedAs(wanted), taxedAs(order));
    const reprices =
      isTaxedAnew ||
      methodId !== oldMethodId ||
      wanted.pricelistId !== row.pricelistId ||
      !isDeepStrictEqual(wantedLines, essentials(order.lines));
    if (reprices || changedFields(order, wanted).length > 0) {
      const priced = reprices
        ? await replaceLines(
            actor,
            row,
            wantedLines,
            wanted,
            methodId,
            (lines ?? order.lines).map((line) => line.id),
          )
        : {};
      const address = wanted.address ? { ...wanted.address } : Prisma.DbNull;
      order = await writeOrder(actor, row, {
        ...patch,
        address,
        billingAddress: wanted.billingAddress ? { ...wanted.billingAddress } : Prisma.DbNull,
        buyerName: wanted.address?.name ?? "",
        ...priced,
      });
    }
    if (order.isOnAccount && decimal(order.total).gt(decimal(row.total))) await refuseOverCredit(order);
    if (paid && !order.paidAt) order = await markOrderPaid(actor, orderId);
    return state && state !== order.state ? WAYS_TO[state](actor, orderId) : order;
  });
}
