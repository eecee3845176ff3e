import { z } from "zod";
import { text } from "@/platform/input/fields";
import { reject } from "@/platform/input/parse";
import { sha256 } from "@/platform/access/secrets";
import { readSetting, writeSetting } from "@/platform/records/settings";
import { headingKey } from "@/platform/tables/csv";
import { CUSTOMER_HEADINGS, customerTable } from "./formats/customers";
import { PRODUCT_HEADINGS, productTable } from "./formats/products";
import { REDIRECT_HEADINGS, redirectTable } from "./formats/redirects";
import type { FileFormat } from "./file-format";

/** The kinds of table whose columns a user can assign by hand, with their fields. */
export const MAPPABLE_FIELDS: Record<"products" | "customers" | "redirects", string[]> = {
  products: Object.keys(PRODUCT_HEADINGS),
  customers: Object.keys(CUSTOMER_HEADINGS),
  redirects: Object.keys(REDIRECT_HEADINGS),
};

export interface Mapping {
  kind: keyof typeof MAPPABLE_FIELDS;
  /** By heading. A column that is left out is not imported. */
  fields: Record<string, string>;
}

export const mappingInput: z.ZodType<Mapping> = z
  .strictObject({
    kind: z.enum(["products", "customers", "redirects"]),
    fields: z.record(text(500), text(50)),
  })
  .superRefine(({ kind, fields }, context) => {
    const unknown = Object.values(fields).some((field) => !MAPPABLE_FIELDS[kind].includes(field));
    if (unknown) reject(context, "INVALID_CHOICE", { choices: MAPPABLE_FIELDS[kind] });
  });

export function mappedFormat({ kind, fields }: Mapping): FileFormat {
  const format: FileFormat = { products: productTable, customers: customerTable, redirects: redirectTable }[
    kind
  ];
  const byKey = new Map(
    Object.entries(fields).map(([heading, field]) => [headingKey(heading) || heading, field]),
  );
  return { ...format, allowsRepeats: false, fieldOf: (heading) => byKey.get(headingKey(heading) || heading) };
}

function settingOf(headings: string[]): string {
  return `import mapping ${sha256(headings.map(headingKey).sort().join())}`;
}

/** From now on, it is used for every file with these headings. */
export function saveMapping(headings: string[], mapping: Mapping): Promise<void> {
  return writeSetting(settingOf(headings), mapping);
}

export function savedMapping(headings: string[]): Promise<Mapping | null> {
  return readSetting<Mapping>(settingOf(headings));
}
