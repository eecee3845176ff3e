import type { VatArea } from "@/modules/base/tax/vat-area";
import { UNTAXED_CATEGORIES, type VatCategory } from "@/modules/base/tax/vat-categories";
import { chargeParts } from "@/modules/selling/billing/charges";
import type { Charge, ChargedTax } from "@/modules/selling/billing/types";
import type { Translator } from "@/platform/language/i18n";
import { decimal } from "@/platform/numbers/decimal";
import { distinct } from "@/platform/values/collections";
import type { InvoiceDocument } from "./document";

export type UntaxedCategory = (typeof UNTAXED_CATEGORIES)[number];

export function isUntaxed(category: string): category is UntaxedCategory {
  return UNTAXED_CATEGORIES.some((one) => one === category);
}

export interface Supply {
  from: VatArea;
  to: VatArea;
  isSellerRegistered: boolean;
  buyerHasVatNumber: boolean;
  /** False for a service, which is not delivered. */
  isGoods: boolean;
}

/** Why a supply that was charged no VAT is free of it, if that follows from where it goes. */
export function categoryOfSupply(supply: Supply): UntaxedCategory | null {
  const { from, to, isSellerRegistered, buyerHasVatNumber, isGoods } = supply;
  // Northern Ireland has its own prefix, but goods within the United Kingdom are not exported.
  const isWithinUk = [from, to].every(({ prefix }) => prefix === "GB" || prefix === "XI");
  const isAtHome = isWithinUk || (from.prefix === to.prefix && from.isEu === to.isEu);
  if (isAtHome || !isSellerRegistered) return null;
  if (!from.isEu || !to.isEu) return "G";
  if (!buyerHasVatNumber) return null;
  return isGoods ? "K" : "AE";
}

export function percentTaxesOf({ taxes }: Charge): ChargedTax[] {
  return taxes.filter(({ rate }) => rate !== null);
}

export interface Vat {
  category: VatCategory;
  rate: string;
}

type VatFacts = Pick<InvoiceDocument, "lines" | "exemption" | "taxCategories">;

/** The VAT on one of a charge's `chargeParts`. */
export function vatOf(part: Charge, { exemption, taxCategories }: VatFacts): Vat {
  const [tax] = percentTaxesOf(part);
  if (!tax) return { category: exemption?.category ?? "E", rate: "0" };
  const rate = decimal(tax.rate ?? 0);
  const category = taxCategories?.[tax.id] ?? "S";
  // A tax can have been changed to or from 0% since the order was agreed.
  if (rate.isZero()) return { category: category === "S" ? "Z" : category, rate: "0" };
  return { category: isUntaxed(category) ? "S" : category, rate: rate.toFixed() };
}

/** Why the lines of a category carry no VAT. For exempt goods, the name of their 0% tax can give the law. */
export function reasonFor(t: Translator, document: VatFacts, category: UntaxedCategory): string {
  const { exemption, lines, taxCategories = {} } = document;
  if (exemption?.category === category && exemption.reason) return exemption.reason;
  const exempting = lines
    .flatMap(percentTaxesOf)
    .filter(({ id }) => category === "E" && taxCategories[id] === "E");
  return [t(`document.reasons.${category}`), ...distinct(exempting.map(({ name }) => name))].join(" ");
}

/** A shop that charges no tax at all does not call its goods exempt, unless it has said so itself. */
export function printedReasons(t: Translator, document: VatFacts): string[] {
  const parts = document.lines.flatMap(chargeParts).filter(({ net }) => !decimal(net).isZero());
  const explained = parts.filter((part) => percentTaxesOf(part).length > 0 || document.exemption?.reason);
  const categories = distinct(explained.map((part) => vatOf(part, document).category)).filter(isUntaxed);
  const reasons = categories.filter((one) => one !== "Z").map((category) => reasonFor(t, document, category));
  return distinct([document.exemption?.reason || null, ...reasons]);
}
