import { storableText } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { readNumber } from "@/platform/tables/cells";
import type { Table, TableRow } from "@/platform/tables/csv";
import { findTable, type FoundTable } from "./find-table";
import { FORMATS } from "./formats/known-formats";
import { productTable } from "./formats/products";
import { settleLayout } from "./layout";
import { mappedFormat, type Mapping } from "./mapping";
import type { ReadOptions } from "./read-options";
import { recognise } from "./recognise";
import { RowReader } from "./row-reader";
import type { FileFormat } from "./file-format";
import type { FileColumn, FileProblem, ImportFile } from "./types";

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
export function readImportTable(table: FoundTable, options: ReadOptions = {}): ImportFile {
  const { mapping } = options;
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
  const layout = settleLayout(table, format, columns, options);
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
