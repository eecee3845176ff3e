import { debtorOf } from "@/modules/selling/receivables/debtor";
import { addDays, type Day, fromDateColumn, toDateColumn } from "@/platform/calendar/days";
import { db, Prisma } from "@/platform/db/client";
import { decimal, type DecimalSource, sum } from "@/platform/numbers/decimal";
import { at, distinct, groupBy } from "@/platform/values/collections";
import { HAND_PAYMENT_DAYS } from "./match/propose";
import type { HandPayment, Item, Ledger } from "./match/types";

/** Paid orders are read too, to recognise a second payment. Only the latest, as there is no end to them. */
const RECENT_ORDERS = 5000;

interface Owner {
  companyId: number | null;
  customerId: number | null;
}

/** An order with one of its invoices, or by itself. */
interface ItemRow extends Owner {
  orderId: number;
  orderNumber: string;
  reference: string;
  names: (string | null)[];
  currency: string;
  decimals: number;
  due: DecimalSource;
  invoiceId: number | null;
  number: string;
  open: DecimalSource;
}

function toItem(rows: ItemRow[]): Item {
  const first = at(rows, 0);
  return {
    invoiceId: first.invoiceId,
    orderId: first.orderId,
    number: first.number,
    orderNumbers: rows.map(({ orderNumber }) => orderNumber),
    references: distinct(rows.map(({ reference }) => reference || null)),
    debtor: debtorOf(first),
    names: distinct(rows.flatMap(({ names }) => names.map((name) => name || null))),
    currency: { code: first.currency, decimals: first.decimals },
    open: sum(rows.map(({ open }) => decimal(open))),
    orderDue: decimal(first.due),
  };
}

/** Reads the figures that orders and invoices keep for lists. Booking checks them against the ledgers. */
async function loadItems(orders: Prisma.Sql): Promise<Item[]> {
  const rows = await db().$queryRaw<ItemRow[]>`
    SELECT o.id AS "orderId", o.number AS "orderNumber", o.reference, o."companyId", o."customerId", o.currency,
      o."currencyDecimals" AS decimals, o.due, item.*,
      ARRAY[company.name, o."buyerName", o."billingAddress"->>'name', o."billingAddress"->>'company',
        o.address->>'company', customer.company, customer.name] AS names
    FROM "Order" o
    LEFT JOIN "Company" company ON company.id = o."companyId"
    LEFT JOIN "Customer" customer ON customer.id = o."customerId"
    CROSS JOIN LATERAL (
      SELECT i.id AS "invoiceId", i.number, p.open
      FROM "InvoicePart" p JOIN "Invoice" i ON i.id = p."invoiceId"
      WHERE p."orderId" = o.id AND i.kind = 'invoice'
      UNION ALL
      SELECT NULL, o.number, o.due
      WHERE NOT EXISTS (SELECT FROM "InvoicePart" p WHERE p."orderId" = o.id AND (p.open > 0 OR o.due = 0))
    ) item
    WHERE NOT (o."isTest" OR o."isHeld" OR o."needsApproval") AND (${orders})
    ORDER BY o.id, item."invoiceId"`;
  const byItem = groupBy(rows, ({ invoiceId, orderId }) => invoiceId ?? `order ${orderId}`);
  return [...byItem.values()].map(toItem);
}

export async function loadOpenItems(): Promise<Item[]> {
  return (await loadItems(Prisma.sql`o.due > 0`)).filter(({ open }) => open.gt(0));
}

async function loadAccounts(payerAccounts: string[]): Promise<Ledger["accounts"]> {
  const rows = await db().$queryRaw<(Owner & { payerAccount: string })[]>`
    SELECT DISTINCT t."payerAccount", coalesce(a."companyId", o."companyId") AS "companyId",
      CASE WHEN coalesce(a."companyId", o."companyId") IS NULL THEN coalesce(a."customerId", o."customerId") END
        AS "customerId"
    FROM "BankTransfer" t
    LEFT JOIN "AccountPayment" a ON a.id = t."accountPaymentId"
    LEFT JOIN "Payment" p ON p.id = t."paymentIds"[1]
    LEFT JOIN "Order" o ON o.id = p."orderId"
    WHERE t.state = 'booked' AND t."payerAccount" <> '' AND t."payerAccount" = ANY(${payerAccounts}::text[])`;
  return rows.flatMap((row) => {
    const debtor = debtorOf(row);
    return debtor ? [{ payerAccount: row.payerAccount, debtor }] : [];
  });
}

async function loadHandPayments(from: Day): Promise<HandPayment[]> {
  const rows = await db().$queryRaw<{ orderNumber: string; paidOn: Date; amount: DecimalSource }[]>`
    SELECT o.number AS "orderNumber", p."paidOn", coalesce(a.amount, p.amount) AS amount
    FROM "Payment" p
    JOIN "Order" o ON o.id = p."orderId"
    LEFT JOIN "AccountPayment" a ON a.id = p."accountPaymentId"
    WHERE p."isManual" AND p.operation = 'offline' AND p.state = 'done' AND p."paidOn" >= ${toDateColumn(from)}
      AND NOT EXISTS (SELECT FROM "Payment" r WHERE r."orderId" = o.id AND r."parentId" = p.id AND r.operation = 'reversal')
      AND NOT EXISTS (SELECT FROM (SELECT unnest("paymentIds") AS id FROM "BankTransfer") b WHERE b.id = p.id)`;
  return rows.map(({ orderNumber, paidOn, amount }) => ({
    orderNumber,
    paidOn: fromDateColumn(paidOn),
    amount: decimal(amount),
  }));
}

/** All that is needed to match these transfers, in three queries. */
export async function loadLedger(transfers: { bookedOn: Day; payerAccount: string }[]): Promise<Ledger> {
  const [firstDay] = transfers.map(({ bookedOn }) => bookedOn).sort();
  if (!firstDay) return { items: [], accounts: [], handPayments: [] };
  return {
    items: await loadItems(Prisma.sql`o.due > 0 OR o.id > (SELECT max(id) FROM "Order") - ${RECENT_ORDERS}`),
    accounts: await loadAccounts(distinct(transfers.map(({ payerAccount }) => payerAccount))),
    handPayments: await loadHandPayments(addDays(firstDay, -HAND_PAYMENT_DAYS)),
  };
}
