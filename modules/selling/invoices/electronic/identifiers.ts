import { EMAIL_SCHEME, type Endpoint, endpointOf } from "@/modules/base/sites/electronic-address";
import type { InvoiceFormat } from "@/modules/base/sites/invoice-formats";
import type { Buyer, Seller } from "@/modules/selling/stationery/parties";
import { countryCodes } from "@/platform/places/countries";
import type { LetterDocument } from "../document";

/** The Peppol scheme in which a country's VAT numbers are addresses, by their prefix. */
const VAT_SCHEMES: Record<string, string> = Object.fromEntries(
  (
    "AD:9922 AL:9923 AT:9914 BA:9924 BE:9925 BG:9926 CH:9927 CY:9928 CZ:9929 DE:9930 EE:9931 EL:9933 ES:9920 " +
    "FI:0213 FR:9957 GB:9932 HR:9934 HU:9910 IE:9935 IT:0211 LI:9936 LT:9937 LU:9938 LV:9939 ME:9941 MK:9942 " +
    "MT:9943 NL:9944 PL:9945 PT:9946 RO:9947 RS:9948 SI:9949 SK:9950 SM:9951 TR:9952 VA:9953"
  )
    .split(" ")
    .map((pair) => pair.split(":")),
);

/** The standard takes a VAT number only if it begins with its country's letters. */
export function vatIdOf({ vatNumber }: Seller | Buyer): string {
  const prefix = vatNumber.slice(0, 2);
  return prefix === "EL" || prefix === "XI" || countryCodes().includes(prefix) ? vatNumber : "";
}

/** The field for the VAT number has always taken other tax numbers too. */
export function taxIdOf(seller: Seller): string {
  return seller.taxNumber || (vatIdOf(seller) ? "" : seller.vatNumber);
}

/** Peppol does not route by email. With no Peppol ID, it takes the VAT number, under which most businesses register. */
export function endpointFor(party: Seller | Buyer, format: InvoiceFormat): Endpoint | null {
  const given = endpointOf(party.electronicAddress || party.contact.email);
  if (given && (given.scheme !== EMAIL_SCHEME || format !== "peppol")) return given;
  const scheme = VAT_SCHEMES[party.vatNumber.slice(0, 2)];
  return scheme ? { scheme, id: party.vatNumber } : null;
}

/** The buyer's own number for the order, where the invoice is for orders that agree on one. */
export function purchaseOrderOf({ orders }: LetterDocument): string {
  const [first] = orders;
  return first && orders.every(({ reference }) => reference === first.reference) ? first.reference : "";
}

export function buyerReferenceOf(document: LetterDocument): string {
  return document.buyer.buyerReference || purchaseOrderOf(document);
}
