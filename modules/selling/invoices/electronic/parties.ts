import type { InvoiceFormat } from "@/modules/base/sites/invoice-formats";
import type { Buyer, Seller } from "@/modules/selling/stationery/parties";
import type { PostalAddress } from "@/platform/places/postal-address";
import { endpointFor, taxIdOf, vatIdOf } from "./identifiers";

/** The library's types list every code. Ours come from settings that were checked when they were saved. */
export type Element = Record<string, unknown>;

export function addressElement(address: PostalAddress | null): Element | undefined {
  if (!address) return undefined;
  return {
    "cbc:StreetName": address.street,
    "cbc:AdditionalStreetName": address.street2,
    "cbc:CityName": address.city,
    "cbc:PostalZone": address.postcode,
    "cbc:CountrySubentity": address.region,
    // The standard's list has a code of its own for Kosovo.
    "cac:Country": { "cbc:IdentificationCode": address.country === "XK" ? "1A" : address.country },
  };
}

function taxRegistration(number: string, scheme: "VAT" | "FC"): Element[] {
  return number ? [{ "cbc:CompanyID": number, "cac:TaxScheme": { "cbc:ID": scheme } }] : [];
}

function partyElement(party: Seller | Buyer, format: InvoiceFormat): Element {
  const endpoint = endpointFor(party, format);
  return {
    "cbc:EndpointID": endpoint?.id,
    "cbc:EndpointID@schemeID": endpoint?.scheme,
    "cac:PostalAddress": addressElement(party.address),
    "cac:PartyLegalEntity": { "cbc:RegistrationName": party.name, "cbc:CompanyID": party.registerNumber },
    "cac:Contact": {
      "cbc:Name": party.contact.name,
      "cbc:Telephone": party.contact.phone,
      "cbc:ElectronicMail": party.contact.email,
    },
  };
}

/** An invoice that is outside the scope of VAT may not give VAT numbers as such. */
export function sellerElement(seller: Seller, format: InvoiceFormat, isInScope: boolean): Element {
  const vatId = isInScope ? vatIdOf(seller) : "";
  const isIdentified = vatId !== "" || seller.registerNumber !== "";
  return {
    ...partyElement(seller, format),
    "cac:PartyIdentification": isIdentified ? [] : [{ "cbc:ID": taxIdOf(seller) || seller.vatNumber }],
    "cac:PartyName": { "cbc:Name": seller.shopName === seller.name ? "" : seller.shopName },
    "cac:PartyTaxScheme": [...taxRegistration(vatId, "VAT"), ...taxRegistration(taxIdOf(seller), "FC")],
  };
}

export function buyerElement(buyer: Buyer, format: InvoiceFormat, isInScope: boolean): Element {
  const [registration] = taxRegistration(isInScope ? vatIdOf(buyer) : "", "VAT");
  return { ...partyElement(buyer, format), "cac:PartyTaxScheme": registration };
}
