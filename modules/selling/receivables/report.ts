import { z } from "zod";
import { currencyOfOrder, WITH_LEDGERS } from "@/modules/selling/orders/row";
import { loadShop } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { chunks } from "@/platform/values/collections";
import { type Day, dayInput, endOfDay, toDateColumn, today } from "@/platform/calendar/days";
import { db } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";
import { moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { booksOn } from "./books-on";
import { debtorOf, type NamedDebtor } from "./debtor";
import { type BookedOrder, firstOrderOf, openInvoices } from "./debts";
import { currenciesWithoutRate, inShopCurrency, totalInShopCurrency } from "./shop-currency";
import { type DebtRecord, toDebtRecord } from "./summary";

const MAX_OPEN_ORDERS = 20_000;
const BATCH = 500;

export const receivablesQuery = z.object({
  date: dayInput.optional().describe("The day at whose end the books are read. By default, today"),
});

export interface Receivable extends DebtRecord {
  /** Null for an order that has no customer. */
  debtor: NamedDebtor | null;
  /** `open` in the shop's currency. Null if its own has no rate. */
  amount: string | null;
}

export interface Uninvoiced {
  orderId: number;
  number: string;
  debtor: NamedDebtor | null;
  currency: string;
  total: string;
}

export interface Receivables {
  date: Day;
  currency: string;
  total: string;
  overdue: string;
  items: Receivable[];
  /** Shipped and on no invoice. It is not part of `total`. */
  uninvoiced: { total: string; items: Uninvoiced[] };
  /** Currencies that the totals leave out. */
  missingRates: string[];
}

interface OpenOrder extends BookedOrder {
  debtor: NamedDebtor | null;
}

/** An order was open on that day only if it still is, or if something has happened to it since. */
async function candidateIds(date: Day): Promise<number[]> {
  const end = endOfDay(date);
  const orders = await db().order.findMany({
    where: {
      isTest: false,
      AND: {
        OR: [
          { entries: { some: { createdAt: { lte: end } } } },
          { invoiceParts: { some: { invoice: { issuedOn: { lte: toDateColumn(date) } } } } },
        ],
      },
      OR: [
        { due: { gt: 0 } },
        { uninvoiced: { gt: 0 } },
        { entries: { some: { createdAt: { gt: end } } } },
        { invoiceParts: { some: { invoice: { issuedOn: { gt: toDateColumn(date) } } } } },
        { payments: { some: { OR: [{ paidOn: { gt: toDateColumn(date) } }, { createdAt: { gt: end } }] } } },
      ],
    },
    select: { id: true },
    orderBy: { id: "asc" },
  });
  return orders.map(({ id }) => id);
}

async function ordersOpenOn(date: Day): Promise<OpenOrder[]> {
  const named = { select: { name: true } };
  const orders: OpenOrder[] = [];
  for (const ids of chunks(await candidateIds(date), BATCH)) {
    const rows = await db().order.findMany({
      where: { id: { in: ids } },
      orderBy: { id: "asc" },
      include: { ...WITH_LEDGERS, company: named, customer: named },
    });
    for (const row of rows) {
      const books = booksOn(row, date);
      if (books.uninvoiced.isZero() && books.invoices.every(({ open }) => open.isZero())) continue;
      const debtor = debtorOf(row);
      orders.push({
        row,
        books,
        debtor: debtor && { ...debtor, name: (row.company ?? row.customer)?.name ?? "" },
      });
    }
    if (orders.length > MAX_OPEN_ORDERS) refuse("TOO_MANY_OPEN_ORDERS", undefined, { max: MAX_OPEN_ORDERS });
  }
  return orders;
}

function toUninvoiced({ row, books, debtor }: OpenOrder): Uninvoiced {
  return {
    orderId: row.id,
    number: row.number,
    debtor,
    currency: row.currency,
    total: moneyText(books.uninvoiced, currencyOfOrder(row)),
  };
}

export async function receivablesReport(actor: Actor, query: unknown = {}): Promise<Receivables> {
  authorize(actor, "orders");
  const { date = today() } = parseInput(receivablesQuery, query);
  const shop = await loadShop();
  const orders = await ordersOpenOn(date);
  const debtors = new Map(orders.map(({ row, debtor }) => [row.id, debtor]));
  const items = openInvoices(orders).map((debt) => {
    const { id, currency } = firstOrderOf(debt);
    const amount = inShopCurrency(shop, debt.open, currency);
    return {
      ...toDebtRecord(debt, date),
      debtor: debtors.get(id) ?? null,
      amount: amount && moneyText(amount, shop.currency),
    };
  });
  const overdue = items.filter(({ daysOverdue }) => daysOverdue > 0);
  const shipped = orders.filter(({ books }) => books.uninvoiced.gt(0)).map(toUninvoiced);
  return {
    date,
    currency: shop.currency.code,
    total: totalInShopCurrency(shop, items, "open"),
    overdue: totalInShopCurrency(shop, overdue, "open"),
    items,
    uninvoiced: { total: totalInShopCurrency(shop, shipped, "total"), items: shipped },
    missingRates: currenciesWithoutRate(shop, [...items, ...shipped]),
  };
}
