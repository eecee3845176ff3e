import { loadShop } from "@/modules/base/sites/shop";
import { authorize, type Actor } from "@/platform/access/access";
import { db, Prisma } from "@/platform/db/client";
import { decimal, decimalText, sum, ZERO, type DecimalSource } from "@/platform/numbers/decimal";
import { moneyText, roundMoney } from "@/platform/numbers/money";
import { addDays, type Day, dayOf, startOfDay } from "@/platform/calendar/days";
import { shopTimeZone } from "@/platform/calendar/shop-zone";
import { at } from "@/platform/values/collections";

export const PERIODS = [7, 30, 90] as const;

export interface SalesReport {
  currency: string;
  days: { date: string; total: string; orders: number }[];
  total: string;
  orders: number;
  average: string;
  awaitingPayment: number;
  toShip: number;
  bestSellers: { productId: number | null; name: string; unit: string; quantity: string; total: string }[];
}

interface DayRow {
  date: string;
  total: DecimalSource | null;
  orders: number;
}

interface BestSellerRow {
  productId: number | null;
  name: string;
  unit: string;
  quantity: DecimalSource;
  total: DecimalSource | null;
}

/** The dates of the last days in the shop's zone, oldest first, ending with today's. */
function lastDates(dayCount: number, now: Date): string[] {
  return Array.from({ length: dayCount }, (_, index) => addDays(dayOf(now), index + 1 - dayCount));
}

/** SQL for the orders `o` that count as sales, with their currency `c`: not cancelled, on hold or paid in test mode. */
function countedOrders(firstDate: Day): Prisma.Sql {
  return Prisma.sql`
    "Order" o JOIN "Currency" c ON c.code = o.currency AND o.state <> 'cancelled' AND NOT o."isHeld" AND o."createdAt" >= ${startOfDay(firstDate)}::timestamptz
      AND NOT EXISTS (SELECT FROM "Payment" p WHERE p."orderId" = o.id AND p."isTest" AND (p."paidOrder" OR p.state = 'authorized'))`;
}

function salesByDay(counted: Prisma.Sql): Promise<DayRow[]> {
  return db().$queryRaw<DayRow[]>`
    SELECT (o."createdAt" AT TIME ZONE ${shopTimeZone()})::date::text AS date, count(*)::int AS orders, sum(o.payable / c.rate) AS total FROM ${counted} GROUP BY 1`;
}

function findBestSellers(counted: Prisma.Sql): Promise<BestSellerRow[]> {
  return db().$queryRaw<BestSellerRow[]>`
    SELECT v."productId", l.name, l.unit, sum(kept) AS quantity, sum(l.total * kept / l.quantity / c.rate) AS total
    FROM ${counted} JOIN "OrderLine" l ON l."orderId" = o.id LEFT JOIN "Variant" v ON v.id = l."variantId",
      LATERAL (SELECT l.quantity - l.cancelled - l.returned + l.replaced AS kept) AS units
    WHERE kept > 0
    GROUP BY 1, 2, 3 ORDER BY total DESC NULLS LAST LIMIT 5`;
}

/** Sales by day: the amounts payable on the counted orders, in the shop's currency at today's rates. */
export async function salesReport(
  actor: Actor,
  dayCount: number,
  now: Date = new Date(),
): Promise<SalesReport> {
  authorize(actor, "orders");
  const { currency } = await loadShop();
  const dates = lastDates(dayCount, now);
  const counted = countedOrders(at(dates, 0));
  const rows = await salesByDay(counted);
  const sellers = await findBestSellers(counted);
  const money = (amount: DecimalSource | null | undefined): string =>
    moneyText(roundMoney(decimal(amount ?? 0), currency.decimals), currency);
  const days = dates.map((date) => {
    const row = rows.find((candidate) => candidate.date === date);
    return { date, total: money(row?.total), orders: row?.orders ?? 0 };
  });
  const total = sum(days.map((day) => decimal(day.total)));
  const orders = days.reduce((count, day) => count + day.orders, 0);
  return {
    currency: currency.code,
    days,
    total: money(total),
    orders,
    average: money(orders > 0 ? total.div(orders) : ZERO),
    awaitingPayment: await db().order.count({ where: { due: { gt: 0 } } }),
    toShip: await db().order.count({ where: { state: "confirmed" } }),
    bestSellers: sellers.map((row) => ({
      ...row,
      quantity: decimalText(row.quantity),
      total: money(row.total),
    })),
  };
}
