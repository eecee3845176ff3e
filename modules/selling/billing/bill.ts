import type { Assessment } from "@/modules/storefront/offers/assess";
import { taxingOf } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { Deal } from "@/modules/selling/promotions/apply";
import { at, distinct } from "@/platform/values/collections";
import type { Row } from "@/platform/db/client";
import { type Decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import type { Problem } from "@/platform/errors/refusal";
import { askedFor, basisOf, type GoodsLine } from "./basis";
import { sumShownCharges } from "./charges";
import {
  chargeWithDelivery,
  chooseRoute,
  deliveryBasis,
  type DeliveryChoices,
  describeMethod,
  isCarried,
  methodPrice,
  type Route,
  taxedVisit,
  taxNoteOf,
} from "./delivery";
import { discountsFor, type PromotionChoices } from "./discounts";
import type { Bill, ChargedDelivery, DeliveryBasis, ShownCharge } from "./types";

export type BillChoices = DeliveryChoices & PromotionChoices;

/** Goods with their shares of the promotions, and the price of delivery, which depends on both. */
export interface Promoted {
  goods: GoodsLine[];
  applied: Deal[];
  problem: Problem | null;
  priceOfMethod(method: Row.DeliveryMethod): Decimal;
}

export async function applyPromotions(
  route: Route,
  goods: GoodsLine[],
  choices: PromotionChoices,
  currency: Currency,
): Promise<Promoted> {
  const amounts = goods.map((line) => askedFor(line, currency));
  const discounts = await discountsFor(route.visit, choices, amounts, currency);
  const value = sum(amounts).minus(sum(discounts.lines));
  const isDeliveryCharged = route.method && methodPrice(route, route.method, value, currency).gt(0);
  return {
    goods: goods.map((line, index) => ({
      ...line,
      basis: { ...line.basis, promotionShare: at(discounts.lines, index).toFixed() },
    })),
    applied: distinct([...discounts.applied, isDeliveryCharged ? discounts.freeDelivery : null]),
    problem: discounts.problem,
    priceOfMethod: (method) => (discounts.freeDelivery ? ZERO : methodPrice(route, method, value, currency)),
  };
}

export function chargedDelivery(
  method: Row.DeliveryMethod,
  { total, ...charge }: ShownCharge,
  language: string,
): ChargedDelivery {
  return { ...charge, methodId: method.id, ...describeMethod(method, language), price: total };
}

/** A line that is not for sale has no price, and so no taxes. */
function taxIdsOf({ item, price }: Assessment["lines"][number]): number[] {
  return price ? item.taxIds : [];
}

function chargeableGoods(visit: Visit, { lines, currency }: Assessment): GoodsLine[] {
  return lines.map((line) => ({
    basis: basisOf(visit, currency, taxIdsOf(line), line.price?.unitPrice ?? ZERO),
    quantity: line.quantity,
  }));
}

/** The same goods under other taxes keep their shares of the promotions. */
function withSharesOf(promoted: GoodsLine[], goods: GoodsLine[]): GoodsLine[] {
  return goods.map((line, index) => ({
    ...line,
    basis: { ...line.basis, promotionShare: at(promoted, index).basis.promotionShare },
  }));
}

function billedLines(
  visit: Visit,
  { lines, currency }: Assessment,
  goods: GoodsLine[],
  charges: ShownCharge[],
): Bill["lines"] {
  return lines.map((line, index) => ({
    ...at(charges, index),
    basis: at(goods, index).basis,
    unitPrice: line.price && at(goods, index).basis.shownPrice,
    regularPrice:
      line.regularPrice &&
      moneyText(taxingOf(visit, currency, taxIdsOf(line)).shownPrice(line.regularPrice), currency),
  }));
}

/** Adds discounts, delivery and tax to priced lines. Staff orders take the same steps, in `orders/plan`. */
export async function billOf(
  visitor: Visit,
  assessment: Assessment,
  choices: BillChoices = {},
): Promise<Bill> {
  const { lines, currency } = assessment;
  const route = await chooseRoute(visitor, lines, choices);
  const { visit, method } = route;
  const priced = chargeableGoods(visit, assessment);
  const { goods, applied, problem, priceOfMethod } = await applyPromotions(route, priced, choices, currency);
  const basisFor = (taxed: Visit, option: Row.DeliveryMethod, taxedGoods: GoodsLine[]): DeliveryBasis => {
    const carried = taxedGoods.filter((_, index) => isCarried(at(lines, index)));
    return deliveryBasis(taxed, option, priceOfMethod(option), carried, currency);
  };
  const basisOfDelivery = method ? basisFor(visit, method, goods) : null;
  const charges = chargeWithDelivery(visit, goods, basisOfDelivery, currency);
  const delivery =
    method && charges.delivery ? chargedDelivery(method, charges.delivery, visit.language) : null;

  function optionPrice(option: Row.DeliveryMethod): string {
    if (delivery && option === method) return delivery.price;
    const taxed = taxedVisit(visitor, choices, option.kind === "pickup");
    const taxedGoods = option.taxFollowsGoods ? withSharesOf(goods, chargeableGoods(taxed, assessment)) : [];
    const charge = chargeWithDelivery(taxed, [], basisFor(taxed, option, taxedGoods), currency).delivery;
    return moneyText(charge?.total ?? 0, currency);
  }

  return {
    lines: billedLines(visit, assessment, goods, charges.goods),
    totals: {
      ...sumShownCharges(charges.goods, delivery, currency),
      promotions: applied.map(({ name }) => name),
      needsDelivery: route.parcel !== null,
      isDeliverable: route.isDeliverable,
    },
    deliveryBasis: basisOfDelivery,
    promotions: applied,
    deliveryOptions: route.offered.map((option) => ({
      id: option.id,
      ...describeMethod(option, visit.language),
      price: optionPrice(option),
    })),
    needsRegion: route.needsRegion,
    taxNote: taxNoteOf(visit),
    problems: distinct([...route.problems, problem]),
  };
}
