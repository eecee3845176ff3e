import type { z } from "zod";
import type { OrderState } from "@/modules/selling/books/types";
import { refuseOverCreditLimit } from "@/modules/buyers/companies/credit-limit";
import { type Address, refuseIfStreetless } from "@/modules/buyers/customers/address";
import { siteById } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { changedFields } from "@/platform/records/changes";
import { patched } from "@/platform/values/collections";
import { toDateColumn } from "@/platform/calendar/days";
import { db, Prisma, transaction } from "@/platform/db/client";
import { Decimal, decimal } from "@/platform/numbers/decimal";
import { parseInput } from "@/platform/input/parse";
import { checkVersion, refuse, refuseIfAny } from "@/platform/errors/refusal";
import { type Amendment, changesOrder, lockAmendedStock, planAmendment, storeAmendment } from "./amend";
import { cancelOrder } from "./cancel";
import { confirmOrder } from "./confirm";
import { recordCreditLimitOverride } from "./credit-limit-override";
import { withMissingCreditNote } from "./credit-note";
import { languageOfSite } from "./language";
import { draftLines, type DraftOptions } from "./line-input";
import { mailAmendment } from "./mail";
import { orderPatch } from "./order-input";
import { markOrderPaid } from "./pay";
import { problemsOfPlan } from "./plan/plan-order";
import { type OrderRecord, toOrderRecord } from "./record";
import { booksOfOrder, lockedOrder, type OrderRow } from "./row";
import { shipOrder } from "./ship";
import { finishStep } from "./step";
import { type OrderUpdate, reloadOrder } from "./store";

type Patch = z.output<typeof orderPatch>;

const WAYS_TO: Record<OrderState, (actor: Actor, orderId: number) => Promise<OrderRecord>> = {
  pending: () => refuse("INVALID_CHOICE", "state", { choices: ["confirmed", "shipped", "cancelled"] }),
  confirmed: confirmOrder,
  shipped: (actor, orderId) => shipOrder(actor, orderId, {}),
  cancelled: cancelOrder,
};

function addressColumn(address: Address | null): Prisma.InputJsonObject | typeof Prisma.DbNull {
  return address ? { ...address } : Prisma.DbNull;
}

/** The columns that say who it is for and where it goes. Null if the patch changes none. */
function detailColumns(order: OrderRecord, patch: Patch): OrderUpdate | null {
  const { email, address, billingAddress, vatNumber, note, reference, wantedDate, paymentDays, language } =
    patch;
  const given = {
    email,
    address,
    billingAddress,
    vatNumber,
    note,
    reference,
    wantedDate,
    paymentDays,
    language,
  };
  const wanted = patched(order, given);
  if (changedFields(order, wanted).length === 0) return null;
  return {
    ...given,
    address: addressColumn(wanted.address),
    billingAddress: addressColumn(wanted.billingAddress),
    buyerName: wanted.address?.name ?? "",
    wantedDate: wanted.wantedDate && toDateColumn(wanted.wantedDate),
  };
}

/** Stores an amendment, and returns the order's new columns. Null if it changes nothing. */
async function amendedColumns(
  actor: Actor,
  row: OrderRow,
  amendment: Amendment,
): Promise<OrderUpdate | null> {
  const { lines, address, vatNumber, deliveryMethodId, pricelistId, reprice } = amendment;
  const isEditable = booksOfOrder(row).steps.includes("editLines");
  // Once an order's lines can no longer be edited, its address can still be corrected, but its taxes are not
  // worked out again.
  const asked = { lines, deliveryMethodId, pricelistId, reprice, ...(isEditable && { address, vatNumber }) };
  if (Object.values(asked).every((value) => value === undefined)) return null;
  await lockAmendedStock(row, asked);
  const plan = await planAmendment(actor, row, asked);
  refuseIfAny(problemsOfPlan(plan));
  if (!changesOrder(row, plan)) return null;
  if (!isEditable) refuse("ORDER_LOCKED", "lines", { reason: "closed" });
  if (plan.lines.length === 0 && row.state !== "pending") refuse("CART_EMPTY", "lines");
  return storeAmendment(actor, row, plan);
}

/** Call this before `finishStep`: the company must be locked before the invoice counter, or two orders can deadlock. */
async function checkCreditLimit(
  actor: Actor,
  before: OrderRow,
  columns: OrderUpdate,
  mayGoOver: boolean,
): Promise<void> {
  const row = await db().order.update({ where: { id: before.id }, data: columns });
  if (!row.isOnAccount || !row.companyId) return;
  const more = decimal(row.total).minus(decimal(before.total));
  if (more.lte(0) && row.currency === before.currency) return;
  const debt = Decimal.max(0, booksOfOrder(await reloadOrder(row)).debt).toFixed();
  await db().order.update({ where: { id: row.id }, data: { debt } });
  await (mayGoOver ? recordCreditLimitOverride(actor, row) : refuseOverCreditLimit(row));
}

async function applyPatch(actor: Actor, before: OrderRow, patch: Patch): Promise<OrderRecord> {
  const order = toOrderRecord(before);
  if (patch.language !== undefined && patch.language !== order.language) {
    languageOfSite(await siteById(order.siteId), patch.language);
  }
  const row = patch.lines ? await withMissingCreditNote(actor, before) : before;
  const amended = await amendedColumns(actor, row, patch);
  const details = detailColumns(order, patch);
  if (!amended && !details && row === before) return order;
  if (amended) await checkCreditLimit(actor, before, amended, patch.overCreditLimit ?? false);
  const saved = await finishStep(actor, before, details ?? {});
  const isRerouted = patch.address !== undefined || patch.deliveryMethodId !== undefined;
  if (isRerouted && !saved.delivery?.isPickup) refuseIfStreetless(saved.address);
  if (patch.notify) await mailAmendment(saved);
  return saved;
}

/** Cancelling the rest of an order that has partly shipped leaves it `shipped`, and asking again changes nothing. */
function isInState(order: OrderRecord, state: OrderState): boolean {
  const isRestCancelled = order.state === "shipped" && order.lines.some(({ cancelled }) => cancelled !== "0");
  return order.state === state || (state === "cancelled" && isRestCancelled);
}

export async function updateOrder(
  actor: Actor,
  orderId: number,
  input: unknown,
  { mayBeEmpty = false }: DraftOptions = {},
): Promise<OrderRecord> {
  authorize(actor, "orders");
  const patch = parseInput(
    mayBeEmpty ? orderPatch.extend({ lines: draftLines.optional() }) : orderPatch,
    input,
  );
  return transaction(async () => {
    const row = await lockedOrder(actor, orderId);
    checkVersion(row, patch.version);
    let order = await applyPatch(actor, row, patch);
    if (patch.paid && !order.paidAt) order = await markOrderPaid(actor, orderId);
    return patch.state && !isInState(order, patch.state) ? WAYS_TO[patch.state](actor, orderId) : order;
  });
}
