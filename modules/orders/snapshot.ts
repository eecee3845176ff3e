import type { Bill } from "@/modules/billing/types";
import { refuseOverCredit } from "@/modules/companies/credit";
import type { Address } from "@/modules/customers/address";
import type { Assessment } from "@/modules/offers/assess";
import { fullName } from "@/modules/offers/sellable";
import type { Visit } from "@/modules/offers/visit";
import { toRuleRecord } from "@/modules/pricing/rule-record";
import { ruleText } from "@/modules/quantity/rule";
import { commitStock, releaseStock } from "@/modules/stock/move";
import type { Actor } from "@/platform/access";
import { announce } from "@/platform/changes";
import { at } from "@/platform/collections";
import { db, type Prisma } from "@/platform/db/client";
import { randomToken } from "@/platform/secrets";
import {
  forHistory,
  type LineTerms,
  type OrderRecord,
  type OrderRow,
  toOrderRecord,
  WITH_LINES,
} from "./record";
import { leftToShip } from "./states";

export interface OrderDetails {
  email: string;
  address?: Address | null;
  billingAddress?: Address | null;
  vatNumber?: string;
  note: string;
  paymentProvider: string;
  customerId: number;
  cartId?: number;
  isHeld?: boolean;
  isOnAccount?: boolean;
  needsApproval?: boolean;
  quoteId?: number | null;
}

type PricedColumns = Pick<
  Prisma.OrderUncheckedCreateInput,
  | "pricelistId"
  | "pricelistName"
  | "currency"
  | "currencyDecimals"
  | "untaxed"
  | "tax"
  | "total"
  | "extras"
  | "taxNote"
  | "lines"
  | "promotionUses"
>;

function lineColumns({ lines }: Assessment, bill: Bill): Prisma.OrderLineCreateManyOrderInput[] {
  return lines.map(({ item, quantity, note, price }, place) => {
    const { unitPrice, regularPrice, total, net, taxes } = at(bill.lines, place);
    if (!price || !unitPrice || !regularPrice)
      throw new Error("A line that is not for sale reached an order.");
    const terms: LineTerms = {
      quantityRule: ruleText(item.rule),
      regularPrice,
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
      unitPrice,
      total,
      charge: { net, taxes },
      tookStock: item.isTracked,
      terms: terms as unknown as Prisma.InputJsonObject,
    };
  });
}

export function reserveLines(actor: Actor, orderId: number, { lines }: Assessment): Promise<void> {
  const tracked = lines.filter(({ item }) => item.isTracked);
  return commitStock(
    actor,
    orderId,
    tracked.map(({ item, quantity }) => ({ variantId: item.variantId, quantity, name: fullName(item) })),
  );
}

/** Gives the columns that freeze today's names, prices and rules. A line that is made again keeps its id. */
export function pricedColumns(
  visit: Visit,
  assessment: Assessment,
  bill: Bill,
  lineIds: (number | undefined)[] = [],
): PricedColumns {
  const { currency, taxes, untaxed, tax, total, isDeliverable, ...extras } = bill.totals;
  return {
    pricelistId: visit.pricelist?.id ?? null,
    pricelistName: visit.pricelist?.name ?? null,
    currency,
    currencyDecimals: assessment.currency.decimals,
    ...{ untaxed, tax, total, extras, taxNote: bill.taxNote },
    lines: {
      createMany: {
        data: lineColumns(assessment, bill).map((line, place) => ({ ...line, id: lineIds[place] })),
      },
    },
    promotionUses: { createMany: { data: bill.promotionIds.map((promotionId) => ({ promotionId })) } },
  };
}

/** Puts back whatever an order took and has not shipped. */
export function releaseLines(actor: Actor, { id, lines }: OrderRow): Promise<void> {
  const moves = lines.flatMap(({ variantId, tookStock, name, ...line }) =>
    variantId && tookStock && leftToShip(line).gt(0) ? [{ variantId, quantity: leftToShip(line), name }] : [],
  );
  return releaseStock(actor, id, moves);
}

export async function insertOrder(
  visit: Visit,
  assessment: Assessment,
  bill: Bill,
  details: OrderDetails,
): Promise<OrderRecord> {
  const priced = pricedColumns(visit, assessment, bill);
  const [serial] = await db().$queryRaw<{ next: bigint }[]>`SELECT nextval('order_number') AS next`;
  const row = await db().order.create({
    data: {
      ...details,
      ...priced,
      address: details.address ? { ...details.address } : undefined,
      billingAddress: details.billingAddress ? { ...details.billingAddress } : undefined,
      vatNumber: details.vatNumber || visit.taxpayer.vatNumber,
      buyerName: details.address?.name,
      number: `S${String(serial?.next).padStart(5, "0")}`,
      token: randomToken(),
      siteId: visit.site.id,
      language: visit.language,
      companyId: visit.company?.id,
    },
    include: WITH_LINES,
  });
  await reserveLines(visit.actor, row.id, assessment);
  if (row.isOnAccount) await refuseOverCredit(row);
  const order = toOrderRecord(row);
  await announce(visit.actor, { model: "order", id: order.id, before: null, after: forHistory(order) });
  return order;
}
