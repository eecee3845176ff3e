import { dayOf } from "@/platform/calendar/days";
import type { FieldSpec } from "./blocks";
import { isWording, mapDocument, type PageDocument } from "./document";

export const SITE_VALUES = ["name", "email", "phone", "address", "year"] as const;

export type SiteValues = Record<(typeof SITE_VALUES)[number], string>;

export function siteValuesOf(site: Omit<SiteValues, "year">, now: Date): SiteValues {
  return {
    name: site.name,
    email: site.email,
    phone: site.phone,
    address: site.address.replace(/\s*\n\s*/g, ", "),
    year: dayOf(now).slice(0, 4),
  };
}

/** Replaces `{{name}}` and its kind. In rich text a value is escaped, and never goes inside a tag. */
export function fillIn(text: string, spec: FieldSpec, values: SiteValues): string {
  const isRich = spec.kind === "rich";
  return text.replace(
    isRich ? /<[^>]*>|\{\{\s*(\w+)\s*\}\}/g : /\{\{\s*(\w+)\s*\}\}/g,
    (match, name?: string) => {
      const value = values[SITE_VALUES.find((known) => known === name) as keyof SiteValues] as
        string | undefined;
      return value === undefined
        ? match
        : isRich
          ? value.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
          : value;
    },
  );
}

export function withSiteValues(document: PageDocument, values: SiteValues): PageDocument {
  return mapDocument(document, (value, spec) =>
    isWording(spec) ? fillIn(String(value), spec, values) : value,
  );
}
