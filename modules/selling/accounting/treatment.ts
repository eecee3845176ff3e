import { type VatArea, vatAreaOf, type VatPlace } from "@/modules/base/tax/vat-area";
import type { VatCategory } from "@/modules/base/tax/vat-categories";
import type { Charge } from "@/modules/selling/billing/types";
import type { InvoiceDocument } from "@/modules/selling/invoices/document";
import { categoryOfSupply, vatOf } from "@/modules/selling/invoices/vat";
import { EU_COUNTRIES } from "@/platform/places/european-union";

/** Why a sale carries no VAT. A tax return has a box for each, and a chart of accounts an account. */
export const UNTAXED_TREATMENTS = ["intraEu", "reverseCharge", "export", "untaxed"] as const;

export type UntaxedTreatment = (typeof UNTAXED_TREATMENTS)[number];

export type Treatment = "taxed" | UntaxedTreatment;

type Parties = Pick<InvoiceDocument, "seller" | "buyer">;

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

/** The first version's invoices state no category, so their parties decide. */
function olderCategory(parties: Parties, destination: VatPlace | null): VatCategory | null {
  const from = sellerArea(parties);
  const to = destination ? vatAreaOf(destination) : areaOfNumber(parties.buyer.vatNumber);
  if (!from || !to) return null;
  const buyerHasVatNumber = isToEuBusiness(parties);
  return categoryOfSupply({ from, to, buyerHasVatNumber, isSellerRegistered: true, isGoods: true });
}

/** The treatment of a part of a line that carries no VAT. */
export function untaxedTreatment(
  part: Charge,
  document: InvoiceDocument,
  destination: VatPlace | null,
): UntaxedTreatment {
  const category = document.exemption ? vatOf(part, document).category : olderCategory(document, destination);
  return (category && OF_CATEGORY[category]) ?? "untaxed";
}
