import { distinct } from "@/platform/values/collections";
import { storableText } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { type DecimalMark, findDecimalMark, readNumber } from "@/platform/tables/cells";
import { MAX_COLUMNS, type Table, type TableRow } from "@/platform/tables/csv";
import { readTable } from "@/platform/tables/read-table";
import { customerTable } from "./formats/customers";
import { odoo } from "./formats/odoo";
import { odooPricelist, pricelistTable } from "./formats/pricelists";
import { productTable } from "./formats/products";
import { redirectTable } from "./formats/redirects";
import { shopify } from "./formats/shopify";
import { woocommerce } from "./formats/woocommerce";
import { mappedFormat, type Mapping } from "./mapping";
import { RowReader } from "./row-reader";
import type { FileFormat } from "./file-format";
import type { FileColumn, FileProblem, ImportFile } from "./types";

export const MAX_FILE_BYTES = 200 * 2 ** 20;

/** Answers to what a file can leave ambiguous. */
export interface ReadOptions {
  encoding?: string;
  decimalMark?: DecimalMark;
  mapping?: Mapping;
}

/** If two formats know equally many of a file's columns, the earlier wins, unless the file has the other's `hallmark`. */
const FORMATS: FileFormat[] = [
  shopify,
  pricelistTable,
  productTable,
  woocommerce,
  odoo,
  odooPricelist,
  customerTable,
  redirectTable,
];

function knownFields(format: FileFormat, headings: string[]): Set<string> {
  return new Set(distinct(headings.map(format.fieldOf)));
}

function recognise(
  headings: string[],
  formats: FileFormat[],
): { format: FileFormat; score: number } | undefined {
  const scored = formats.map((format) => {
    const fields = knownFields(format, headings);
    const score = fields.size + (format.hallmark && headings.includes(format.hallmark) ? 0.5 : 0);
    return { format, score: fields.size > 1 && format.recognises((field) => fields.has(field)) ? score : 0 };
  });
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
}

/** In an unknown format, a heading row is recognised by its short words, above a row of the same width. */
function likeness(headings: string[], below: string[]): number {
  const labels = distinct(headings.filter((heading) => /^(?=.*\p{Letter})[^;\t|]{1,60}$/u.test(heading)));
  const count = Math.min(labels.length, below.length);
  return count > 1 ? count / (MAX_COLUMNS + 1) : 0;
}

function locateColumns(format: FileFormat, headings: string[]): Map<string, number> {
  const columns = new Map<string, number>();
  headings.forEach((heading, index) => {
    const field = format.fieldOf(heading);
    if (!field) return;
    const earlier = headings[columns.get(field) ?? -1];
    if (earlier === undefined) columns.set(field, index);
    else if (!format.allowsRepeats || (earlier === heading && format.numbers.includes(field)))
      refuse("DUPLICATE_COLUMN", undefined, { column: heading });
  });
  return columns;
}

function describeColumns({ headings, rows }: Table, columns: Map<string, number>): FileColumn[] {
  const fields = new Map([...columns].map(([field, index]) => [index, field]));
  const top = rows.slice(0, 20);
  return headings.flatMap((heading, index) => {
    const example = top.find(({ cells }) => cells[index])?.cells[index]?.slice(0, 80) ?? "";
    return heading
      ? [{ heading: storableText(heading), field: fields.get(index) ?? null, example: storableText(example) }]
      : [];
  });
}

/** Drops a last row of totals, and notices a file that ends in the middle of a row. */
function checkEnd(table: Table): FileProblem[] {
  const last = table.rows.at(-1) ?? refuse("FILE_EMPTY");
  const [label = "", ...sums] = last.cells.filter(Boolean);
  if (
    /^(grand |sub)?(totals?|sum|summe|gesamt)\W*$/i.test(label) &&
    sums.every((text) => readNumber(text, ".") ?? readNumber(text, ",") ?? text.startsWith("="))
  ) {
    table.rows.pop();
    return [{ code: "TOTAL_ROW_SKIPPED", row: last.number }];
  }
  const isWhole = ({ cells }: TableRow): boolean => cells.length >= table.headings.length;
  const isCut =
    table.separator !== "" &&
    !isWhole(last) &&
    table.rows.length > 1 &&
    table.rows.slice(0, -1).every(isWhole);
  return isCut ? [{ code: "FILE_CUT_SHORT", row: last.number }] : [];
}

type FoundTable = Table & { assumedEncoding?: string };

export async function findTable(bytes: Buffer, { encoding, mapping }: ReadOptions = {}): Promise<FoundTable> {
  if (bytes.length > MAX_FILE_BYTES) refuse("TOO_BIG", undefined, { megabytes: MAX_FILE_BYTES / 2 ** 20 });
  const formats = mapping ? [mappedFormat(mapping), ...FORMATS] : FORMATS;
  return (
    (await readTable(
      bytes,
      (headings, below) => recognise(headings, formats)?.score ?? likeness(headings, below),
      encoding,
    )) ?? refuse("FORMAT_NOT_RECOGNISED")
  );
}

/** Our best guess at the columns of a table of products. */
export function suggestColumns(table: Table, mapping?: Mapping): FileColumn[] {
  return describeColumns(
    table,
    locateColumns(
      { ...(mapping ? mappedFormat(mapping) : productTable), numbers: [], allowsRepeats: true },
      table.headings,
    ),
  );
}

/** Recognises a table and reads it, without touching the database. */
export function readImportTable(table: FoundTable, { decimalMark, mapping }: ReadOptions = {}): ImportFile {
  const { format } =
    recognise(table.headings, mapping ? [mappedFormat(mapping)] : FORMATS) ??
    refuse("COLUMNS_NOT_RECOGNISED", undefined, {
      columns: table.headings
        .slice(0, 30)
        .map((heading) => storableText(heading).slice(0, 60))
        .join(", "),
    });
  const warnings = checkEnd(table);
  const columns = locateColumns(format, table.headings);
  if (table.assumedEncoding)
    warnings.unshift({ code: "ENCODING_ASSUMED", params: { encoding: table.assumedEncoding } });
  const typed = distinct(format.numbers.map((field) => columns.get(field))).flatMap((index) =>
    table.rows.flatMap(({ number, cells, isNumber }) =>
      /[.,]/.test(cells[index] ?? "") && !isNumber?.[index]
        ? [{ row: number, text: cells[index] ?? "" }]
        : [],
    ),
  );
  const layout = { table, columns, decimalMark: decimalMark ?? findDecimalMark(typed, table.separator) };
  const rows = table.rows.map((row) => new RowReader(layout, row));
  const contents = format.read(rows);
  return {
    format: format.name,
    contents,
    columns: describeColumns(table, columns),
    warnings: warnings.concat(rows.flatMap((row) => row.warnings)),
  };
}

export async function readImportFile(bytes: Buffer, options: ReadOptions = {}): Promise<ImportFile> {
  return readImportTable(await findTable(bytes, options), options);
}
