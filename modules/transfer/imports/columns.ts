import { storableText } from "@/platform/input/fields";
import { distinct } from "@/platform/values/collections";
import { HEADING_SEARCH_ROWS, type Table } from "@/platform/tables/csv";
import { type Term, termOf, termOfColumn } from "@/platform/tables/vocabulary";
import type { FileFormat } from "./file-format";
import { withoutPropertyName } from "./formats/property-columns";
import { rowOnSheet } from "./sheet-rows";
import type { FileColumn } from "./types";

/** How many of a column's cells are looked at to tell what it holds. */
const SAMPLE_SIZE = 50;

export interface Column {
  index: number;
  heading: string;
  /** The first of its cells that are not blank. */
  cells: string[];
  term: Term | undefined;
}

export interface ColumnMatch {
  column: Column;
  field: string;
  /** The format's own heading, a word from the vocabulary, or a word that could mean other things too. */
  fit: "own" | "term" | "vague";
}

const FITS: ColumnMatch["fit"][] = ["own", "term", "vague"];
const VAGUE_TERMS: (Term | undefined)[] = ["item", "quantity"];

export function columnsOf({ headings, rows }: { headings: string[]; rows: { cells: string[] }[] }): Column[] {
  return headings.map((heading, index) => {
    const cells: string[] = [];
    for (const row of rows) {
      const text = row.cells[index];
      if (text && cells.push(text) === SAMPLE_SIZE) break;
    }
    return { index, heading, cells, term: termOfColumn(heading, cells) };
  });
}

/** Every column that the format could read, the best fits first. */
export function matchColumns(format: FileFormat, columns: Column[]): ColumnMatch[] {
  const matches = columns.flatMap((column): ColumnMatch[] => {
    const own = format.fieldOf(column.heading);
    if (own) return [{ column, field: own, fit: "own" }];
    const field = column.term && format.terms?.[column.term];
    if (!field) return [];
    return [{ column, field, fit: VAGUE_TERMS.includes(termOf(column.heading)) ? "vague" : "term" }];
  });
  return matches.sort((a, b) => FITS.indexOf(a.fit) - FITS.indexOf(b.fit));
}

/** The position of each field's column. Of several, the best fit counts, and one that is blank gives way. */
export function locateColumns(matches: ColumnMatch[]): Map<string, number> {
  const filled = matches.filter(({ column, fit }) => column.cells.length > 0 && fit !== "vague");
  const located = new Map<string, number>();
  for (const { column, field } of [...filled, ...matches])
    if (!located.has(field)) located.set(field, column.index);
  return located;
}

export function unreadColumns(columns: Column[], located: Map<string, number>): Column[] {
  const read = new Set(located.values());
  return columns.filter(({ index, cells }) => cells.length > 0 && !read.has(index));
}

export function describeColumns(columns: Column[], located: Map<string, number>): FileColumn[] {
  const fields = new Map([...located].map(([field, index]) => [index, withoutPropertyName(field)]));
  return columns
    .filter(({ heading }) => heading)
    .map(({ heading, index, cells }) => ({
      heading: storableText(heading),
      field: fields.get(index) ?? null,
      example: storableText(cells[0]?.slice(0, 80) ?? ""),
    }));
}

/** A column's heading in a message. One that has none goes by its place. */
export function nameOfColumn({ heading, index }: Column): string {
  return storableText(heading).slice(0, 60) || `#${index + 1}`;
}

export function cellsIn({ rows }: Table, index: number | undefined): string[] {
  return rows.map(({ cells }) => cells[index ?? -1] ?? "");
}

/** The lines above the headings. */
export function titlesOf({ allRows, rows }: Table): string[] {
  const firstRow = rowOnSheet(rows[0]?.number ?? 0);
  const above = allRows.slice(0, HEADING_SEARCH_ROWS).filter(({ number }) => number < firstRow);
  return above
    .map(({ cells }) => distinct(cells).join(" ").trim())
    .filter(Boolean)
    .slice(0, -1);
}
