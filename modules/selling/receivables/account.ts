import { freeToPayBack } from "@/modules/selling/books/steps";
import { lockedOrders, type OrderRow, WITH_LEDGERS } from "@/modules/selling/orders/row";
import { type Debtor, lockDebtor, unallottedOf } from "@/modules/base/sites/account-credit";
import type { Actor } from "@/platform/access/access";
import { db, type Prisma } from "@/platform/db/client";
import { type Decimal, decimal } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";
import { standingBooks } from "./books-on";
import { findDebtor, ordersOf } from "./debtor";
import { type BookedOrder, type Debt, openInvoices, unpaidOrders } from "./debts";

/** Money that a buyer has paid too much: the rest of an account payment, or an overpayment on an order. */
export type AccountCredit = { currency: Currency; open: Decimal } & (
  { accountPaymentId: number; row?: undefined } | { accountPaymentId?: undefined; row: OrderRow }
);

/** All that is unsettled between the shop and a debtor. */
export interface Account {
  orders: BookedOrder[];
  /** Invoices first. */
  debts: Debt[];
  accountCredits: AccountCredit[];
}

function unsettledOrders(debtor: Debtor): Prisma.OrderWhereInput {
  return { ...ordersOf(debtor), OR: [{ due: { gt: 0 } }, { toRefund: { gt: 0 } }] };
}

async function accountOf(debtor: Debtor, rows: OrderRow[], currency?: string): Promise<Account> {
  const orders = rows.map((row) => ({ row, books: standingBooks(row) }));
  const accountCredits: AccountCredit[] = [
    ...(await unallottedOf(debtor)).map((payment) => ({
      accountPaymentId: payment.id,
      currency: { code: payment.currency, decimals: payment.decimals },
      open: decimal(payment.amount),
    })),
    ...orders.map(({ row, books }) => ({
      row,
      currency: books.ledgers.currency,
      open: freeToPayBack(books),
    })),
  ];
  return {
    orders,
    debts: [...openInvoices(orders), ...unpaidOrders(orders)],
    accountCredits: accountCredits.filter(
      (accountCredit) => accountCredit.open.gt(0) && (!currency || accountCredit.currency.code === currency),
    ),
  };
}

export async function readAccount(debtor: Debtor): Promise<Account> {
  const where = unsettledOrders(debtor);
  return accountOf(
    debtor,
    await db().order.findMany({ where, orderBy: { id: "asc" }, include: WITH_LEDGERS }),
  );
}

/** The account in one currency, held until the transaction ends. */
export async function lockedAccount(actor: Actor, debtor: Debtor, currency: string): Promise<Account> {
  await lockDebtor(debtor);
  await findDebtor(debtor);
  const found = await db().order.findMany({
    where: { ...unsettledOrders(debtor), currency },
    select: { id: true },
  });
  const ids = found.map(({ id }) => id);
  return accountOf(debtor, await lockedOrders(actor, ids), currency);
}
