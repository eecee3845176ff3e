import { z } from "zod";
import { chargeTotal } from "@/modules/selling/billing/charges";
import { withEntries } from "@/modules/selling/books/books";
import { missingCreditNoteEntries } from "@/modules/selling/books/entries";
import { planRefund, type RefundPlan, type RefundRequest } from "@/modules/selling/books/refund";
import { releaseStock, returnStock, writeOffStock } from "@/modules/goods/stock/move";
import { type Actor, authorize } from "@/platform/access/access";
import { transaction } from "@/platform/db/client";
import { Decimal, decimal, ZERO } from "@/platform/numbers/decimal";
import { textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { awaitingRefundOf, bookEntries } from "./credit-note";
import { mailRefund } from "./mail";
import { announceRefund, payBack, recordOnly } from "./pay-back";
import type { OrderRecord } from "./record";
import { booksOfOrder, currencyOfOrder, findOrderRow, type OrderRow } from "./row";
import { takeStep } from "./step";
import { lineQuantitiesInput, moneyAmount, stepFields } from "./step-input";
import { lockOrderStock, stockMoves } from "./stock-moves";

export const refundInput = z.strictObject({
  ...stepFields,
  lines: lineQuantitiesInput.optional(),
  delivery: z.boolean().optional(),
  amount: moneyAmount.nullish(),
  restock: z.boolean().default(false),
  reason: textOrBlank(500),
  recordOnly,
});

function planFor(row: OrderRow, request: RefundRequest): RefundPlan {
  const books = booksOfOrder(row);
  const plan = planRefund(
    withEntries(books, missingCreditNoteEntries(books)),
    awaitingRefundOf(row),
    request,
  );
  if (plan.entries.length === 0 && plan.amount.isZero()) refuse("NOTHING_TO_REFUND");
  return plan;
}

/** Goods that are refunded and not restocked are written off, even if they never shipped. */
async function moveStock(actor: Actor, row: OrderRow, plan: RefundPlan, restock: boolean): Promise<void> {
  await lockOrderStock(row);
  await releaseStock(actor, row.id, stockMoves(row, plan.abandoned));
  if (!restock) return writeOffStock(actor, row.id, stockMoves(row, plan.cancelled));
  await releaseStock(actor, row.id, stockMoves(row, plan.cancelled));
  await returnStock(actor, row.id, stockMoves(row, plan.returned));
}

/**
 * Refunds goods, delivery or an amount, by default all that is left. What was invoiced gets a credit note,
 * and what was paid is paid back.
 */
export async function refundOrder(actor: Actor, orderId: number, input: unknown): Promise<OrderRecord> {
  authorize(actor, "orders");
  const { version, notify, restock, reason, recordOnly: isSent, ...request } = parseInput(refundInput, input);
  return transaction(async () => {
    const outcome = { creditNoteId: null as number | null, amount: ZERO, isPaidBack: false };
    const order = await takeStep(actor, orderId, "refund", { version, notify }, async (row) => {
      const plan = planFor(row, request);
      await moveStock(actor, row, plan, restock);
      outcome.creditNoteId = await bookEntries(actor, row, plan.entries, reason);
      outcome.isPaidBack = plan.toPayBack.gt(0);
      outcome.amount = outcome.isPaidBack ? plan.toPayBack : plan.amount;
      await payBack(actor, row, plan.toPayBack, isSent ? {} : null);
      return { awaitingRefund: plan.awaiting };
    });
    await announceRefund(order);
    if (notify) await mailRefund(order, outcome);
    return order;
  });
}

/** What a refund would come to. */
export async function previewRefund(actor: Actor, orderId: number, input: object): Promise<string> {
  authorize(actor, "orders");
  const row = await findOrderRow({ id: orderId });
  return moneyText(planFor(row, parseInput(refundInput, input)).amount, currencyOfOrder(row));
}

/** How much of each line is no longer payable, from 0 to 1: by its quantity or by its money, whichever is more. */
export async function refundedShares(orderId: number): Promise<Map<number, Decimal>> {
  const { lines } = booksOfOrder(await findOrderRow({ id: orderId }));
  const shareGone = (left: Decimal, whole: Decimal): Decimal =>
    whole.isZero() ? ZERO : decimal(1).minus(left.div(whole));
  return new Map(
    lines.map(({ lineId, ordered, payable }) => [
      lineId,
      Decimal.max(
        shareGone(payable.quantity, ordered.quantity),
        shareGone(chargeTotal(payable), chargeTotal(ordered)),
      ),
    ]),
  );
}
