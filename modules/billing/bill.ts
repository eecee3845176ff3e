import type { Assessment } from "@/modules/offers/assess";
import { fromShopCurrency, taxingOf } from "@/modules/offers/taxing";
import type { Visit } from "@/modules/offers/visit";
import { applyDeals } from "@/modules/promotions/apply";
import type { Claimant } from "@/modules/promotions/eligible";
import { activeMethods } from "@/modules/shipping/methods";
import { carries, deliveryPrice } from "@/modules/shipping/rate";
import { type NamedRate, regionFor } from "@/modules/tax/book";
import { computeTaxes, type TaxableLine, type TaxedLine } from "@/modules/tax/compute";
import { isInPrices } from "@/modules/tax/display";
import { at, distinct } from "@/platform/collections";
import type { Row } from "@/platform/db/client";
import { type Decimal, decimal, type DecimalSource, sum, ZERO } from "@/platform/decimal";
import { translator } from "@/platform/i18n";
import { translated } from "@/platform/languages";
import { type Currency, lineTotal, moneyText, roundMoney } from "@/platform/money";
import { type Destination, isDivided, regionCode } from "@/platform/places";
import type { Problem } from "@/platform/refusal";
import { chargeShown, sumCharges } from "./charges";
import { dealsFor, parcelOf } from "./parts";
import type { Bill, Charge, DeliveryOption } from "./types";

export interface BillChoices extends Claimant {
  destination?: Destination;
  vatNumber?: string;
  /** Left out, it is the first that delivers there. Null charges nothing for delivery. */
  deliveryMethodId?: number | null;
  /** The promotions that an order already has, in place of those that it could get today. */
  keptPromotions?: Row.Promotion[];
}

function toCharge({ net, taxes }: TaxedLine<NamedRate>, visit: Visit, currency: Currency): Charge {
  return {
    net: moneyText(net, currency),
    taxes: taxes.map(({ tax, amount }) => ({
      id: tax.id,
      name: tax.name,
      rate: tax.kind === "percent" ? tax.amount.toFixed() : null,
      amount: moneyText(amount, currency),
      isInPrices: isInPrices(tax, visit.taxDisplay),
    })),
  };
}

function shippedTo(visit: Visit, destination: Destination, vatNumber: string | undefined): Visit {
  return {
    ...visit,
    taxpayer: { ...visit.taxpayer, destination, vatNumber: vatNumber || visit.taxpayer.vatNumber },
  };
}

