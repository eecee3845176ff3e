import { z } from "zod";
import { Prisma } from "@/platform/db/client";
import { bic, iban, ibanInGroups } from "@/platform/input/bank-account";
import { country, requiredText, text, textOrBlank } from "@/platform/input/fields";
import type { PostalAddress } from "@/platform/places/postal-address";
import { electronicAddress } from "./electronic-address";
import type { Site } from "./shop";

/** A form sends its empty address with a country already chosen. */
function isBlankAddress(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return Object.entries(value).every(([part, typed]) => part === "country" || !String(typed ?? "").trim());
}

const postalAddress: z.ZodType<PostalAddress | null> = z.preprocess(
  (value) => (isBlankAddress(value) ? null : value),
  z
    .strictObject({
      street: requiredText(200),
      street2: textOrBlank(200),
      city: requiredText(100),
      region: textOrBlank(100),
      postcode: textOrBlank(20),
      country,
    })
    .nullable(),
);

/** The business behind a site, as its invoices name it. */
export const sellerFields = {
  legalName: text(200),
  postalAddress,
  registerNumber: text(100),
  taxNumber: text(40),
  iban,
  bic,
  electronicAddress,
  invoiceFooter: text(500),
};

export type SellerValues = Pick<Site, keyof typeof sellerFields>;

export function sellerValuesOf(site: Partial<SellerValues>): SellerValues {
  return {
    legalName: site.legalName ?? "",
    postalAddress: site.postalAddress ?? null,
    registerNumber: site.registerNumber ?? "",
    taxNumber: site.taxNumber ?? "",
    iban: site.iban ?? "",
    bic: site.bic ?? "",
    electronicAddress: site.electronicAddress ?? "",
    invoiceFooter: site.invoiceFooter ?? "",
  };
}

export function postalAddressOf(site: Pick<Site, "postalAddress">): PostalAddress | null {
  return site.postalAddress as PostalAddress | null;
}

/** Prisma needs its own value to clear a JSON column. */
export function postalAddressColumn(address: unknown): PostalAddress | typeof Prisma.DbNull | undefined {
  return address === null ? Prisma.DbNull : (address as PostalAddress | undefined);
}

/** Whom to pay, a detail a line. Blank without an IBAN. */
export function bankDetailsOf(site: Site): string {
  if (!site.iban) return "";
  const lines = [
    site.legalName || site.name,
    `IBAN ${ibanInGroups(site.iban)}`,
    site.bic && `BIC ${site.bic}`,
  ];
  return lines.filter(Boolean).join("\n");
}

/** The screen on which a site's details are set. */
export function sellerSettingsPath({ id, host }: Pick<Site, "id" | "host">): string {
  return host === null ? "/admin/settings#seller" : `/admin/sites?edit=${id}`;
}
