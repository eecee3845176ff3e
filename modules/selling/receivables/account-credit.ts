import { z } from "zod";
import { withMissingCreditNote } from "@/modules/selling/orders/credit-note";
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
import { type AccountCredit, lockedAccount } from "./account";
import { asAllotted, fillInTurn, oldestFirst, type Share } from "./allot";
import { bookShares, type FundedShare } from "./book-shares";
import { payerColumns } from "./debtor";
import { accountPaymentInput, chosenCurrency } from "./payments";

export const applyAccountCreditInput = accountPaymentInput.pick({
  currency: true,
  allotments: true,
  notify: true,
});

export const accountCreditPaybackInput = z.strictObject({
  amount: accountPaymentInput.shape.amount.optional().describe("By default, all the credit"),
  currency: accountPaymentInput.shape.currency,
  date: accountPaymentInput.shape.date.describe("The day on which it was sent. By default, today"),
  reference: accountPaymentInput.shape.reference,
});

export interface AccountCreditMoved {
  currency: string;
  amount: string;
}

function availableAccountCredit(accountCredits: AccountCredit[]): Decimal {
  return accountCredits.length > 0 ? sum(accountCredits.map(({ open }) => open)) : refuse("NO_CREDIT");
}

/** Pairs each share with the account credit that pays for it, taking both in order. */
function drawOn(
  accountCredits: AccountCredit[],
  shares: Share[],
): { accountCredit: AccountCredit; share: Share }[] {
  const balances = new Map(accountCredits.map((accountCredit) => [accountCredit, accountCredit.open]));
  return shares.flatMap((share) => {
    const left = [...balances].map(([accountCredit, open]) => ({ accountCredit, open }));
    return fillInTurn(left, share.amount).map(({ accountCredit, open, amount }) => {
      balances.set(accountCredit, open.minus(amount));
      return { accountCredit, share: { ...share, amount } };
    });
  });
}

async function withdraw(
  actor: Actor,
  { row, accountPaymentId }: AccountCredit,
  share: Share,
): Promise<FundedShare> {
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

/** For the order that it is taken from, account credit counts as a refund. */
async function finishRefund(actor: Actor, row: OrderRow): Promise<void> {
  await withMissingCreditNote(actor, row);
  await announceRefund(await finishStep(actor, row, {}, { notify: false }));
}

/** Uses a debtor's account credit on their open invoices, and then on their unpaid orders. */
export async function applyAccountCredit(
  actor: Actor,
  debtor: Debtor,
  input: unknown = {},
): Promise<AccountCreditMoved> {
  authorize(actor, "orders");
  const { allotments, notify, ...given } = parseInput(applyAccountCreditInput, input);
  const currency = await chosenCurrency(given.currency);
  return transaction(async () => {
    const { debts, accountCredits } = await lockedAccount(actor, debtor, currency.code);
    const available = availableAccountCredit(accountCredits);
    const shares = allotments
      ? asAllotted(debts, allotments, available, currency)
      : oldestFirst(debts, available);
    if (shares.length === 0) refuse("NOTHING_TO_SETTLE");
    const draws = drawOn(accountCredits, shares);
    const funded = [];
    for (const { accountCredit, share } of draws) funded.push(await withdraw(actor, accountCredit, share));
    for (const row of distinct(draws.map(({ accountCredit }) => accountCredit.row)))
      await finishRefund(actor, row);
    await bookShares(actor, funded, notify);
    return { currency: currency.code, amount: moneyText(sum(shares.map(({ amount }) => amount)), currency) };
  });
}

/** Records that staff have sent a debtor's account credit back. No provider is asked. */
export async function payBackAccountCredit(
  actor: Actor,
  debtor: Debtor,
  input: unknown = {},
): Promise<AccountCreditMoved> {
  authorize(actor, "orders");
  const { date = today(), reference, ...given } = parseInput(accountCreditPaybackInput, input);
  const currency = await chosenCurrency(given.currency);
  return transaction(async () => {
    const { accountCredits } = await lockedAccount(actor, debtor, currency.code);
    const available = availableAccountCredit(accountCredits);
    const total = decimal(given.amount ?? available);
    checkAmount(total.toFixed(), currency);
    if (total.gt(available)) refuse("TOO_LARGE", "amount", { max: available.toNumber() });
    for (const { row, accountPaymentId, amount } of fillInTurn(accountCredits, total)) {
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