/** Adds discounts, delivery and tax to priced lines. Carts, checkouts and staff orders all get their totals here. */
export async function billOf(
  visitor: Visit,
  { lines, currency }: Assessment,
  choices: BillChoices = {},
): Promise<Bill> {
  const { site, shop, language } = visitor;
  const toMoney = (amount: DecimalSource): Decimal =>
    roundMoney(fromShopCurrency(shop, amount, currency), currency.decimals);
  const money = (amount: Decimal): string => moneyText(amount, currency);
  const destination = choices.destination ?? visitor.taxpayer.destination;

  const parcel = parcelOf(lines, destination);
  const methods = parcel && choices.deliveryMethodId !== null ? await activeMethods(site) : [];
  const offered = methods.filter((method) => parcel && carries(method, parcel));
  const method =
    offered.find(({ id }) => id === choices.deliveryMethodId) ??
    offered.find(({ kind }) => kind !== "pickup") ??
    offered[0];
  // Goods that are collected never leave the shop's own place, and so keep their own taxes.
  const visitBy = (way: Row.DeliveryMethod | undefined): Visit =>
    way?.kind === "pickup"
      ? { ...visitor, taxBook: { ...visitor.taxBook, regions: [] } }
      : shippedTo(visitor, destination, choices.vatNumber);
  const visit = visitBy(method);

  const taxed = lines.map(({ item, price, quantity }) => {
    const taxing = taxingOf(visit, currency, price ? item.taxIds : []);
    return { taxing, unitPrice: taxing.charged(price?.unitPrice ?? ZERO), quantity, taxes: taxing.rates };
  });
  const amounts = taxed.map(({ unitPrice, quantity }) => lineTotal(unitPrice, quantity, currency));
  const { deals, problem } = await dealsFor(visit, choices, currency, sum(amounts));
  const discounts = applyDeals(deals, amounts, currency.decimals);
  const value = sum(amounts).minus(sum(discounts.lines));
  const listPrice = (way: Row.DeliveryMethod): Decimal =>
    parcel ? deliveryPrice(way, { ...parcel, value }, toMoney) : ZERO;
  const priceOfWay = (way: Row.DeliveryMethod): Decimal => (discounts.freeDelivery ? ZERO : listPrice(way));
  const applied = distinct([
    ...discounts.applied,
    method && listPrice(method).gt(0) ? discounts.freeDelivery : null,
  ]);

  const carriage = distinct([method]).map((way) => {
    const taxing = taxingOf(visit, currency, priceOfWay(way).isZero() ? [] : way.taxIds);
    return { unitPrice: taxing.charged(priceOfWay(way)), quantity: decimal(1), taxes: taxing.rates };
  });
  const compute = (goods: TaxableLine<NamedRate>[]): Charge[] =>
    computeTaxes([...goods, ...carriage], shop.taxRounding, currency.decimals).map((line) =>
      toCharge(line, visit, currency),
    );
  const full = compute(taxed);
  const charges =
    discounts.applied.length > 0
      ? compute(taxed.map((line, index) => ({ ...line, discount: discounts.lines[index] })))
      : full;
  const shown = full.map(chargeShown);
  const describe = (way: Row.DeliveryMethod): Omit<DeliveryOption, "id" | "price"> => ({
    name: translated(way, "name", language),
    description: translated(way, "description", language),
    isPickup: way.kind === "pickup",
  });

  const zones = [
    ...methods.map((way) => way.places),
    ...visit.taxBook.regions.map((region) => region.places),
  ];
  const needsRegion = method?.kind !== "pickup" && isDivided(zones, destination.country);
  const region = visit.taxpayer.isExempt ? null : regionFor(visit.taxBook, visit.taxpayer);
  return {
    lines: lines.map(({ price, regularPrice }, index) => {
      const { taxing } = at(taxed, index);
      return {
        ...at(charges, index),
        unitPrice: price && money(taxing.shownPrice(price.unitPrice)),
        regularPrice: regularPrice && money(taxing.shownPrice(regularPrice)),
        total: money(at(shown, index)),
      };
    }),
    totals: {
      currency: currency.code,
      subtotal: money(sum(shown.slice(0, lines.length))),
      discount: money(sum(shown).minus(sum(charges.map(chargeShown)))),
      promotions: applied.map(({ name }) => name),
      needsDelivery: parcel !== null,
      isDeliverable: methods.length === 0 || method !== undefined,
      delivery: method
        ? { ...at(charges, -1), methodId: method.id, ...describe(method), price: money(at(shown, -1)) }
        : null,
      ...sumCharges(charges, currency),
    },
    promotionIds: applied.map(({ id }) => id),
    deliveryOptions: offered.map((way) => ({
      id: way.id,
      ...describe(way),
      price: money(
        way === method
          ? at(shown, -1)
          : priceOfWay(way).isZero()
            ? ZERO
            : taxingOf(visitBy(way), currency, way.taxIds).shownTotal(priceOfWay(way), decimal(1)),
      ),
    })),
    needsRegion,
    taxNote: visit.taxpayer.isExempt
      ? translator(language)("invoice.exempt")
      : region
        ? translated(region, "note", language)
        : "",
    problems: distinct<Problem>([
      needsRegion && !regionCode(destination)
        ? { code: destination.region ? "UNKNOWN_REGION" : "REQUIRED", field: "address.region" }
        : null,
      methods.length > 0 && (!method || (choices.deliveryMethodId ?? method.id) !== method.id)
        ? { code: method ? "DELIVERY_NOT_OFFERED" : "NO_DELIVERY", field: "deliveryMethodId" }
        : null,
      problem,
    ]),
  };
}
