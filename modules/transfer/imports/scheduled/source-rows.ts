import type { SourceResult } from "@/modules/transfer/databases/read-source";
import { refuse } from "@/platform/errors/refusal";
import { headingKey, type Table } from "@/platform/tables/csv";
import { columnsOf, matchColumns } from "../columns";
import type { FileFormat } from "../file-format";
import { headingLookup } from "../formats/headings";
import type { FileProblem } from "../types";

export const MAX_EXTERNAL_ID_LENGTH = 200;

/** What stands before "/id" in a heading, in our words and in Odoo's. */
const LINK_HEADINGS = {
  category: ["Category", "Product category", "categ_id", "category_id", "public_categ_ids"],
  product: ["Product", "Product template", "product_tmpl_id"],
  variant: ["Variant", "Product variant", "product_id", "variant_id"],
  pricelist: ["Pricelist", "pricelist_id", "property_product_pricelist"],
  basePricelist: ["Base pricelist", "Other pricelist", "base_pricelist_id"],
};

export type LinkName = keyof typeof LINK_HEADINGS;

const linkNamed = headingLookup(LINK_HEADINGS);
const LINK_SUFFIX = /\s*[/:]\s*(?:external )?id$/i;
const RULE_PREFIX = /^(?:item_ids|pricelist (?:items|rules))\//i;

/** These go by their codes, such as "DE" or Odoo's "base.de", which the readers know. */
const CODED = /^(?:country|currency)(?:_id)?$/i;

export interface SourceRow {
  /** From 1. */
  number: number;
  /** The first column. */
  id: string;
  /** A link with no column is undefined. */
  links: Partial<Record<LinkName, string>>;
  /** One for each of `headings`. */
  cells: string[];
}

/** A query's rows, with their ids and links set apart from the columns that the importer reads. */
export interface SourceRows {
  idHeading: string;
  /** Whether the first column is also a field or a link, as "sku" is. */
  isIdRead: boolean;
  linkHeadings: Partial<Record<LinkName, string>>;
  headings: string[];
  isNumber: boolean[];
  rows: SourceRow[];
  errors: FileProblem[];
  warnings: FileProblem[];
}

export interface Layout {
  /** The formats that may read the rows. */
  formats: FileFormat[];
  links: LinkName[];
  /** Turns a heading into one that the formats know. */
  translate?(heading: string): string;
}

function linkOf(heading: string, { links }: Layout): LinkName | undefined {
  const bare = heading.replace(RULE_PREFIX, "");
  if (!LINK_SUFFIX.test(bare)) {
    // "category_id" and "Product ID" say the same without the slash.
    const [, name = ""] = /^(category|product|variant|pricelist)id$/.exec(headingKey(bare)) ?? [];
    return links.find((link) => link === name);
  }
  const name = bare.replace(LINK_SUFFIX, "");
  if (CODED.test(name)) return undefined;
  return (
    links.find((link) => link === linkNamed(name)) ??
    refuse("SQL_LINK_UNKNOWN", undefined, { column: heading })
  );
}

function fieldsOf(table: { headings: string[]; rows: { cells: string[] }[] }, format: FileFormat): string[] {
  return matchColumns(format, columnsOf(table)).map(({ field }) => field);
}

function idProblem(id: string, row: number, column: string): FileProblem | undefined {
  if (!id) return { code: "REQUIRED", row, column };
  if (id.length <= MAX_EXTERNAL_ID_LENGTH) return undefined;
  return { code: "TOO_LONG", row, column, params: { max: MAX_EXTERNAL_ID_LENGTH } };
}

/** Rows without a usable id stay, with an error, so that the record that they are part of is left out whole. */
export function splitColumns(result: SourceResult, layout: Layout): SourceRows {
  const columns = result.columns.map(({ name, isNumber }, index) => {
    const link = linkOf(name, layout);
    const heading = name.replace(LINK_SUFFIX, "");
    return { name, heading: layout.translate?.(heading) ?? heading, isNumber, index, link };
  });
  const [first = refuse("SQL_COLUMNS_UNCLEAR", undefined, { columns: "" })] = columns;
  const sample = { headings: [first.heading], rows: result.rows.slice(0, 50).map((cells) => ({ cells })) };
  const isFirstRead = layout.formats
    .flatMap((format) => fieldsOf(sample, format))
    .some((field) => !/^(id|externalId|databaseId)$/.test(field));
  const linked = columns.filter(({ link }) => link);
  const repeat = linked.find(({ link }, place) => linked.findIndex((other) => other.link === link) < place);
  if (repeat) refuse("DUPLICATE_COLUMN", undefined, { column: repeat.name });
  const read = columns.filter(
    ({ name, link, index }) => !link && name.toLowerCase() !== "none" && (index > 0 || isFirstRead),
  );
  const rows = result.rows.map((values, place) => ({
    number: place + 1,
    id: values[0] ?? "",
    links: Object.fromEntries(
      linked.map(({ link = "", index }) => [link, values[index]?.slice(0, MAX_EXTERNAL_ID_LENGTH)]),
    ),
    cells: read.map(({ index }) => values[index] ?? ""),
  }));
  return {
    idHeading: first.name,
    isIdRead: isFirstRead || first.link !== undefined,
    linkHeadings: Object.fromEntries(linked.map(({ link = "", name }) => [link, name])),
    headings: read.map(({ heading }) => heading),
    isNumber: read.map(({ isNumber }) => isNumber),
    rows,
    errors: rows.flatMap(({ id, number }) => idProblem(id, number, first.name) ?? []),
    warnings: [],
  };
}

/** The position of the column that a format reads as one of these fields, or -1. */
export function findColumn(source: SourceRows, formats: FileFormat[], ...fields: string[]): number {
  const columns = columnsOf({ headings: source.headings, rows: source.rows.slice(0, 50) });
  const matches = formats.flatMap((format) => matchColumns(format, columns));
  return matches.find(({ field }) => fields.includes(field))?.column.index ?? -1;
}

/** As `findColumn`, but adds a blank column under this heading if there is none. */
export function ensureColumn(source: SourceRows, formats: FileFormat[], heading: string): number {
  const fields = formats.flatMap((format) => fieldsOf({ headings: [heading], rows: [] }, format));
  const found = findColumn(source, formats, ...fields);
  if (found >= 0) return found;
  for (const { cells } of source.rows) cells.push("");
  source.isNumber.push(false);
  return source.headings.push(heading) - 1;
}

export function isRecognised(source: SourceRows, formats: FileFormat[]): boolean {
  return formats.some((format) => {
    const fields = fieldsOf({ headings: source.headings, rows: source.rows.slice(0, 50) }, format);
    return format.recognises((field) => fields.includes(field));
  });
}

export function toTable({ headings, isNumber, rows }: SourceRows): Table {
  const tableRows = rows.map(({ number, cells }) => ({ number, cells, isNumber }));
  return { separator: "", headings, rows: tableRows, allRows: tableRows };
}
