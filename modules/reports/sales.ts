import { loadShop } from "@/modules/sites/shop";
import { authorize, type Actor } from "@/platform/access";
import { db, Prisma } from "@/platform/db/client";
import { decimal, decimalText, sum, ZERO, type DecimalSource } from "@/platform/decimal";
import { moneyText, roundMoney } from "@/platform/money";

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

/** Orders that went ahead, less their refunds, by UTC day, in the shop's currency at today's rates. */
export async function salesReport(
  actor: Actor,
  dayCount: number,
  now: Date = new Date(),
): Promise<SalesReport> {
  authorize(actor, "orders");
  const { currency } = await loadShop();
  const dates = Array.from({ length: dayCount }, (_, index) =>
    new Date(now.getTime() - (dayCount - 1 - index) * 86_400_000).toISOString().slice(0, 10),
  );
  const counted = Prisma.sql`
    "Order" o JOIN "Currency" c ON c.code = o.currency AND o.state <> 'cancelled' AND NOT o."isHeld" AND o."createdAt" >= ${dates[0]}::date`;
  const rows = await db().$queryRaw<{ date: string; total: DecimalSource | null; orders: number }[]>`
    SELECT o."createdAt"::date::text AS date, count(*)::int AS orders,
      sum((o.total - (SELECT coalesce(sum(i.total), 0) FROM "Invoice" i WHERE i."orderId" = o.id AND i.kind = 'creditNote')) / c.rate) AS total FROM ${counted} GROUP BY 1`;
  const sellers = await db().$queryRaw<
    {
      productId: number | null;
      name: string;
      unit: string;
      quantity: DecimalSource;
      total: DecimalSource | null;
    }[]
  >`
    SELECT v."productId", l.name, l.unit, sum(l.quantity) AS quantity, sum(l.total / c.rate) AS total
    FROM ${counted} JOIN "OrderLine" l ON l."orderId" = o.id LEFT JOIN "Variant" v ON v.id = l."variantId"
    GROUP BY 1, 2, 3 ORDER BY total DESC NULLS LAST LIMIT 5`;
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
    awaitingPayment: await db().order.count({ where: { paidAt: null, state: { not: "cancelled" } } }),
    toShip: await db().order.count({ where: { state: "confirmed" } }),
    bestSellers: sellers.map((row) => ({
      ...row,
      quantity: decimalText(row.quantity),
      total: money(row.total),
    })),
  };
}
