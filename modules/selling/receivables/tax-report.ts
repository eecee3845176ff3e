import { loadShop } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { type DateRange, withinRange } from "@/platform/calendar/date-range";
import { db, Prisma } from "@/platform/db/client";
import type { DecimalSource } from "@/platform/numbers/decimal";
import { moneyText } from "@/platform/numbers/money";
import { parsePeriod } from "./period";
import { currenciesWithoutRate, totalInShopCurrency } from "./shop-currency";

export interface TaxRow {
  name: string;
  /** Null for a fixed tax. */
  rate: string | null;
  currency: string;
  /** What the tax was charged on. */
  net: string;
  tax: string;
}

export interface TaxReport {
  currency: string;
  net: string;
  tax: string;
  /** Each in the currency of its invoices. */
  rows: TaxRow[];
  /** Currencies that the totals leave out. */
  missingRates: string[];
}

interface Sums {
  currency: string;
  decimals: number;
  net: DecimalSource;
  tax: DecimalSource;
}

function documentsIn(period: DateRange): Prisma.Sql {
  const { gte = null, lte = null } = withinRange(period);
  return Prisma.sql`
    SELECT i.currency, o."currencyDecimals" AS decimals, i.document -> 'totals' AS totals,
      CASE i.kind WHEN 'creditNote' THEN -1 ELSE 1 END AS sign
    FROM "Invoice" i JOIN "Order" o ON o.id = i."orderId"
    WHERE i.number NOT LIKE 'TEST-%'
      AND i."createdAt" BETWEEN coalesce(${gte}::timestamptz, '-infinity') AND coalesce(${lte}::timestamptz, 'infinity')`;
}

/** Invoices less credit notes, by the day on which each was issued. */
export async function taxReport(actor: Actor, query: unknown = {}): Promise<TaxReport> {
  authorize(actor, "orders");
  const documents = documentsIn(parsePeriod(query));
  const shop = await loadShop();
  const totals = await db().$queryRaw<Sums[]>`
    SELECT currency, max(decimals) AS decimals,
      sum(sign * (totals ->> 'untaxed')::numeric) AS net, sum(sign * (totals ->> 'tax')::numeric) AS tax
    FROM (${documents}) d GROUP BY 1`;
  const taxes = await db().$queryRaw<(Sums & Pick<TaxRow, "name" | "rate">)[]>`
    SELECT t.name, t.rate, currency, max(decimals) AS decimals, sum(sign * t.base) AS net, sum(sign * t.amount) AS tax
    FROM (${documents}) d, jsonb_to_recordset(totals -> 'taxes') AS t(name text, rate text, base numeric, amount numeric)
    GROUP BY 1, 2, 3 ORDER BY 3, 1, 2`;
  return {
    currency: shop.currency.code,
    net: totalInShopCurrency(shop, totals, "net"),
    tax: totalInShopCurrency(shop, totals, "tax"),
    rows: taxes.map(({ decimals, net, tax, ...row }) => ({
      ...row,
      net: moneyText(net, { decimals }),
      tax: moneyText(tax, { decimals }),
    })),
    missingRates: currenciesWithoutRate(shop, totals),
  };
}
