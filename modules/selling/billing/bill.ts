import type { Assessment } from "@/modules/storefront/offers/assess";
import { taxingOf } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { Deal } from "@/modules/selling/promotions/apply";
import { at, distinct } from "@/platform/values/collections";
import type { Row } from "@/platform/db/client";
import { type Decimal, decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import type { Problem } from "@/platform/errors/refusal";
import { askedFor, basisOf, type ChargeableLine, chargeLines } from "./basis";
import { sumShownCharges } from "./charges";
import {
  chooseRoute,
  deliveryBasis,
  type DeliveryChoices,
  describeMethod,
  methodPrice,
  type Route,
  shownMethodPrice,
  taxedVisit,
  taxNoteOf,
} from "./delivery";
import { discountsFor, type PromotionChoices } from "./discounts";
import type { Bill, ChargeBasis, ChargedDelivery, ShownCharge } from "./types";

export type BillChoices = DeliveryChoices & PromotionChoices;

/** Goods with their shares of the promotions, and the price of delivery, which depends on both. */
export interface Promoted {
  goods: ChargeableLine[];
  applied: Deal[];
  problem: Problem | null;
  priceOfMethod(method: Row.DeliveryMethod): Decimal;
}

export async function applyPromotions(
  route: Route,
  goods: ChargeableLine[],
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

export function asDeliveryLine(basis: ChargeBasis): ChargeableLine {
  return { basis, quantity: decimal(1) };
}

export function chargedDelivery(
  method: Row.DeliveryMethod,
  { total, ...charge }: ShownCharge,
  language: string,
): ChargedDelivery {
  return { ...charge, methodId: method.id, ...describeMethod(method, language), price: total };
}

/** Adds discounts, delivery and tax to priced lines. Staff orders take the same steps, in `orders/plan`. */
export async function billOf(
  visitor: Visit,
  { lines, currency }: Assessment,
  choices: BillChoices = {},
): Promise<Bill> {
  const route = await chooseRoute(visitor, lines, choices);
  const { visit, method } = route;
  const taxIdsOf = ({ item, price }: Assessment["lines"][number]): number[] => (price ? item.taxIds : []);
  const priced = lines.map((line) => ({
    basis: basisOf(visit, currency, taxIdsOf(line), line.price?.unitPrice ?? ZERO),
    quantity: line.quantity,
  }));
  const { goods, applied, problem, priceOfMethod } = await applyPromotions(route, priced, choices, currency);
  const carriage = method ? deliveryBasis(visit, method, priceOfMethod(method), currency) : null;
  const chargeable = carriage ? [...goods, asDeliveryLine(carriage)] : goods;
  const charges = chargeLines(chargeable, visit.shop.taxRounding, currency);
  const delivery = method ? chargedDelivery(method, at(charges, -1), visit.language) : null;

  const optionPrice = (other: Row.DeliveryMethod): string =>
    shownMethodPrice(
      taxedVisit(visitor, choices, other.kind === "pickup"),
      other,
      priceOfMethod(other),
      currency,
    );
  return {
    lines: lines.map((line, index) => ({
      ...at(charges, index),
      basis: at(goods, index).basis,
      unitPrice: line.price && at(goods, index).basis.shownPrice,
      regularPrice:
        line.regularPrice &&
        moneyText(taxingOf(visit, currency, taxIdsOf(line)).shownPrice(line.regularPrice), currency),
    })),
    totals: {
      ...sumShownCharges(charges.slice(0, lines.length), delivery, currency),
      promotions: applied.map(({ name }) => name),
      needsDelivery: route.parcel !== null,
      isDeliverable: route.isDeliverable,
    },
    deliveryBasis: carriage,
    promotions: applied,
    deliveryOptions: route.offered.map((other) => ({
      id: other.id,
      ...describeMethod(other, visit.language),
      price: delivery && other === method ? delivery.price : optionPrice(other),
    })),
    needsRegion: route.needsRegion,
    taxNote: taxNoteOf(visit),
    problems: distinct([...route.problems, problem]),
  };
}
