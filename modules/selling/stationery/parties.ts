import { postalAddressOf } from "@/modules/base/sites/seller";
import { originOf, type Site } from "@/modules/base/sites/shop";
import { themeOf } from "@/modules/base/sites/theme";
import type { Address } from "@/modules/buyers/customers/address";
import { addressLines } from "@/modules/buyers/customers/address-lines";
import { db, type Row } from "@/platform/db/client";
import type { PostalAddress } from "@/platform/places/postal-address";
import { distinct } from "@/platform/values/collections";

/** A seller or a buyer. Invoices of the first version have only `lines` and `vatNumber`. */
export type Party = {
  /** The name and the address, as text. */
  lines: string[];
  vatNumber: string;
  name?: string;
  address?: PostalAddress | null;
  registerNumber?: string;
  electronicAddress?: string;
  contact?: { name: string; email: string; phone: string };
};

export type Seller = Required<Party> & {
  shopName: string;
  printedAddress: string[];
  website: string;
  taxNumber: string;
  iban: string;
  bic: string;
  logo: { mediaId: number; background: string } | null;
  footer: string;
};

export type Buyer = Required<Party> & {
  /** What the buyer wants on every invoice, to route it inside their company. */
  buyerReference: string;
};

export function postalPartOf({ street, street2, city, region, postcode, country }: Address): PostalAddress {
  return { street, street2, city, region, postcode, country };
}

export function sellerOf(site: Site, language: string): Seller {
  const name = site.legalName || site.name;
  const address = postalAddressOf(site);
  const printedAddress = address
    ? addressLines({ ...address, name: "", company: "", phone: "" }, language)
    : site.address.split(/\s*\n\s*/).filter(Boolean);
  const { logoId, background } = themeOf(site);
  return {
    name,
    address,
    printedAddress,
    lines: [name, address ? printedAddress.join("\n") : site.address, site.email, site.phone],
    vatNumber: site.vatNumber,
    taxNumber: site.taxNumber,
    registerNumber: site.registerNumber,
    electronicAddress: site.electronicAddress,
    contact: { name: site.name, email: site.email, phone: site.phone },
    shopName: site.name,
    website: new URL(originOf(site)).host,
    iban: site.iban,
    bic: site.bic,
    logo: logoId ? { mediaId: logoId, background } : null,
    footer: site.invoiceFooter,
  };
}

/** What an order or a quote knows of its buyer. */
export type Purchase = Pick<Row.Order, "customerId" | "companyId" | "email" | "language"> & {
  address?: unknown;
  billingAddress?: unknown;
  vatNumber?: string;
};

/** The address is the first there is of the billing address, the delivery address, the company's and the customer's. */
export async function buyerOf(purchase: Purchase): Promise<Buyer> {
  const { customerId, companyId, email, language } = purchase;
  const company = companyId ? await db().company.findUnique({ where: { id: companyId } }) : null;
  const customer = customerId ? await db().customer.findUnique({ where: { id: customerId } }) : null;
  const usual = [company, customer].flatMap((one) => (one?.addresses ?? []) as unknown as Address[]);
  const given = distinct([purchase.billingAddress, purchase.address]) as Address[];
  // Someone who picks an order up may have given a name with no street.
  const address = [...given, ...usual].find(({ street }) => street !== "");
  const named = address ?? given[0];
  const person = named?.name ?? customer?.name ?? "";
  // A customer who has a company may also buy privately, for another address and with no VAT number.
  const isAtWork =
    !address || Boolean(purchase.vatNumber) || usual.some(({ street }) => street === address.street);
  const business = named?.company || company?.name || (isAtWork && customer?.company) || "";
  const addressee = { name: person === business ? "" : person, company: business, phone: "" };
  return {
    name: business || person || email,
    address: address ? postalPartOf(address) : null,
    lines: address ? addressLines({ ...address, ...addressee }, language) : [business || person || email],
    vatNumber: purchase.vatNumber ?? (company?.vatNumber || customer?.vatNumber || ""),
    registerNumber: company?.registerNumber ?? "",
    electronicAddress: company?.electronicAddress || customer?.electronicAddress || "",
    contact: { name: person, email, phone: "" },
    buyerReference: company?.buyerReference ?? "",
  };
}
