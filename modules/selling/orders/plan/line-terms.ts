import { atShownPrice, basisOf } from "@/modules/selling/billing/basis";
import type { ChargeBasis } from "@/modules/selling/billing/types";
import type { Assessed, WantedLine } from "@/modules/storefront/offers/assess";
import { fullName, type Sellable } from "@/modules/storefront/offers/sellable";
import { taxingOf } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import { toRuleRecord } from "@/modules/goods/pricing/rule-record";
import { resolveRule, ruleText } from "@/modules/goods/quantity/rule";
import { Decimal, decimal, ZERO } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import type { LineTerms } from "../record";
import type { Judged } from "./judge";
import { isOtherGoods } from "./match";
import { basisOfStoredLine, withTaxesOf } from "./stored-basis";
import type { AgreedTerms, MatchedLine, NewOverride, StoredLine } from "./types";

export interface Pricing {
  /** Under the taxes of the order's address. */
  visit: Visit;
  currency: Currency;
  reprice: boolean;
  /** The address, the VAT number or the way of delivery has changed. */
  isTaxedAnew: boolean;
  /** False where the prices came from a quote, or from a pricelist that is gone. */
  followsLadder: boolean;
  discountGrows: boolean;
}

export interface PricedLine extends AgreedTerms {
  matched: MatchedLine;
  /** Its price, discount or taxes are not those that the stored line has. */
  hasNewTerms: boolean;
  overrides: NewOverride[];
}

export function goodsOf(item: Sellable): AgreedTerms["goods"] {
  return {
    variantId: item.variantId,
    name: item.name,
    variantName: item.variantName,
    sku: item.sku,
    unit: item.unit,
    tookStock: item.isTracked,
    isFreeText: false,
    // A product's cost is zero until someone enters one.
    cost: item.cost.isZero() ? null : item.cost.toFixed(),
  };
}

export function termsOf({ item, price }: WantedLine & Assessed, regularPrice: string): LineTerms {
  const rulings = price?.rulings ?? [];
  return {
    quantityRule: ruleText(item.rule),
    regularPrice,
    priceRules: rulings.flatMap(({ list, winner }, index) => {
      const basePricelist = rulings[index + 1]?.list.name ?? null;
      return winner ? [{ ...toRuleRecord(winner), pricelist: list.name, basePricelist }] : [];
    }),
  };
}

type Base = Pick<AgreedTerms, "goods" | "basis" | "terms" | "isPriceSet">;

function pricedToday({ today }: Judged, { visit, currency }: Pricing): Base {
  const { item, price, regularPrice } = today;
  const regular = taxingOf(visit, currency, item.taxIds).shownPrice(regularPrice ?? ZERO);
  return {
    goods: goodsOf(item),
    basis: basisOf(visit, currency, item.taxIds, price?.unitPrice ?? ZERO),
    terms: termsOf(today, moneyText(regular, currency)),
    isPriceSet: false,
  };
}

function freeTextTaxes({ given, index }: MatchedLine, { taxBook }: Visit): number[] {
  const ids = given.taxIds ?? taxBook.taxes.filter(({ isDefault }) => isDefault).map(({ id }) => id);
  const isKnown = (id: number): boolean => taxBook.taxes.some((tax) => tax.id === id);
  return ids.every(isKnown) ? ids : refuse("UNKNOWN_REFERENCE", `lines.${index}.taxIds`);
}

function newFreeText(line: MatchedLine, { visit, currency }: Pricing): Base {
  const { given, index } = line;
  const price = given.unitPrice ?? refuse("REQUIRED", `lines.${index}.unitPrice`);
  return {
    goods: {
      variantId: null,
      name: given.name ?? "",
      variantName: "",
      sku: null,
      unit: given.unit ?? "piece",
      tookStock: false,
      isFreeText: true,
      cost: null,
    },
    basis: atShownPrice(basisOf(visit, currency, freeTextTaxes(line, visit), ZERO), price, currency),
    terms: {
      quantityRule: ruleText(resolveRule()),
      regularPrice: moneyText(price, currency),
      priceRules: [],
    },
    isPriceSet: true,
  };
}

/** A percentage off stays that percentage as the quantity changes. An amount off stays that amount. */
function keptPromotionShare(
  basis: ChargeBasis,
  line: MatchedLine,
  stored: StoredLine,
  pricing: Pricing,
  unitPrice: string,
): string {
  const before = decimal(basis.unitPrice).times(decimal(stored.row.quantity));
  if (!pricing.discountGrows || before.isZero()) return basis.promotionShare;
  const share = decimal(basis.promotionShare).times(line.quantity).times(unitPrice).div(before);
  return share.toDecimalPlaces(12).toFixed();
}

