import { z } from "zod";
import { addReversal, paymentReversalInput } from "@/modules/selling/orders/reverse-payment";
import { lockedOrders } from "@/modules/selling/orders/row";
import { checkAmount, moneyAmount, stepFields } from "@/modules/selling/orders/step-input";
import { enteredBy, reloadOrder } from "@/modules/selling/orders/store";
import { isReversible } from "@/modules/selling/payments/ledger";
import { type Debtor, lockDebtor } from "@/modules/base/sites/account-credit";
import { currencyCode } from "@/modules/base/sites/currencies";
import { loadShop } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { type Day, dayInput, fromDateColumn, toDateColumn, today } from "@/platform/calendar/days";
import { db, type Row, transaction } from "@/platform/db/client";
import { decimal, sum } from "@/platform/numbers/decimal";
import { textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { type Currency, moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { lockedAccount } from "./account";
import { allotmentsInput, asAllotted, oldestFirst } from "./allot";
import { bookShares } from "./book-shares";
import { debtorOf, payerColumns } from "./debtor";

export const accountPaymentInput = z.strictObject({
  amount: moneyAmount,
  currency: currencyCode.optional().describe("By default, the shop's"),
  date: dayInput.optional().describe("The day on which it arrived. By default, today"),
  reference: textOrBlank(200),
  allotments: allotmentsInput,
  notify: stepFields.notify,
});

export interface AccountPaymentRecord {
  id: number;
  currency: string;
  amount: string;
  date: Day;
  reference: string;
}

function toRecord(row: Row.AccountPayment): AccountPaymentRecord {
  return {
    id: row.id,
    currency: row.currency,
    amount: moneyText(row.amount, { decimals: row.currencyDecimals }),
    date: fromDateColumn(row.paidOn),
    reference: row.reference,
  };
}

export async function chosenCurrency(code: string | undefined): Promise<Currency> {
  const { currency, currencies } = await loadShop();
  if (!code || code === currency.code) return currency;
  return currencies.find((one) => one.code === code) ?? refuse("UNKNOWN_REFERENCE", "currency");
}

/** Enters one payment for several invoices. What is left over stays as account credit. */
export async function enterAccountPayment(
  actor: Actor,
  debtor: Debtor,
  input: unknown,
): Promise<AccountPaymentRecord> {
  authorize(actor, "orders");
  const {
    amount,
    date = today(),
    reference,
    allotments,
    notify,
    ...given
  } = parseInput(accountPaymentInput, input);
  const currency = await chosenCurrency(given.currency);
  checkAmount(amount, currency);
  return transaction(async () => {
    const { debts } = await lockedAccount(actor, debtor, currency.code);
    const invoices = debts.filter(({ invoiceId }) => invoiceId);
    const shares = allotments
      ? asAllotted(debts, allotments, decimal(amount), currency)
      : oldestFirst(invoices, decimal(amount));
    const payment = await db().accountPayment.create({
      data: {
        ...payerColumns(debtor),
        currency: currency.code,
        currencyDecimals: currency.decimals,
        amount,
        paidOn: toDateColumn(date),
        reference,
        actorName: enteredBy(actor),
      },
    });
    const source = { accountPaymentId: payment.id, date, reference };
    await bookShares(
      actor,
      shares.map((share) => ({ ...share, source })),
      notify,
    );
    return toRecord(payment);
  });
}

async function reverseShares(actor: Actor, accountPaymentId: number, reason: string): Promise<void> {
  const found = await db().payment.findMany({ where: { accountPaymentId }, select: { orderId: true } });
  const orderIds = found.map(({ orderId }) => orderId);
  for (const row of await lockedOrders(actor, orderIds)) {
    const shares = row.payments.filter(
      (one) => one.accountPaymentId === accountPaymentId && isReversible(one, row.payments),
    );
    for (const share of shares) await addReversal(actor, await reloadOrder(row), share, reason);
  }
}

/**
 * Undoes an account payment with all its shares, or a payback of account credit. The reversal has the
 * original's date.
 */
export async function reverseAccountPayment(
  actor: Actor,
  id: number,
  input: unknown = {},
): Promise<AccountPaymentRecord> {
  authorize(actor, "orders");
  const { reason } = parseInput(paymentReversalInput, input);
  return transaction(async () => {
    const payment = (await db().accountPayment.findUnique({ where: { id } })) ?? refuse("NOT_FOUND");
    const debtor = debtorOf(payment) ?? refuse("PAYMENT_NOT_REVERSIBLE");
    await lockDebtor(debtor);
    const later = await db().accountPayment.findMany({
      where: { ...payerColumns(debtor), OR: [{ sourceId: id }, { reversesId: id }] },
    });
    if (payment.reversesId || later.some(({ reversesId }) => reversesId === id))
      refuse("PAYMENT_NOT_REVERSIBLE");
    if (!sum(later.map(({ amount }) => decimal(amount))).isZero()) refuse("CREDIT_PAID_BACK");
    await reverseShares(actor, id, reason);
    const reversal = await db().accountPayment.create({
      data: {
        ...payerColumns(debtor),
        currency: payment.currency,
        currencyDecimals: payment.currencyDecimals,
        amount: decimal(payment.amount).negated().toFixed(),
        paidOn: payment.paidOn,
        reference: reason || payment.reference,
        sourceId: payment.sourceId ?? id,
        reversesId: id,
        actorName: enteredBy(actor),
      },
    });
    return toRecord(reversal);
  });
}
