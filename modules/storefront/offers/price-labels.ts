import { legalOf } from "@/modules/base/sites/legal";
import { type BaseUnit, readContent } from "@/modules/goods/catalog/content";
import type { Visit } from "@/modules/storefront/visits/visit";
import { decimal, type DecimalSource } from "@/platform/numbers/decimal";
import { type Currency, moneyText, roundMoney } from "@/platform/numbers/money";
import type { RungText } from "./ladder-text";
import type { Sellable } from "./sellable";
import type { TaxNote } from "./taxing";

/** A price per kilogram, litre, metre or square metre. */
export interface BasePrice {
  /** What one unit holds, such as "250 g". */
  content: string;
  price: string;
  per: BaseUnit;
}

export interface PriceNote {
  tax: TaxNote;
  /** Delivery is charged apart from the price. */
  addsDelivery: boolean;
}

/** What a site asks to have beside every price. Each is null where it does not ask, or there is nothing to say. */
export interface PriceLabels {
  basePrice: BasePrice | null;
  priceNote: PriceNote | null;
}

/** `shownPrice` is the unit price as this buyer sees it, after their pricelist, their tier and their taxes. */
export function basePriceOf(
  { site }: Visit,
  item: Pick<Sellable, "content">,
  shownPrice: DecimalSource | null,
  currency: Currency,
): BasePrice | null {
  if (shownPrice === null || !item.content || !legalOf(site).showsBasePrices) return null;
  const content = readContent(item.content);
  if (!content || content === "ambiguous") return null;
  const exact = decimal(shownPrice).div(content.quantity);
  // Thread at 0.004 a metre must not read as free, so a price of under ten cents gets two more decimals.
  const isTiny = exact.lt(`1e${1 - currency.decimals}`);
  const rounded = roundMoney(exact, currency.decimals + (isTiny ? 2 : 0));
  return { content: content.text, price: moneyText(rounded, currency), per: content.base };
}

export type LabelledRung = RungText & Pick<PriceLabels, "basePrice">;

export function withBasePrices(
  visit: Visit,
  item: Sellable,
  rungs: RungText[],
  currency: Currency,
): LabelledRung[] {
  return rungs.map((rung) => ({ ...rung, basePrice: basePriceOf(visit, item, rung.unitPrice, currency) }));
}

export function priceNoteOf(
  { site }: Visit,
  { needsDelivery }: Pick<Sellable, "needsDelivery">,
  tax: TaxNote,
): PriceNote | null {
  return legalOf(site).showsPriceNote && (tax || needsDelivery) ? { tax, addsDelivery: needsDelivery } : null;
}

export function priceLabelsOf(
  visit: Visit,
  item: Sellable,
  shownPrice: DecimalSource | null,
  currency: Currency,
  tax: TaxNote,
): PriceLabels {
  return {
    basePrice: basePriceOf(visit, item, shownPrice, currency),
    priceNote: shownPrice === null ? null : priceNoteOf(visit, item, tax),
  };
}
