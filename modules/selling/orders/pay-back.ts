import { z } from "zod";
import { freeToPayBack } from "@/modules/selling/books/steps";
import { concernsOrder, isToSend } from "@/modules/selling/payments/ledger";
import { addPayment, type NewPayment, writePayment } from "@/modules/selling/payments/store";
import { type Actor, authorize } from "@/platform/access/access";
import { emit } from "@/platform/addons/events";
import { dayInput, toDateColumn, today } from "@/platform/calendar/days";
import { type Row, transaction } from "@/platform/db/client";
import { Decimal, decimal } from "@/platform/numbers/decimal";
import { textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import type { OrderRecord } from "./record";
import { currencyOfOrder, type OrderRow } from "./row";
import { refundOf, type Sent, sendBack, sourcesFor } from "./send-back";
import { takeStep } from "./step";
import { checkAmount, moneyAmount, stepFields } from "./step-input";
import { enteredBy } from "./store";

export const recordOnly = z
  .boolean()
  .default(false)
  .describe("The money has been sent already, so no provider is asked");

export const payBackInput = z.strictObject({
  version: stepFields.version,
  amount: moneyAmount.optional(),
  recordOnly,
  date: dayInput.optional().describe("With recordOnly, the day on which it was sent"),
  reference: textOrBlank(200),
});

export function sentFields(actor: Actor, { date = today(), reference }: Sent = {}): Partial<NewPayment> {
  return {
    state: "done",
    attention: null,
    isManual: true,
    paidOn: toDateColumn(date),
    providerReference: reference || undefined,
    actorName: enteredBy(actor),
  };
}

/** Counts money that staff have sent against the paybacks that were waiting to be sent. Returns the remainder. */
async function markPaybacksSent(actor: Actor, row: OrderRow, amount: Decimal, sent: Sent): Promise<Decimal> {
  const waiting = row.payments.filter((one) => isToSend(one) && concernsOrder(one, row.payments));
  let left = amount;
  for (const refund of waiting) {
    if (left.isZero()) break;
    const part = Decimal.min(left, decimal(refund.amount));
    left = left.minus(part);
    if (part.eq(decimal(refund.amount))) await writePayment(actor, refund, sentFields(actor, sent));
    else await sendPartOf(actor, row, refund, part, sent);
  }
  return left;
}

async function sendPartOf(
  actor: Actor,
  row: OrderRow,
  refund: Row.Payment,
  part: Decimal,
  sent: Sent,
): Promise<void> {
  const source = row.payments.find(({ id }) => id === refund.parentId) ?? null;
  await writePayment(actor, refund, { amount: decimal(refund.amount).minus(part).toFixed() });
  await addPayment(actor, row, { ...refundOf(row, source, part), ...sentFields(actor, sent) });
}

/** Pays an amount back over the payments that it came by. With `sent`, it only records that this was done. */
export async function payBack(
  actor: Actor,
  row: OrderRow,
  amount: Decimal,
  sent: Sent | null,
): Promise<void> {
  for (const { source, share } of sourcesFor(row, amount)) {
    if (!sent) {
      await sendBack(actor, row, source, share);
      continue;
    }
    await addPayment(actor, row, { ...refundOf(row, source, share), ...sentFields(actor, sent) });
    if (source?.attention === "refundedOutside")
      await writePayment(actor, source, { attention: null, message: "" });
  }
}

export function announceRefund({ id, refunded }: OrderRecord): Promise<void> {
  return emit([{ name: "order.refunded", id, before: {}, after: { refunded } }]);
}

/** Pays back what the buyer has paid too much, or a part of it. It changes nothing about what is payable. */
export async function payBackOrder(actor: Actor, orderId: number, input: unknown = {}): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { version, amount: given, recordOnly: isSent, ...sent } = parseInput(payBackInput, input);
  return transaction(async () => {
    const order = await takeStep(actor, orderId, "payBack", { version }, async (row, books) => {
      const most = isSent ? books.toRefund : freeToPayBack(books);
      if (most.isZero()) refuse("PAYBACK_WAITING");
      const amount = decimal(given ?? most);
      checkAmount(amount.toFixed(), currencyOfOrder(row));
      if (amount.gt(most)) refuse("TOO_LARGE", "amount", { max: most.toNumber() });
      if (isSent) await payBack(actor, row, await markPaybacksSent(actor, row, amount, sent), sent);
      else await payBack(actor, row, amount, null);
      return {};
    });
    await announceRefund(order);
    return order;
  });
}
