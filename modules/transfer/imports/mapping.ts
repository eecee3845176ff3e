import { z } from "zod";
import { text } from "@/platform/input/fields";
import { reject } from "@/platform/input/parse";
import { sha256 } from "@/platform/access/secrets";
import { readSetting, writeSetting } from "@/platform/records/settings";
import { headingKey } from "@/platform/tables/csv";
import { type Column, describeColumns, locateColumns, matchColumns } from "./columns";
import { PRICELIST_HEADINGS } from "./formats/pricelist-headings";
import { pricelistTable } from "./formats/pricelists";
import { CUSTOMER_HEADINGS, customerTable } from "./formats/customers";
import { PRODUCT_HEADINGS, productTable } from "./formats/products";
import { withPropertyName } from "./formats/property-columns";
import { REDIRECT_HEADINGS, redirectTable } from "./formats/redirects";
import type { FileFormat } from "./file-format";
import type { FileColumn } from "./types";

/** The kinds of table whose columns a user can assign by hand. */
export const MAPPABLE_KINDS = ["products", "pricelists", "customers", "redirects"] as const;

export type MappableKind = (typeof MAPPABLE_KINDS)[number];

export const MAPPABLE_FIELDS: Record<MappableKind, string[]> = {
  products: [...Object.keys(PRODUCT_HEADINGS), "property", "hiddenProperty"],
  pricelists: Object.keys(PRICELIST_HEADINGS),
  customers: Object.keys(CUSTOMER_HEADINGS),
  redirects: Object.keys(REDIRECT_HEADINGS),
};

const PLAIN_TABLES: Record<MappableKind, FileFormat> = {
  products: productTable,
  pricelists: pricelistTable,
  customers: customerTable,
  redirects: redirectTable,
};

export interface Mapping {
  kind: MappableKind;
  /** By heading. A column that is left out is not imported. */
  fields: Record<string, string>;
}

export const mappingInput: z.ZodType<Mapping> = z
  .strictObject({
    kind: z.enum(MAPPABLE_KINDS),
    fields: z.record(text(500), text(50)),
  })
  .superRefine(({ kind, fields }, context) => {
    const unknown = Object.values(fields).some((field) => !MAPPABLE_FIELDS[kind].includes(field));
    if (unknown) reject(context, "INVALID_CHOICE", { choices: MAPPABLE_FIELDS[kind] });
  });

export function mappedFormat({ kind, fields }: Mapping): FileFormat {
  const byKey = new Map(
    Object.entries(fields).map(([heading, field]) => [headingKey(heading) || heading, field]),
  );
  return {
    ...PLAIN_TABLES[kind],
    terms: undefined,
    settleColumns: undefined,
    allowsRepeats: false,
    fieldOf: (heading) => withPropertyName(byKey.get(headingKey(heading) || heading), heading),
  };
}

/** Our best guess at which column is which, if the table holds this kind of record. */
export function guessColumns(columns: Column[], kind: MappableKind, mapping?: Mapping): FileColumn[] {
  const format = mapping?.kind === kind ? mappedFormat(mapping) : PLAIN_TABLES[kind];
  return describeColumns(columns, locateColumns(matchColumns(format, columns)));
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
