import { z } from "zod";
import { invoiceEntries, reversalEntries } from "@/modules/selling/books/entries";
import { portionsOf } from "@/modules/selling/books/wanted";
import { getInvoice } from "@/modules/selling/invoices/read";
import { type Actor, authorize } from "@/platform/access/access";
import { at } from "@/platform/values/collections";
import { transaction } from "@/platform/db/client";
import { email, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { issueCreditNote, withMissingCreditNote } from "./credit-note";
import { requireInvoiceAddressIfSet } from "./invoice-address";
import { issueInvoice } from "./issue-invoice";
import { mailInvoice } from "./mail";
import { getOrder } from "./read";
import type { OrderRecord } from "./record";
import { booksOfOrder, lockedOrders } from "./row";
import { finishStep, takeStep } from "./step";
import { lineQuantitiesInput, stepFields } from "./step-input";
import { appendEntries } from "./store";

export const invoiceInput = z.strictObject({ ...stepFields, lines: lineQuantitiesInput.optional() });

/** Invoices the lines named, or all that is on no invoice yet. */
export async function invoiceOrder(actor: Actor, orderId: number, input: unknown = {}): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { lines, ...options } = parseInput(invoiceInput, input);
  return transaction(async () => {
    const order = await takeStep(actor, orderId, "invoice", options, async (row, books) => {
      const portions = portionsOf(books.goods, lines, ({ toInvoice }) => toInvoice.quantity);
      const hasGoodsLeft = books.goods.some(({ toInvoice }) => toInvoice.quantity.gt(0));
      if (portions.length === 0 && hasGoodsLeft) refuse("NOTHING_TO_SHIP");
      await requireInvoiceAddressIfSet(row);
      await issueInvoice(actor, [{ row, entries: invoiceEntries(books, portions) }]);
      return {};
    });
    if (options.notify) await mailInvoice(order, at(order.invoices, -1).id);
    return order;
  });
}

export const invoiceReversalInput = z.strictObject({ notify: stepFields.notify, reason: textOrBlank(500) });

/** Reverses a wrong invoice with a credit note, so that its goods can be invoiced again. Returns its first order. */
export async function reverseInvoice(
  actor: Actor,
  invoiceId: number,
  input: unknown = {},
): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { notify, reason } = parseInput(invoiceReversalInput, input);
  return transaction(async () => {
    const { number, orderIds } = await getInvoice(actor, invoiceId);
    const reversals = [];
    for (const before of await lockedOrders(actor, orderIds)) {
      const row = await withMissingCreditNote(actor, before);
      const entries = reversalEntries(booksOfOrder(row), invoiceId);
      if (entries.length > 0) reversals.push({ before, row, entries });
    }
    if (reversals.length === 0) refuse("INVOICE_NOT_REVERSIBLE", undefined, { number });
    const creditNoteId = await issueCreditNote(actor, reversals, reason);
    const orders = [];
    for (const { before, entries } of reversals) {
      await appendEntries(actor, before.id, entries, { reason, creditNoteId });
      orders.push(await finishStep(actor, before));
    }
    if (notify) await mailInvoice(at(orders, 0), creditNoteId);
    return at(orders, 0);
  });
}

export const resendInput = z.strictObject({
  email: email.optional().describe("By default, that of its order"),
});

/** Mails an invoice or a credit note again. */
export async function sendInvoice(
  actor: Actor,
  invoiceId: number,
  input: unknown = {},
): Promise<{ email: string }> {
  authorize(actor, "orders");
  const given = parseInput(resendInput, input);
  const order = await getOrder(actor, (await getInvoice(actor, invoiceId)).orderId);
  const recipient = given.email ?? (order.email || refuse("REQUIRED", "email"));
  await mailInvoice({ ...order, email: recipient }, invoiceId);
  return { email: recipient };
}
