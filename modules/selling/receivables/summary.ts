import { currencyOfOrder } from "@/modules/selling/orders/row";
import type { Debtor } from "@/modules/base/sites/account-credit";
import { type Actor, authorize } from "@/platform/access/access";
import { type Day, today } from "@/platform/calendar/days";
import { type Decimal, sum } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import { type Account, readAccount } from "./account";
import { findDebtor, type NamedDebtor } from "./debtor";
import { daysOverdue, type Debt, firstOrderOf } from "./debts";

export interface DebtRecord {
  /** Null for an unpaid order that has no open invoice. */
  invoiceId: number | null;
  /** The first of its orders. */
  orderId: number;
  number: string;
  date: Day;
  dueDate: Day | null;
  daysOverdue: number;
  currency: string;
  open: string;
  needsReview: boolean;
}

export interface Balance {
  currency: string;
  /** What is unpaid on invoices. */
  open: string;
  overdue: string;
  /** Shipped, and on no invoice. */
  uninvoiced: string;
  /** Account credit: what the debtor has paid too much. */
  credit: string;
}

export interface AccountSummary {
  debtor: NamedDebtor;
  balances: Balance[];
  debts: DebtRecord[];
}

export function toDebtRecord(debt: Debt, day: Day): DebtRecord {
  const order = firstOrderOf(debt);
  return {
    invoiceId: debt.invoiceId,
    orderId: order.id,
    number: debt.number,
    date: debt.date,
    dueDate: debt.dueDate,
    daysOverdue: daysOverdue(debt, day),
    currency: order.currency,
    open: moneyText(debt.open, currencyOfOrder(order)),
    needsReview: debt.needsReview,
  };
}

function balanceIn(currency: Currency, { orders, debts, accountCredits }: Account): Balance {
  const total = (items: { open: Decimal }[]): string =>
    moneyText(sum(items.map(({ open }) => open)), currency);
  const invoices = debts.filter((debt) => debt.invoiceId && firstOrderOf(debt).currency === currency.code);
  const shipped = orders
    .filter(({ row }) => row.currency === currency.code)
    .map(({ books }) => books.uninvoiced);
  return {
    currency: currency.code,
    open: total(invoices),
    overdue: total(invoices.filter((debt) => daysOverdue(debt, today()) > 0)),
    uninvoiced: moneyText(sum(shipped), currency),
    credit: total(accountCredits.filter((accountCredit) => accountCredit.currency.code === currency.code)),
  };
}

/** What a debtor owes and is owed today, in each currency in which something is unsettled. */
export async function getAccountSummary(actor: Actor, debtor: Debtor): Promise<AccountSummary> {
  authorize(actor, "orders");
  const named = await findDebtor(debtor);
  const account = await readAccount(debtor);
  const used = [
    ...account.orders.map(({ row }) => currencyOfOrder(row)),
    ...account.accountCredits.map(({ currency }) => currency),
  ];
  const currencies = new Map(used.map((currency) => [currency.code, currency]));
  return {
    debtor: named,
    balances: [...currencies.values()].map((currency) => balanceIn(currency, account)),
    debts: account.debts.map((debt) => toDebtRecord(debt, today())),
  };
}
