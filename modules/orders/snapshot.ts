import type { Assessment } from "@/modules/offers/assess";
import { fullName } from "@/modules/offers/sellable";
import type { Visit } from "@/modules/offers/visit";
import { toRuleRecord } from "@/modules/pricing/rule-record";
import { ruleText } from "@/modules/quantity/rule";
import { returnStock, takeStock } from "@/modules/stock/move";
import type { Actor } from "@/platform/access";
import { announce } from "@/platform/changes";
import { db, type Prisma } from "@/platform/db/client";
import { decimal } from "@/platform/decimal";
import { moneyText } from "@/platform/money";
import { refuse, refuseIfAny, type Problem } from "@/platform/refusal";
import { randomToken } from "@/platform/secrets";
import type { Address } from "@/modules/customers/address";
import {
  forHistory,
  toOrderRecord,
  WITH_LINES,
  type LineTerms,
  type OrderRecord,
  type OrderRow,
} from "./record";

export interface OrderDetails {
  email: string;
  address?: Address | null;
  note: string;
  paymentProvider: string;
  customerId: number;
  cartId?: number;
}

type PricedColumns = Pick<
  Prisma.OrderUncheckedCreateInput,
  "pricelistId" | "pricelistName" | "currency" | "currencyDecimals" | "untaxed" | "tax" | "total" | "lines"
>;

/** Refuses with every line's problem. At this point a shortage is a conflict, not a wrong quantity. */
export function refuseUnorderable({ lines }: Assessment): void {
  if (lines.length === 0) refuse("CART_EMPTY", "lines");
  refuseIfAny(
    lines.flatMap(({ problem, verdict }, index): Problem[] => {
      if (!problem) return [];
      const code = verdict?.breach === "aboveStock" ? "OUT_OF_STOCK" : problem.code;
      return [{ ...problem, code, field: `lines.${index}.${problem.field}` }];
    }),
  );
}

function lineColumns({ lines, currency }: Assessment): Prisma.OrderLineCreateManyOrderInput[] {
  return lines.map(({ item, quantity, note, price, regularPrice, total }) => {
    if (!price || !regularPrice) throw new Error("A line that is not for sale reached an order.");
    const terms: LineTerms = {
      quantityRule: ruleText(item.rule),
      regularPrice: moneyText(regularPrice, currency),
      priceRules: price.rulings.flatMap(({ list, winner }, index) =>
        winner
          ? [
              {
                ...toRuleRecord(winner),
                pricelist: list.name,
                basePricelist: price.rulings[index + 1]?.list.name ?? null,
              },
            ]
          : [],
      ),
    };
    const { variantId, name, variantName, sku, unit } = item;
    return {
      ...{ variantId, name, variantName, sku, unit, note },
      quantity: quantity.toFixed(),
      unitPrice: price.unitPrice.toFixed(),
      total: total.toFixed(),
      tookStock: item.isTracked,
      terms: terms as unknown as Prisma.InputJsonObject,
    };
  });
}

/** Takes the stock, and gives the columns that freeze today's names, prices and rules. */
export async function commitLines(visit: Visit, assessment: Assessment): Promise<PricedColumns> {
  const tracked = assessment.lines.filter(({ item }) => item.isTracked);
  await takeStock(
    visit.actor,
    tracked.map(({ item, quantity }) => ({ variantId: item.variantId, quantity, name: fullName(item) })),
  );
  return {
    pricelistId: visit.pricelist?.id ?? null,
    pricelistName: visit.pricelist?.name ?? null,
    currency: assessment.currency.code,
    currencyDecimals: assessment.currency.decimals,
    untaxed: assessment.untaxed.toFixed(),
    tax: assessment.tax.toFixed(),
    total: assessment.total.toFixed(),
    lines: { createMany: { data: lineColumns(assessment) } },
  };
}

/** Puts back whatever an order took and has not shipped. */
export function releaseLines(actor: Actor, { lines }: OrderRow): Promise<void> {
  const moves = lines.flatMap(({ variantId, tookStock, quantity, shipped, name }) =>
    variantId && tookStock && quantity.gt(shipped)
      ? [{ variantId, quantity: decimal(quantity).minus(decimal(shipped)), name }]
      : [],
  );
  return returnStock(actor, moves);
}

export async function insertOrder(
  visit: Visit,
  assessment: Assessment,
  details: OrderDetails,
): Promise<OrderRecord> {
  const priced = await commitLines(visit, assessment);
  const [serial] = await db().$queryRaw<{ next: bigint }[]>`SELECT nextval('order_number') AS next`;
  const row = await db().order.create({
    data: {
      ...details,
      ...priced,
      address: details.address ? { ...details.address } : undefined,
      buyerName: details.address?.name,
      number: `S${String(serial?.next).padStart(5, "0")}`,
      token: randomToken(),
      siteId: visit.site.id,
      language: visit.language,
    },
    include: WITH_LINES,
  });
  const order = toOrderRecord(row);
  await announce(visit.actor, { model: "order", id: order.id, before: null, after: forHistory(order) });
  return order;
}
