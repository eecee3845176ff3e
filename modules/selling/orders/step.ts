import type { Books, OrderStep } from "@/modules/selling/books/types";
import { closePayments } from "@/modules/selling/payments/close";
import { OPERATIONS } from "@/modules/selling/payments/ledger";
import { OPEN_STATES } from "@/modules/selling/payments/states";
import type { Actor } from "@/platform/access/access";
import { emit } from "@/platform/addons/events";
import { db, transaction } from "@/platform/db/client";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { withMissingCreditNote } from "./credit-note";
import { invoiceByTerms } from "./invoicing-terms";
import { mailConfirmation, mailInvoice, mailPayment } from "./mail";
import type { OrderRecord } from "./record";
import { booksOfOrder, lockedOrder, type OrderRow } from "./row";
import { type OrderUpdate, reloadOrder, storeFigures, updateOrderRow } from "./store";

export interface StepOptions {
  /** The version of the order that the caller saw. */
  version?: number;
  /** Whether the buyer is mailed about what follows from the step. */
  notify?: boolean;
}

export function requireStep(row: OrderRow, books: Books, step: OrderStep): void {
  if (!books.steps.includes(step)) {
    refuse("ORDER_MOVE_NOT_ALLOWED", undefined, { number: row.number, step, state: books.state });
  }
  if (row.lines.length === 0 && step !== "cancel") refuse("ORDER_EMPTY");
}

/** Closes or updates open payments when the amount due has changed. True if there were any. */
async function updateOpenPayments(actor: Actor, before: Books, row: OrderRow): Promise<boolean> {
  if (!row.payments.some(({ state }) => OPEN_STATES.includes(state))) return false;
  const { due, state } = booksOfOrder(row);
  if (due.eq(before.due) && state !== "cancelled") return false;
  if (due.isZero()) {
    await closePayments(actor, row.id);
    return true;
  }
  // Money that a provider already holds stays, and a transfer is simply awaited for the new amount.
  await closePayments(actor, row.id, { state: "draft" });
  await db().payment.updateMany({
    where: { orderId: row.id, operation: OPERATIONS.offline, state: "pending" },
    data: { amount: due.toFixed() },
  });
  return true;
}

async function tellBuyer(before: OrderRow, order: OrderRecord, newInvoiceId: number | null): Promise<void> {
  const isPaidNow = !before.paidAt && order.paidAt && booksOfOrder(before).received.lt(order.received);
  // An order that was only holding stock has had no mail yet.
  if (before.isHeld && !order.isHeld && order.state !== "cancelled") await mailConfirmation(order);
  else if (isPaidNow) await mailPayment(order);
  else if (newInvoiceId) await mailInvoice(order, newInvoiceId);
}

/**
 * Ends a step on a locked order, once its entries and payments are written. It adds what follows from them:
 * open payments, an invoice that the buyer's terms call for, the stored figures, events and mail.
 */
export async function finishStep(
  actor: Actor,
  before: OrderRow,
  data: OrderUpdate = {},
  { notify = true }: StepOptions = {},
): Promise<OrderRecord> {
  const booksBefore = booksOfOrder(before);
  let row = await updateOrderRow(before.id, data);
  if (await updateOpenPayments(actor, booksBefore, row)) row = await reloadOrder(row);
  const invoiceId = await invoiceByTerms(actor, booksBefore, row);
  if (invoiceId) row = await reloadOrder(row);
  const order = await storeFigures(actor, before, row);
  if (order.paidAt && !before.paidAt) {
    await emit([{ name: "order.paid", id: order.id, before: {}, after: { total: order.total } }]);
  }
  if (notify) await tellBuyer(before, order, invoiceId);
  return order;
}

/** Takes one step with the order locked. `work` does the step's own writes, and gives the order's new columns. */
export function takeStep(
  actor: Actor,
  id: number,
  step: OrderStep,
  options: StepOptions,
  work: (row: OrderRow, books: Books) => Promise<OrderUpdate>,
): Promise<OrderRecord> {
  return transaction(async () => {
    const before = await lockedOrder(actor, id);
    const books = booksOfOrder(before);
    requireStep(before, books, step);
    checkVersion(before, options.version);
    const row = await withMissingCreditNote(actor, before);
    return finishStep(actor, before, await work(row, row === before ? books : booksOfOrder(row)), options);
  });
}
