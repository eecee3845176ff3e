import type { InvoiceFormat } from "@/modules/base/sites/invoice-formats";
import { chargeParts } from "@/modules/selling/billing/charges";
import { decimal } from "@/platform/numbers/decimal";
import type { PostalAddress } from "@/platform/places/postal-address";
import type { IssuedInvoice } from "../document";
import { percentTaxesOf } from "../vat";
import type { Figures } from "./figures";
import { buyerReferenceOf, endpointFor, taxIdOf, vatIdOf } from "./identifiers";

/** A detail that a format asks for, and that staff can add. */
export type Need =
  | "sellerAddress"
  | "sellerVatNumber"
  | "sellerNumber"
  | "sellerEmail"
  | "sellerPhone"
  | "sellerPeppolId"
  | "iban"
  | "buyerAddress"
  | "buyerVatNumber"
  | "buyerEndpoint"
  | "buyerPeppolId"
  | "buyerReference";

/** Why an invoice can be written in no format, whatever is added. */
export type Obstacle = "older" | "severalRates" | "currency" | "mixedScope";

export function obstacleOf(
  { document }: IssuedInvoice,
  { groups }: Figures,
  currencies: string[],
): Obstacle | null {
  const { lines, totals } = document;
  const rates = lines.flatMap(chargeParts).map(percentTaxesOf);
  if (rates.some((taxes) => taxes.length > 1 || decimal(taxes[0]?.rate ?? 0).lt(0))) return "severalRates";
  if (!currencies.includes(totals.currency) || /\.\d{3}/.test(totals.total)) return "currency";
  return groups.length > 1 && groups.some(({ category }) => category === "O") ? "mixedScope" : null;
}

export function needsOf(
  { kind, document }: IssuedInvoice,
  { groups }: Figures,
  format: InvoiceFormat,
): Need[] {
  const { seller, buyer, isPaid } = document;
  const has = (category: string): boolean => groups.some((group) => group.category === category);
  const isPeppol = format === "peppol";
  // Between two German parties, Peppol applies XRechnung's rules.
  const isGerman =
    format === "xrechnung" || (isPeppol && [seller, buyer].every(({ address }) => address?.country === "DE"));
  const isWhole = (address: PostalAddress | null): boolean =>
    address !== null && (!isGerman || address.postcode !== "");
  const needsEndpoints = format !== "cii";
  const needsVatId = has("K") || has("G");
  const lacking: Record<Need, boolean> = {
    sellerAddress: !isWhole(seller.address),
    sellerVatNumber: needsVatId && !vatIdOf(seller),
    sellerNumber: !needsVatId && !vatIdOf(seller) && !taxIdOf(seller) && !(has("O") && seller.registerNumber),
    sellerEmail: isGerman ? !seller.contact.email : format === "ubl" && !endpointFor(seller, format),
    sellerPhone: isGerman && !seller.contact.phone,
    sellerPeppolId: isPeppol && !endpointFor(seller, format),
    iban: isGerman && kind === "invoice" && !isPaid && !seller.iban,
    buyerAddress: !isWhole(buyer.address),
    buyerVatNumber: !vatIdOf(buyer) && (has("K") || (has("AE") && !buyer.registerNumber)),
    buyerEndpoint: needsEndpoints && !isPeppol && !endpointFor(buyer, format),
    buyerPeppolId: isPeppol && !endpointFor(buyer, format),
    buyerReference: isGerman && !buyerReferenceOf(document),
  };
  return (Object.keys(lacking) as Need[]).filter((need) => lacking[need]);
}
