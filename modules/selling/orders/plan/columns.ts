import { fullName } from "@/modules/storefront/offers/sellable";
import type { StockMove } from "@/modules/goods/stock/move";
import type { Actor } from "@/platform/access/access";
import { Prisma } from "@/platform/db/client";
import type { Decimal } from "@/platform/numbers/decimal";
import type { Override } from "../record";
import { enteredBy } from "../store";
import type { AgreedTerms, NewOverride, OrderPlan, PlannedLine } from "./types";

// A plan as the database stores it.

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
  | "deliveryBasis"
  | "discountGrows"
>;

export function orderColumns(plan: OrderPlan): PricedColumns {
  const { currency, taxes, untaxed, tax, total, isDeliverable, ...extras } = plan.totals;
  return {
    pricelistId: plan.pricelist.id,
    pricelistName: plan.pricelist.name,
    currency,
    currencyDecimals: plan.currency.decimals,
    untaxed,
    tax,
    total,
    extras,
    taxNote: plan.taxNote,
    deliveryBasis: plan.deliveryBasis ?? Prisma.DbNull,
    discountGrows: plan.promotions?.every(({ kind }) => kind !== "amount"),
  };
}

export function lineColumns(line: PlannedLine): Prisma.OrderLineCreateManyOrderInput {
  const { total, ...charge } = line.charge;
  return {
    ...line.goods,
    note: line.note,
    quantity: line.quantity.toFixed(),
    unitPrice: line.basis.shownPrice,
    total,
    charge,
    basis: line.basis,
    discountPercent: line.discountPercent.toFixed(),
    isPriceSet: line.isPriceSet,
    terms: line.terms as unknown as Prisma.InputJsonObject,
  };
}

export function signedOverrides(actor: Actor, overrides: NewOverride[]): Override[] {
  return overrides.map((override) => ({ ...override, by: enteredBy(actor), at: new Date().toISOString() }));
}

export function stockMoveOf(goods: Omit<AgreedTerms["goods"], "cost">, quantity: Decimal): StockMove[] {
  const { variantId, tookStock } = goods;
  return variantId && tookStock && quantity.gt(0) ? [{ variantId, quantity, name: fullName(goods) }] : [];
}
