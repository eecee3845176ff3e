import { z } from "zod";
import { withMissingCredit } from "@/modules/selling/orders/credit-note";
import { announceRefund, payBack } from "@/modules/selling/orders/pay-back";
import type { OrderRow } from "@/modules/selling/orders/row";
import { finishStep } from "@/modules/selling/orders/step";
import { checkAmount } from "@/modules/selling/orders/step-input";
import { enteredBy } from "@/modules/selling/orders/store";
import { OPERATIONS } from "@/modules/selling/payments/ledger";
import { addPayment, BY_HAND } from "@/modules/selling/payments/store";
import type { Debtor } from "@/modules/base/sites/account-credit";
import { type Actor, authorize } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { toDateColumn, today } from "@/platform/calendar/days";
import { db, transaction } from "@/platform/db/client";
import { type Decimal, decimal, sum } from "@/platform/numbers/decimal";
import { parseInput } from "@/platform/input/parse";
import { moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { type Credit, lockedAccount } from "./account";
import { asAllotted, fillInTurn, oldestFirst, type Share } from "./allot";
import { bookShares, type FundedShare } from "./book-shares";
import { payerColumns } from "./debtor";
import { accountPaymentInput, chosenCurrency } from "./payments";

export const applyCreditInput = accountPaymentInput.pick({ currency: true, allotments: true, notify: true });

export const creditPaybackInput = z.strictObject({
  amount: accountPaymentInput.shape.amount.optional().describe("By default, all the credit"),
  currency: accountPaymentInput.shape.currency,
  date: accountPaymentInput.shape.date.describe("The day on which it was sent. By default, today"),
  reference: accountPaymentInput.shape.reference,
});

export interface CreditMoved {
  currency: string;
  amount: string;
}

function creditAvailable(credits: Credit[]): Decimal {
  return credits.length > 0 ? sum(credits.map(({ open }) => open)) : refuse("NO_CREDIT");
}

/** Pairs each share with the credits that pay for it, in the order of both. */
function drawOn(credits: Credit[], shares: Share[]): { credit: Credit; share: Share }[] {
  const balances = new Map(credits.map((credit) => [credit, credit.open]));
  return shares.flatMap((share) => {
    const left = [...balances].map(([credit, open]) => ({ credit, open }));
    return fillInTurn(left, share.amount).map(({ credit, open, amount }) => {
      balances.set(credit, open.minus(amount));
      return { credit, share: { ...share, amount } };
    });
  });
}

async function withdraw(actor: Actor, { row, accountPaymentId }: Credit, share: Share): Promise<FundedShare> {
  if (!row) return { ...share, source: { accountPaymentId } };
  const creditOut = await addPayment(actor, row, {
    operation: OPERATIONS.creditOut,
    provider: BY_HAND,
    amount: share.amount.toFixed(),
    state: "done",
    isTest: false,
    isManual: true,
    paidOn: toDateColumn(today()),
    providerReference: share.row.number,
    actorName: enteredBy(actor),
  });
  return {
    ...share,
    source: { operation: OPERATIONS.creditIn, parentId: creditOut.id, reference: row.number },
  };
}

/** To an order, credit that leaves it is a refund. */
async function finishRefund(actor: Actor, row: OrderRow): Promise<void> {
  await withMissingCredit(actor, row);
  await announceRefund(await finishStep(actor, row, {}, { notify: false }));
}

/** Uses a debtor's credit on their open invoices, and then on their unpaid orders. */
export async function applyCredit(actor: Actor, debtor: Debtor, input: unknown = {}): Promise<CreditMoved> {
  authorize(actor, "orders");
  const { allotments, notify, ...given } = parseInput(applyCreditInput, input);
  const currency = await chosenCurrency(given.currency);
  return transaction(async () => {
    const { debts, credits } = await lockedAccount(actor, debtor, currency.code);
    const available = creditAvailable(credits);
    const shares = allotments
      ? asAllotted(debts, allotments, available, currency)
      : oldestFirst(debts, available);
    if (shares.length === 0) refuse("NOTHING_TO_SETTLE");
    const draws = drawOn(credits, shares);
    const funded = [];
    for (const { credit, share } of draws) funded.push(await withdraw(actor, credit, share));
    for (const row of distinct(draws.map(({ credit }) => credit.row))) await finishRefund(actor, row);
    await bookShares(actor, funded, notify);
    return { currency: currency.code, amount: moneyText(sum(shares.map(({ amount }) => amount)), currency) };
  });
}

/** Records that staff have sent a debtor's credit back. No provider is asked. */
export async function payBackCredit(actor: Actor, debtor: Debtor, input: unknown = {}): Promise<CreditMoved> {
  authorize(actor, "orders");
  const { date = today(), reference, ...given } = parseInput(creditPaybackInput, input);
  const currency = await chosenCurrency(given.currency);
  return transaction(async () => {
    const { credits } = await lockedAccount(actor, debtor, currency.code);
    const available = creditAvailable(credits);
    const total = decimal(given.amount ?? available);
    checkAmount(total.toFixed(), currency);
    if (total.gt(available)) refuse("TOO_LARGE", "amount", { max: available.toNumber() });
    for (const { row, accountPaymentId, amount } of fillInTurn(credits, total)) {
      if (row) {
        await payBack(actor, row, amount, { date, reference });
        await finishRefund(actor, row);
        continue;
      }
      await db().accountPayment.create({
        data: {
          ...payerColumns(debtor),
          currency: currency.code,
          currencyDecimals: currency.decimals,
          amount: amount.negated().toFixed(),
          paidOn: toDateColumn(date),
          reference,
          sourceId: accountPaymentId,
          actorName: enteredBy(actor),
        },
      });
    }
    return { currency: currency.code, amount: moneyText(total, currency) };
  });
}
