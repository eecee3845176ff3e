import type { Assessment } from "@/modules/storefront/offers/assess";
import { fromShopCurrency } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import { activeMethods } from "@/modules/selling/shipping/methods";
import { carries, deliveryPrice, type Parcel } from "@/modules/selling/shipping/rate";
import { regionFor } from "@/modules/base/tax/book";
import { distinct } from "@/platform/values/collections";
import type { Row } from "@/platform/db/client";
import { type Decimal, decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { translator } from "@/platform/language/i18n";
import { translated } from "@/platform/language/languages";
import { type Currency, moneyText, roundMoney } from "@/platform/numbers/money";
import { requiredParts } from "@/platform/places/address-rules";
import { type Destination, hasRegionalZones, regionCode, type Zone } from "@/platform/places/places";
import type { Problem } from "@/platform/errors/refusal";
import { basisOf, type ChargeableLine, chargeLines, type GoodsLine } from "./basis";
import { joinParts } from "./charges";
import { splitByGoodsTax } from "./delivery-tax";
import type { DeliveryBasis, DeliveryOption, ShownCharge } from "./types";

export interface DeliveryChoices {
  destination?: Destination;
  vatNumber?: string;
  /** Left out, it is the first that delivers there. Null charges nothing for delivery. */
  deliveryMethodId?: number | null;
}

/** How the goods get to the buyer, and so how they are taxed. */
export interface Route {
  /** The visit under the taxes that apply to this route. */
  visit: Visit;
  /** Null when nothing has to be carried. */
  parcel: Parcel | null;
  offered: Row.DeliveryMethod[];
  method: Row.DeliveryMethod | undefined;
  isDeliverable: boolean;
  /** The region decides tax or delivery in this country. */
  needsRegion: boolean;
  problems: Problem[];
}

/** Goods that are picked up are taxed where the shop is, not at the buyer's address. */
export function taxedVisit(visitor: Visit, choices: DeliveryChoices, isPickup: boolean): Visit {
  if (isPickup) return { ...visitor, taxBook: { ...visitor.taxBook, regions: [] } };
  const taxpayer = {
    ...visitor.taxpayer,
    destination: choices.destination ?? visitor.taxpayer.destination,
    vatNumber: choices.vatNumber || visitor.taxpayer.vatNumber,
  };
  return { ...visitor, taxpayer };
}

export function isCarried({ item, price }: Assessment["lines"][number]): boolean {
  return price !== null && item.needsDelivery;
}

function parcelOf(lines: Assessment["lines"], destination: Destination): Parcel | null {
  const carried = lines.filter(isCarried);
  const grams = sum(carried.map(({ item, quantity }) => quantity.times(item.weightGrams)));
  return carried.length > 0 ? { destination, kilograms: grams.div(1000), value: ZERO } : null;
}

function regionProblem(destination: Destination): Problem | null {
  if (regionCode(destination)) return null;
  return { code: destination.region ? "UNKNOWN_REGION" : "REQUIRED", field: "address.region" };
}

/** A zone that is everywhere does not ask for a postcode in a country that can do without. */
export function hasPostalZones(zones: Zone[], country: string): boolean {
  return zones.some(
    ({ places, postcodes }) =>
      postcodes.length > 0 &&
      (places.length > 0
        ? places.some((place) => place.startsWith(country))
        : requiredParts(country).includes("postcode")),
  );
}

function methodProblem(method: Row.DeliveryMethod | undefined, choices: DeliveryChoices): Problem | null {
  if (!method) return { code: "NO_DELIVERY", field: "deliveryMethodId" };
  const isAsChosen = (choices.deliveryMethodId ?? method.id) === method.id;
  return isAsChosen ? null : { code: "DELIVERY_NOT_OFFERED", field: "deliveryMethodId" };
}

export async function chooseRoute(
  visitor: Visit,
  lines: Assessment["lines"],
  choices: DeliveryChoices,
): Promise<Route> {
  const destination = choices.destination ?? visitor.taxpayer.destination;
  const parcel = parcelOf(lines, destination);
  const methods = parcel && choices.deliveryMethodId !== null ? await activeMethods(visitor.site) : [];
  const offered = methods.filter((method) => parcel && carries(method, parcel));
  const method =
    offered.find(({ id }) => id === choices.deliveryMethodId) ??
    offered.find(({ kind }) => kind !== "pickup") ??
    offered[0];
  const isPickup = method?.kind === "pickup";
  const zones = [...methods, ...visitor.taxBook.regions];
  const needsRegion =
    !isPickup &&
    hasRegionalZones(
      zones.map(({ places }) => places),
      destination.country,
    );
  const needsPostcode = !isPickup && hasPostalZones(zones, destination.country);
  return {
    visit: taxedVisit(visitor, choices, isPickup),
    parcel,
    offered,
    method,
    isDeliverable: methods.length === 0 || method !== undefined,
    needsRegion,
    problems: distinct([
      needsRegion ? regionProblem(destination) : null,
      needsPostcode && !destination.postcode ? { code: "REQUIRED", field: "address.postcode" } : null,
      methods.length > 0 ? methodProblem(method, choices) : null,
    ]),
  };
}

/** What a method costs, before any promotion, for goods of this value. */
export function methodPrice(
  { visit, parcel }: Route,
  method: Row.DeliveryMethod,
  value: Decimal,
  currency: Currency,
): Decimal {
  if (!parcel) return ZERO;
  return deliveryPrice(method, { ...parcel, value }, (amount) =>
    roundMoney(fromShopCurrency(visit.shop, amount, currency), currency.decimals),
  );
}

/** `carried` are the goods whose taxes the delivery may follow. Free delivery carries no tax, not even a fixed one. */
export function deliveryBasis(
  visit: Visit,
  { taxIds, taxFollowsGoods }: Pick<Row.DeliveryMethod, "taxIds" | "taxFollowsGoods">,
  price: Decimal,
  carried: GoodsLine[],
  currency: Currency,
): DeliveryBasis {
  if (price.isZero()) return basisOf(visit, currency, [], price);
  if (!taxFollowsGoods) return basisOf(visit, currency, taxIds, price);
  return { ...basisOf(visit, currency, [], price), parts: splitByGoodsTax(visit, price, carried, currency) };
}

/** Works out the charges of goods and their delivery together, since rounding may look across them. */
export function chargeWithDelivery(
  { shop }: Visit,
  goods: ChargeableLine[],
  delivery: DeliveryBasis | null,
  currency: Currency,
): { goods: ShownCharge[]; delivery: ShownCharge | null } {
  const prices = delivery?.parts?.length ? delivery.parts : distinct([delivery]);
  const deliveryLines = prices.map((basis) => ({ basis, quantity: decimal(1) }));
  const charges = chargeLines([...goods, ...deliveryLines], shop.taxRounding, currency);
  const parts = charges.slice(goods.length);
  const total = moneyText(sum(parts.map((part) => decimal(part.total))), currency);
  return {
    goods: charges.slice(0, goods.length),
    delivery: delivery && { ...joinParts(parts, currency), total },
  };
}

export function describeMethod(
  method: Row.DeliveryMethod,
  language: string,
): Omit<DeliveryOption, "id" | "price"> {
  return {
    name: translated(method, "name", language),
    description: translated(method, "description", language),
    isPickup: method.kind === "pickup",
  };
}

/** What an invoice must say about this buyer's taxes. */
export function taxNoteOf({ taxpayer, taxBook, language }: Visit): string {
  if (taxpayer.isExempt) return translator(language)("document.exemptBuyer");
  const region = regionFor(taxBook, taxpayer);
  return region ? translated(region, "note", language) : "";
}
