import { z } from "zod";
import { loadShop } from "@/modules/base/sites/shop";
import { type CategoryTree, loadCategoryTree, namesOf } from "@/modules/goods/catalog/category-tree";
import { DELIVERY_LINE } from "@/modules/selling/books/types";
import { parsePeriod, periodQuery } from "@/modules/selling/receivables/period";
import { type Actor, authorize } from "@/platform/access/access";
import type { Day } from "@/platform/calendar/days";
import { db, type Prisma } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";
import { type Decimal, decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { type Currency, lineTotal } from "@/platform/numbers/money";
import { byId, chunks, distinct } from "@/platform/values/collections";
import { openExchange, type RateNotes } from "./exchange";
import { type MarginFigures, marginFigures, type MarginSums, NO_SUMS, plusSums } from "./margin";
import { type Sale, type SaleLine, salesIn } from "./sales";
import { type Interval, seriesOf } from "./series";
import { Tally } from "./tally";

export const SALES_GROUPINGS = ["customer", "product", "category"] as const;

export type SalesGrouping = (typeof SALES_GROUPINGS)[number];

export const salesQuery = periodQuery.extend({ by: z.enum(SALES_GROUPINGS).default("customer") });

/** What a row is about. `none` is a deleted customer, or goods in no category. */
export interface Subject {
  kind: "company" | "customer" | "product" | "category" | "delivery" | "none";
  /** Null for free text, and for a product that has been deleted. */
  id: number | null;
  name: string;
}

export interface SalesRow extends Subject, MarginFigures {
  /** Only on the rows of products. */
  quantity: string | null;
}

export interface SalesAndMargin extends MarginFigures, RateNotes {
  currency: string;
  by: SalesGrouping;
  /** The largest first. */
  rows: SalesRow[];
  interval: Interval;
  series: ({ start: Day } & Pick<MarginFigures, "net" | "margin">)[];
}

interface SubjectTotal {
  subject: Subject;
  quantity: Decimal;
  sums: MarginSums;
}

const LINES_AT_ONCE = 5000;

const LINE_COLUMNS = {
  id: true,
  cost: true,
  variant: { select: { product: { select: { id: true, name: true, categoryId: true } } } },
} as const;

type OrderedLine = Prisma.OrderLineGetPayload<{ select: typeof LINE_COLUMNS }>;

const DELIVERY: Subject = { kind: "delivery", id: null, name: "" };
const NONE: Subject = { kind: "none", id: null, name: "" };

async function orderedLinesOf(sales: Sale[]): Promise<Map<number, OrderedLine>> {
  const ids = distinct(sales.flatMap(({ lines }) => lines.map(({ lineId }) => lineId)));
  const found = [];
  for (const some of chunks(ids, LINES_AT_ONCE))
    found.push(await db().orderLine.findMany({ where: { id: { in: some } }, select: LINE_COLUMNS }));
  return byId(found.flat());
}

function buyerSubject({ buyer: { debtor, name } }: Sale): Subject {
  return debtor ? { ...debtor, name } : NONE;
}

function goodsSubject(
  by: SalesGrouping,
  line: SaleLine,
  ordered: OrderedLine | undefined,
  tree: CategoryTree,
): Subject {
  if (line.lineId === DELIVERY_LINE) return DELIVERY;
  const product = ordered?.variant?.product;
  if (by === "product") return { kind: "product", id: product?.id ?? null, name: product?.name ?? line.name };
  const id = product?.categoryId;
  return id ? { kind: "category", id, name: namesOf(tree, id).join(" / ") } : NONE;
}

function sumsOf(line: SaleLine, ordered: OrderedLine | undefined, currency: Currency): MarginSums {
  const net = sum(line.parts.map((part) => part.net.converted));
  if (line.lineId === DELIVERY_LINE) return { ...NO_SUMS, net };
  if (!ordered?.cost) return { ...NO_SUMS, net, netWithoutCost: net };
  return {
    ...NO_SUMS,
    net,
    netWithCost: net,
    cost: lineTotal(decimal(ordered.cost), line.quantity, currency),
  };
}

function toRow({ subject, quantity, sums }: SubjectTotal, currency: Currency): SalesRow {
  return {
    ...subject,
    quantity: subject.kind === "product" ? quantity.toFixed() : null,
    ...marginFigures(sums, currency),
  };
}

/** Invoices less credit notes in the shop's currency, with the cost that each line had when it was ordered. */
export async function salesAndMargin(actor: Actor, query: unknown = {}): Promise<SalesAndMargin> {
  authorize(actor, "orders");
  const { by } = parseInput(salesQuery, query);
  const period = parsePeriod(query);
  const exchange = openExchange(await loadShop());
  const { currency } = exchange.shop;
  const tree = await loadCategoryTree();
  const tally = new Tally<SubjectTotal>();
  const byDay = new Map<Day, MarginSums>();
  for await (const sales of salesIn(period, exchange)) {
    const orderedLines = await orderedLinesOf(sales);
    for (const sale of sales.filter(({ hasRate }) => hasRate)) {
      for (const line of sale.lines) {
        const ordered = orderedLines.get(line.lineId);
        const subject = by === "customer" ? buyerSubject(sale) : goodsSubject(by, line, ordered, tree);
        const sums = sumsOf(line, ordered, currency);
        const key = [subject.kind, subject.id ?? subject.name];
        const total = tally.under(key, () => ({ subject, quantity: ZERO, sums: NO_SUMS }));
        total.quantity = total.quantity.plus(line.quantity);
        total.sums = plusSums(total.sums, sums);
        byDay.set(sale.day, plusSums(byDay.get(sale.day) ?? NO_SUMS, sums));
      }
    }
  }
  const totals = tally.all().sort((a, b) => b.sums.net.cmp(a.sums.net));
  const { interval, points } = seriesOf(byDay, period);
  return {
    currency: currency.code,
    by,
    ...marginFigures([...byDay.values()].reduce(plusSums, NO_SUMS), currency),
    rows: totals.map((total) => toRow(total, currency)),
    interval,
    series: points.map(({ start, sums }) => {
      const { net, margin } = marginFigures(sums, currency);
      return { start, net, margin };
    }),
    ...exchange.notes(),
  };
}
