import { distinct, groupBy } from "@/platform/values/collections";
import { refuse } from "@/platform/errors/refusal";
import { type HeadingScore, MAX_COLUMNS, type Table } from "@/platform/tables/csv";
import { resemblanceOf, type Term } from "@/platform/tables/vocabulary";
import {
  cellsIn,
  type Column,
  columnsOf,
  locateColumns,
  matchColumns,
  nameOfColumn,
  unreadColumns,
} from "./columns";
import type { FileFormat } from "./file-format";
import { customerTable } from "./formats/customers";
import { FORMATS } from "./formats/known-formats";
import { pricelistTable } from "./formats/pricelists";
import { mappedFormat } from "./mapping";
import type { ReadOptions } from "./read-options";
import { headingsWithTierRows } from "./tier-columns";

/** Just under a heading of the format's own, so that the vocabulary loses a tie. */
const TERM_SCORE = 0.99;

const PRICELIST_TERMS: Term[] = ["floor", "ceiling", "startsAt", "endsAt", "percentOff", "customer"];
const NOT_OF_CUSTOMERS: Term[] = ["price", "stock", "barcode", "quantity", "orderQuantity", "order"];

const NOTES = /^(notes?|comments?|remarks?|bemerkung)$/i;
const LIKE_A_LIST = /\b(tier|level|list|tariff?|class|band)\b/i;

function isUnmistakable({ source, sharesHeadings }: FileFormat): boolean {
  return Boolean(source) && !sharesHeadings;
}

function scoreOf(format: FileFormat, columns: Column[]): number {
  const matches = matchColumns(format, columns);
  const scores = new Map(matches.reverse().map(({ field, fit }) => [field, fit === "own" ? 1 : TERM_SCORE]));
  if (scores.size < 2 || !format.recognises((field) => scores.has(field))) return 0;
  const hallmark = columns.some(({ heading }) => heading === format.hallmark) ? 0.5 : 0;
  return [...scores.values()].reduce((all, one) => all + one, hallmark);
}