function asAgreed(line: MatchedLine, stored: StoredLine, pricing: Pricing): Base {
  const { row, books } = stored;
  const { given, item } = line;
  const { visit, currency } = pricing;
  const agreed = basisOfStoredLine(row, item, currency);
  const taxIds = row.isFreeText && given.taxIds ? freeTextTaxes(line, visit) : agreed.taxIds;
  const hasOtherTaxes = taxIds.join() !== agreed.taxIds.join();
  const isTaxedAnew = hasOtherTaxes || (pricing.isTaxedAnew && books.invoiced.isZero());
  return {
    goods: {
      variantId: row.variantId,
      name: (row.isFreeText && given.name) || row.name,
      variantName: row.variantName,
      sku: row.sku,
      unit: (row.isFreeText && given.unit) || row.unit,
      tookStock: row.tookStock,
      isFreeText: row.isFreeText,
      cost: row.cost?.toFixed() ?? null,
    },
    basis: isTaxedAnew ? withTaxesOf(visit, { ...agreed, taxIds }, currency) : agreed,
    terms: row.terms as unknown as LineTerms,
    isPriceSet: row.isPriceSet,
  };
}

function changesTier(
  { given, quantity }: MatchedLine,
  { row, books }: StoredLine,
  judged: Judged,
  pricing: Pricing,
): boolean {
  const isFixed =
    row.isPriceSet || given.unitPrice !== undefined || books.invoiced.gt(0) || !pricing.followsLadder;
  return !isFixed && judged.isInOtherTier && !quantity.eq(decimal(row.quantity));
}

/** The price and taxes that a line starts from, before staff's own price: today's, or those agreed. */
function baseOf(line: MatchedLine, judged: Judged | undefined, pricing: Pricing): Base {
  const { stored, given } = line;
  if (!stored || isOtherGoods(line))
    return judged ? pricedToday(judged, pricing) : newFreeText(line, pricing);
  const agreed = asAgreed(line, stored, pricing);
  if (!judged?.today.price) return agreed;
  const isPricedAsNew =
    pricing.reprice || given.unitPrice === null || changesTier(line, stored, judged, pricing);
  return isPricedAsNew ? { ...pricedToday(judged, pricing), goods: agreed.goods } : agreed;
}

function isSameBasis(a: ChargeBasis, b: ChargeBasis): boolean {
  const ratesOf = ({ rates }: ChargeBasis): string =>
    rates.map(({ id, amount, included, isInPrices }) => [id, amount, included, isInPrices]).join(";");
  return decimal(a.unitPrice).eq(b.unitPrice) && ratesOf(a) === ratesOf(b);
}

function overridesOf(line: MatchedLine, base: Base, basis: ChargeBasis, discount: Decimal): NewOverride[] {
  const name = fullName(base.goods);
  const discountBefore = decimal(line.stored?.row.discountPercent ?? 0);
  const overrides: NewOverride[] = [];
  if (base.goods.isFreeText && !line.stored) {
    overrides.push({ kind: "freeText", line: name, from: null, to: basis.shownPrice });
  }
  if (basis.shownPrice !== base.basis.shownPrice) {
    overrides.push({ kind: "price", line: name, from: base.basis.shownPrice, to: basis.shownPrice });
  }
  if (!discount.eq(discountBefore)) {
    overrides.push({ kind: "discount", line: name, from: discountBefore.toFixed(), to: discount.toFixed() });
  }
  return overrides;
}

/** Settles one line's price, discount and taxes. What is on an invoice keeps all three. */
export function priceLine(line: MatchedLine, judged: Judged | undefined, pricing: Pricing): PricedLine {
  const { given, index } = line;
  const stored = isOtherGoods(line) ? null : line.stored;
  const base = baseOf(line, judged, pricing);
  const isOwnPrice = given.unitPrice != null && !decimal(given.unitPrice).eq(base.basis.shownPrice);
  const basis = isOwnPrice ? atShownPrice(base.basis, given.unitPrice ?? "0", pricing.currency) : base.basis;
  const discountPercent = decimal(given.discountPercent ?? stored?.row.discountPercent ?? 0);

  const before = stored && basisOfStoredLine(stored.row, line.item, pricing.currency);
  const hasNewTerms =
    !before ||
    pricing.reprice ||
    !isSameBasis(before, basis) ||
    !discountPercent.eq(decimal(stored.row.discountPercent));
  if (hasNewTerms && stored?.books.invoiced.gt(0)) {
    refuse("ORDER_LOCKED", `lines.${index}.unitPrice`, { reason: "invoiced", product: fullName(stored.row) });
  }
  const promotionShare =
    before && !pricing.reprice ? keptPromotionShare(before, line, stored, pricing, basis.unitPrice) : "0";
  return {
    ...base,
    matched: line,
    note: given.note,
    quantity: line.quantity,
    basis: { ...basis, promotionShare },
    discountPercent,
    isPriceSet: base.isPriceSet || isOwnPrice,
    hasNewTerms,
    overrides: overridesOf(line, base, basis, discountPercent),
  };
}
