import { type VatArea, vatAreaOf, type VatPlace } from "@/modules/base/tax/vat-area";
import type { VatCategory } from "@/modules/base/tax/vat-categories";
import type { InvoiceDocument } from "@/modules/selling/invoices/document";
import { EU_COUNTRIES } from "@/platform/places/european-union";

/** Why a sale carries no VAT. A tax return has a box for each, and a chart of accounts an account. */
export const UNTAXED_TREATMENTS = ["intraEu", "reverseCharge", "export", "untaxed"] as const;

export type UntaxedTreatment = (typeof UNTAXED_TREATMENTS)[number];

export type Treatment = "taxed" | UntaxedTreatment;

type Parties = Pick<InvoiceDocument, "seller" | "buyer" | "exemption">;

const OF_CATEGORY: Partial<Record<VatCategory, UntaxedTreatment>> = {
  K: "intraEu",
  AE: "reverseCharge",
  G: "export",
};

const EU_PREFIXES = new Set([...EU_COUNTRIES.map((country) => vatAreaOf({ country }).prefix), "XI"]);

function areaOfNumber(vatNumber: string): VatArea | null {
  const prefix = /^[A-Z]{2}/.exec(vatNumber)?.[0];
  return prefix ? { prefix, isEu: EU_PREFIXES.has(prefix) } : null;
}

function sellerArea({ seller }: Parties): VatArea | null {
  return seller.address ? vatAreaOf(seller.address) : areaOfNumber(seller.vatNumber);
}

/** Whether the buyer's VAT number is of an EU state other than the seller's. */
export function isToEuBusiness(parties: Parties): boolean {
  const buyer = areaOfNumber(parties.buyer.vatNumber);
  return buyer !== null && buyer.isEu && buyer.prefix !== sellerArea(parties)?.prefix;
}

/** The treatment of a document's lines that carry no VAT. Older invoices state none, so their parties decide. */
export function untaxedTreatment(parties: Parties, destination: VatPlace | null): UntaxedTreatment {
  if (parties.exemption) return OF_CATEGORY[parties.exemption.category] ?? "untaxed";
  const from = sellerArea(parties);
  const to = destination && vatAreaOf(destination);
  if (from && to && from.prefix === to.prefix && from.isEu === to.isEu) return "untaxed";
  if (from?.isEu !== false && to?.isEu !== false) return isToEuBusiness(parties) ? "intraEu" : "untaxed";
  return from && to ? "export" : "untaxed";
}