/** The formats that could read these columns, the likeliest first. */
function fittingFormats(columns: Column[], formats: FileFormat[]): { format: FileFormat; score: number }[] {
  return formats
    .map((format) => ({ format, score: scoreOf(format, columns) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => Number(isUnmistakable(b.format)) - Number(isUnmistakable(a.format)) || b.score - a.score);
}

/** In an unknown format, a heading row is recognised by its short words, above a row of the same width. */
function likeness(headings: string[], below: string[]): number {
  const labels = distinct(headings.filter((heading) => /^(?=.*\p{Letter})[^;\t|]{1,60}$/u.test(heading)));
  const count = Math.min(labels.length, below.length);
  return count > 1 ? count / (MAX_COLUMNS + 1) : 0;
}

/** One or more for the headings of a format that we know, and less than one for a row that only looks like headings. */
export function headingScore(options: ReadOptions): HeadingScore {
  const { mapping } = options;
  const formats = mapping ? [mappedFormat(mapping), ...FORMATS] : FORMATS;
  return (headings, below) => {
    const columns = columnsOf({
      headings: headingsWithTierRows(headings, options),
      rows: [{ cells: below }],
    });
    const [best] = fittingFormats(columns, formats);
    return best?.score ?? likeness(headings, below);
  };
}

export function likeliestKind(columns: Column[]): FileFormat["kind"] | undefined {
  if (columns.some(({ term }) => term === "pricelist")) return "pricelists";
  return fittingFormats(columns, FORMATS)[0]?.format.kind;
}

function withTerm(columns: Column[], terms: Term[]): Column | undefined {
  return columns.find(({ term, cells }) => term && terms.includes(term) && cells.length > 0);
}

/** The column of quantities in a file that gives one SKU several prices, each for another quantity. */
function tierColumn(table: Table, columns: Column[]): Column | undefined {
  const quantity = withTerm(columns, ["minimum", "quantity"]);
  const sku = withTerm(columns, ["sku"]);
  const price = withTerm(columns, ["price"]);
  if (!quantity || !sku || !price) return undefined;
  const names = cellsIn(table, withTerm(columns, ["name"])?.index);
  const prices = cellsIn(table, price.index);
  const quantities = cellsIn(table, quantity.index);
  const skus = cellsIn(table, sku.index);
  const rowsOfGoods = groupBy(
    [...skus.keys()].filter((row) => skus[row]),
    (row) => `${skus[row]}\n${names[row]}`,
  );
  const differ = (rows: number[], cells: string[]): boolean =>
    new Set(rows.map((row) => cells[row])).size > 1;
  const hasTiers = [...rowsOfGoods.values()].some((rows) => differ(rows, prices) && differ(rows, quantities));
  return hasTiers ? quantity : undefined;
}

/** Prices with little else could be rules: beside a quantity, or beside a word that may name their list. */
function ruleColumn(columns: Column[], unread: Column[]): Column | undefined {
  if (!withTerm(columns, ["price"]) || withTerm(columns, ["cost", "multiple", "barcode"])) return undefined;
  const labels = unread.filter(({ term, heading, cells }) => !term && !resemblanceOf(heading, cells));
  if (!withTerm(columns, ["name", "description"]))
    return (
      labels.find(({ heading }) => !NOTES.test(heading)) ??
      withTerm(columns, ["minimum", "maximum", "quantity"])
    );
  const list = labels.find(({ index, heading }) => index === 0 || LIKE_A_LIST.test(heading));
  return withTerm(columns, ["minimum", "maximum"]) && list;
}

function askKind(column: Column, choices: FileFormat["kind"][]): never {
  return refuse("AMBIGUOUS_KIND", undefined, { column: nameOfColumn(column), choices: distinct(choices) });
}

/** Tables of every kind have a name and a code, so the kind goes by the columns that only one of them has. */
function settleKind(
  table: Table,
  columns: Column[],
  [best, ...others]: [FileFormat, ...FileFormat[]],
): FileFormat {
  const fitting = [best, ...others];
  const kinds = fitting.map(({ kind }) => kind);
  if (fitting.includes(customerTable) && withTerm(columns, ["email"])) {
    const stray = withTerm(columns, NOT_OF_CUSTOMERS);
    return stray ? askKind(stray, kinds) : customerTable;
  }
  const stock = withTerm(columns, ["stock"]);
  const pricelist = columns.find(({ term }) => term === "pricelist");
  if (pricelist && fitting.includes(pricelistTable))
    return stock ? askKind(pricelist, ["products", "pricelists"]) : pricelistTable;
  const products = fitting.find(({ kind }) => kind === "products");
  if (!products) return best;
  if (stock) return products;
  const unread = unreadColumns(columns, locateColumns(matchColumns(products, columns)));
  const ofPricelist =
    withTerm(unread, PRICELIST_TERMS) ?? tierColumn(table, columns) ?? ruleColumn(columns, unread);
  return ofPricelist && fitting.includes(pricelistTable)
    ? askKind(ofPricelist, ["products", "pricelists"])
    : products;
}

/** The format that a table is in. Where it could hold two kinds of record, this asks. */
export function recognise(table: Table, columns: Column[], { kind, mapping }: ReadOptions): FileFormat {
  const formats = mapping
    ? [mappedFormat(mapping)]
    : FORMATS.filter((format) => !kind || format.kind === kind);
  const [best, ...others] = fittingFormats(columns, formats).map(({ format }) => format);
  if (!best)
    refuse("COLUMNS_NOT_RECOGNISED", undefined, {
      columns: columns.slice(0, 30).map(nameOfColumn).join(", "),
    });
  return kind || mapping || isUnmistakable(best) ? best : settleKind(table, columns, [best, ...others]);
}
