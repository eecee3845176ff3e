import { countryCodes } from "@/platform/places/countries";
import type { RowReader } from "../row-reader";
import type { FileFormat } from "../file-format";
import type { FileCustomer } from "../types";
import { headingLookup } from "./headings";

const billing = (...headings: string[]): string[] =>
  headings.flatMap((heading) => [heading, `Default address ${heading}`, `Billing ${heading}`]);

/** The first heading is the one that exports write. The others cover Shopify, WooCommerce and Odoo. */
export const CUSTOMER_HEADINGS = {
  email: ["Email"],
  name: [
    "Name",
    "Full name",
    "Customer",
    "Customer name",
    "Complete name",
    "Display name",
    "Contact",
    "Contact name",
    "Ansprechpartner",
    "Nom",
    "Nombre",
    "Нэр",
    "الاسم",
  ],
  firstName: [...billing("First name"), "Vorname", "Prénom"],
  lastName: [...billing("Last name"), "Surname", "Nachname", "Apellidos"],
  company: [
    ...billing("Company"),
    "Company name",
    "Related company",
    "parent_id",
    "Firma",
    "Société",
    "Empresa",
  ],
  phone: ["Phone", "Telephone", "Telefon", "Téléphone", "Teléfono"],
  addressPhone: ["Default address phone", "Billing phone"],
  vatNumber: ["VAT number", "VAT", "Tax ID", "USt-IdNr."],
  taxExempt: ["Tax exempt"],
  pricelistId: ["Pricelist", "property_product_pricelist"],
  note: ["Note", "Notes", "comment"],
  street: [...billing("Street", "Address 1"), "Address", "Straße", "Rue", "Adresse", "Calle"],
  street2: billing("Street 2", "Address 2"),
  city: [...billing("City"), "Stadt", "Ort", "Ville", "Ciudad"],
  region: [...billing("Region", "Province code", "Province", "State"), "state_id"],
  postcode: [...billing("Postcode", "Zip"), "Postal code", "PLZ", "Code postal", "Código postal"],
  country: [...billing("Country", "Country code"), "Country / Region", "country_id", "Land", "Pays", "País"],
};

export type CustomerField = keyof typeof CUSTOMER_HEADINGS;

let countryOf: ((text: string) => string | undefined) | undefined;

/** By its code, or its name in one of the languages that exports commonly come in. */
export function findCountry(text: string): string | undefined {
  countryOf ??= (() => {
    const names = ["en", "de", "fr", "es", "it", "pt", "nl", "pl", "ru", "mn", "ar", "ja", "zh"].map(
      (language) => new Intl.DisplayNames(language, { type: "region" }),
    );
    const others: Record<string, string[]> = {
      US: ["USA", "United States of America"],
      GB: ["UK", "Great Britain"],
    };
    return headingLookup(
      Object.fromEntries(
        countryCodes().map((code) => [
          code,
          [code, `base.${code}`, ...(others[code] ?? []), ...names.map((one) => one.of(code) ?? code)],
        ]),
      ),
    );
  })();
  return countryOf(text);
}

function readCustomer(row: RowReader<CustomerField>): FileCustomer {
  const name = row.text("name") || [row.text("firstName"), row.text("lastName")].filter(Boolean).join(" ");
  const phones = [row.code("phone"), row.code("addressPhone")];
  return {
    row: row.row.number,
    fields: {
      email: row.text("email"),
      name: name || undefined,
      company: row.text("company"),
      phone: phones.find(Boolean) ?? phones[0],
      note: row.text("note"),
      vatNumber: row.text("vatNumber"),
      taxExempt: row.boolean("taxExempt"),
    },
    address: {
      street: row.text("street"),
      street2: row.text("street2"),
      city: row.text("city"),
      region: row.text("region"),
      postcode: row.code("postcode"),
      country: row.choice("country", findCountry),
    },
    pricelist: row.text("pricelistId"),
    errors: row.errors,
  };
}

export const customerTable: FileFormat<CustomerField> = {
  name: "customers",
  kind: "customers",
  terms: { email: "email", name: "name", pricelist: "pricelistId" },
  fieldOf: headingLookup(CUSTOMER_HEADINGS),
  recognises: (has) => has("email"),
  numbers: [],
  allowsRepeats: true,
  read: (rows) => ({ kind: "customers", items: rows.map(readCustomer) }),
};
