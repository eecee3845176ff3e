import { isDeepStrictEqual } from "node:util";
import type { Address } from "@/modules/buyers/customers/address";
import { staffVisit } from "@/modules/storefront/visits/staff-visit";
import { commitStock, lockStock, releaseStock } from "@/modules/goods/stock/move";
import type { Actor } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { insertRows, updateRows } from "@/platform/db/bulk";
import { db } from "@/platform/db/client";
import { decimal, ZERO } from "@/platform/numbers/decimal";
import type { Destination } from "@/platform/places/places";
import type { StaffLine } from "./line-input";
import { lineColumns, orderColumns, signedOverrides, stockMoveOf } from "./plan/columns";
import { planOrder } from "./plan/plan-order";
import type { NewOverride, OrderPlan, PlannedLine } from "./plan/types";
import type { Override } from "./record";
import { chargeOfLine, currencyOfOrder, extrasOf, type OrderRow } from "./row";
import { appendEntries, type OrderUpdate } from "./store";

/** The part of an edit that can change what an order comes to. What is left out stays. */
export interface Amendment {
  lines?: StaffLine[];
  address?: Destination | null;
  vatNumber?: string;
  deliveryMethodId?: number | null;
  pricelistId?: number | null;
  reprice?: boolean;
}

function linesAsStored({ lines }: OrderRow): StaffLine[] {
  return lines.map(({ id, note }) => ({ id, note }));
}

function namesOtherPricelist(row: OrderRow, { pricelistId }: Amendment): boolean {
  return pricelistId !== undefined && pricelistId !== row.pricelistId;
}

export async function planAmendment(actor: Actor, row: OrderRow, amendment: Amendment): Promise<OrderPlan> {
  const { pricelistId = row.pricelistId, deliveryMethodId = extrasOf(row).delivery?.methodId } = amendment;
  const visit = await staffVisit(actor, { siteId: row.siteId, customerId: row.customerId, pricelistId });
  const request = {
    lines: amendment.lines ?? linesAsStored(row),
    email: row.email,
    customerId: row.customerId,
    address: amendment.address === undefined ? (row.address as Address | null) : amendment.address,
    vatNumber: amendment.vatNumber ?? row.vatNumber,
    deliveryMethodId,
    reprice: amendment.reprice,
    namesOtherPricelist: namesOtherPricelist(row, amendment),
  };
  return planOrder({ ...visit, language: row.language }, request, row);
}

/** Lock the stock before planning, so that what the plan saw is still there when it is stored. */
export function lockAmendedStock(row: OrderRow, { lines = [] }: Amendment): Promise<void> {
  return lockStock(distinct([...row.lines, ...lines].map(({ variantId }) => variantId)));
}

function isChanged(row: OrderRow, line: PlannedLine): boolean {
  const stored = line.stored?.row;
  if (!stored) return true;
  const { total, ...charge } = line.charge;
  const goodsBefore = { ...line.goods, variantId: stored.variantId, name: stored.name, unit: stored.unit };
  return (
    line.note !== stored.note ||
    !isDeepStrictEqual(line.goods, goodsBefore) ||
    !line.quantity.eq(decimal(stored.quantity)) ||
    !line.discountPercent.eq(decimal(stored.discountPercent)) ||
    !decimal(stored.unitPrice).eq(line.basis.shownPrice) ||
    !isDeepStrictEqual(charge, chargeOfLine(stored, currencyOfOrder(row))) ||
    line.isPriceSet !== stored.isPriceSet
  );
}

/** Whether storing the plan would change the order's lines or its delivery. */
export function changesOrder(row: OrderRow, plan: OrderPlan): boolean {
  return (
    plan.promotions !== null ||
    plan.lines.length !== row.lines.length ||
    plan.lines.some((line) => isChanged(row, line)) ||
    !isDeepStrictEqual(plan.totals.delivery, extrasOf(row).delivery) ||
    plan.taxNote !== row.taxNote
  );
}

/** Frees stock before taking any, so that one line may use what another gives up. */
async function moveStockFor(actor: Actor, row: OrderRow, { lines }: OrderPlan): Promise<void> {
  const kept = lines.filter(({ stored, goods }) => stored?.row.variantId === goods.variantId);
  const quantities = new Map(kept.map((line) => [line.stored?.row.id, line.quantity]));
  const freed = row.lines.flatMap((line) =>
    stockMoveOf(line, decimal(line.quantity).minus(quantities.get(line.id) ?? 0)),
  );
  const taken = lines.flatMap((line) => {
    const before =
      line.stored && quantities.has(line.stored.row.id) ? line.stored.books.ordered.quantity : ZERO;
    return stockMoveOf(line.goods, line.quantity.minus(before));
  });
  await releaseStock(actor, row.id, freed);
  await commitStock(actor, row.id, taken);
}

async function storeLines(row: OrderRow, { lines, promotions }: OrderPlan): Promise<void> {
  const keptIds = distinct(lines.map(({ stored }) => stored?.row.id));
  await db().orderLine.deleteMany({ where: { orderId: row.id, id: { notIn: keptIds } } });
  const changed = lines.filter((line) => promotions !== null || isChanged(row, line));
  await updateRows(
    "OrderLine",
    changed.flatMap((line) => (line.stored ? [{ ...lineColumns(line), id: line.stored.row.id }] : [])),
  );
  await insertRows(
    "OrderLine",
    changed.flatMap((line) => (line.stored ? [] : [{ ...lineColumns(line), orderId: row.id }])),
  );
}

function repriceOverride(row: OrderRow, plan: OrderPlan): NewOverride[] {
  if (plan.promotions === null) return [];
  const from = decimal(row.total).toFixed(row.currencyDecimals);
  return [
    {
      kind: "reprice",
      line: null,
      from: `${from} ${row.currency}`,
      to: `${plan.totals.total} ${plan.currency.code}`,
    },
  ];
}

/** Stores the lines of a plan for a locked order, and gives the order's new columns. */
export async function storeAmendment(actor: Actor, row: OrderRow, plan: OrderPlan): Promise<OrderUpdate> {
  await moveStockFor(actor, row, plan);
  await storeLines(row, plan);
  await appendEntries(actor, row.id, plan.restatements);
  const overrides = signedOverrides(actor, [...repriceOverride(row, plan), ...plan.overrides]);
  const uses = plan.promotions?.map(({ id }) => ({ promotionId: id }));
  return {
    ...orderColumns(plan),
    overrides: [...(row.overrides as Override[]), ...overrides],
    promotionUses: uses && { deleteMany: {}, createMany: { data: uses } },
  };
}
