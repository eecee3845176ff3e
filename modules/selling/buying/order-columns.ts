import { codeAt } from "@/platform/tables/cells";
import { resemblanceOf, type Term, termOf, termOfColumn } from "@/platform/tables/vocabulary";
import { distinct } from "@/platform/values/collections";
import { CODE_TERMS, isFigure, type OrderSheet, type QuantityTerms } from "./order-sheets";

/** How many of a sheet's rows are looked up in the catalogue to find its column of codes. */
const SAMPLED_ROWS = 50;
const MAX_CODE_LENGTH = 100;

/** The variant that each code names. It holds only codes that the shop has. */
export type KnownCodes = Map<string, number>;

export interface OrderColumns {
  /** A row's code is in the first of these that is not blank. Empty if that is uncertain. */
  codes: number[];
  /** "none" if the sheet is only a list of codes, and null if it is uncertain. */
  quantity: number | "none" | null;
}

export interface Column {
  index: number;
  heading: string;
  term: Term | undefined;
  /** Those that are not blank. */
  cells: string[];
  /** Its first rows, as codes. */
  sample: string[];
}

/** Those that have a heading or a cell. */
export function columnsOf({ headings, rows }: OrderSheet): Column[] {
  const filled: string[][] = (headings ?? []).map(() => []);
  for (const { cells } of rows) cells.forEach((cell, index) => cell && (filled[index] ??= []).push(cell));
  return filled.flatMap((cells, index) => {
    const heading = headings?.[index] ?? "";
    const sample = rows.slice(0, SAMPLED_ROWS).map((row) => codeAt(row, index));
    return heading || cells.length > 0 ? [{ index, heading, term: termOf(heading), cells, sample }] : [];
  });
}

function mayHoldCodes({ term }: Column): boolean {
  return !term || [...CODE_TERMS, "name", "description"].includes(term);
}

/** The cells to look up in the catalogue, from the top row down. */
export function possibleCodes(sheet: OrderSheet, most: number): string[] {
  const columns = columnsOf(sheet).filter(mayHoldCodes);
  const cells = sheet.rows
    .slice(0, SAMPLED_ROWS)
    .flatMap((_, row) => columns.map(({ sample }) => sample[row]));
  return distinct(cells)
    .filter((code) => code && code.length <= MAX_CODE_LENGTH)
    .slice(0, most);
}

function hitsOf({ sample }: Column, known: KnownCodes): number {
  return sample.filter((code) => known.has(code)).length;
}

/** 1, 2, 3 or 10, 20, 30, under any heading that does not say that they are codes. */
function countsUp({ term, cells }: Column): boolean {
  const figures = cells.filter(isFigure).map(Number);
  const isRun = (step: number): boolean => figures.every((figure, index) => figure === (index + 1) * step);
  return term !== "sku" && figures.length * 2 > cells.length && (isRun(1) || isRun(10));
}

/** Barcodes are figures too, but longer than any quantity. */
function hasFigures({ cells }: Column): boolean {
  return cells.some((cell) => isFigure(cell) && !/^\d{8,}$/.test(cell));
}

function looksLikePrices({ cells }: Column): boolean {
  const figures = cells.filter(isFigure);
  const hasCents = figures.length > 0 && figures.every((cell) => /[.,]\d\d$/.test(cell));
  return hasCents || figures.some((cell) => /[\p{Currency_Symbol}A-Z]/u.test(cell));
}

function disagree(columns: Column[], known: KnownCodes): boolean {
  return (columns[0]?.sample ?? []).some(
    (_, row) => distinct(columns.map(({ sample }) => known.get(sample[row] ?? ""))).length > 1,
  );
}

/** "Item" over names comes last, after a barcode. */
function surenessOf({ heading, term, cells }: Column): number {
  return term === "sku" ? 3 : termOfColumn(heading, cells) === "sku" ? 2 : Number(term === "barcode");
}

function codesUnderHeadings(columns: Column[], known: KnownCodes): Column[] {
  const candidates = columns.filter((column) => mayHoldCodes(column) && !countsUp(column));
  const matching = candidates.filter((column) => hitsOf(column, known) > 0);
  // A product's name may happen to be another's SKU, so names count only where no surer column matches.
  const hasSure = matching.some((column) => surenessOf(column) > 0);
  const named = candidates
    .filter((column) => surenessOf(column) > 0 || (column.term === "item" && !hasSure))
    .sort((a, b) => hitsOf(b, known) - hitsOf(a, known) || surenessOf(b) - surenessOf(a));
  const [best] = named;
  if (best && (matching.length === 0 || matching.includes(best))) return disagree(named, known) ? [] : named;
  // The shop's codes are under a heading that is not known. Short figures may be codes only by chance.
  const [only] = matching;
  return only && matching.length === 1 && !hasFigures(only) ? [only] : [];
}

/** A column that a buyer has filled in here and there, beside one that the seller has filled in throughout. */
function looksFilledIn(column: Column, beside: Column, rowCount: number): boolean {
  const isUnknown = !column.term && !resemblanceOf(column.heading, column.cells);
  return isUnknown && hasFigures(column) && column.cells.length < rowCount && beside.cells.length >= rowCount;
}

function quantityUnderHeadings(columns: Column[], terms: QuantityTerms, rowCount: number): Column | null {
  const [best, rival] =
    terms
      .map((group) => columns.filter(({ term }) => term && group.includes(term)))
      .find((found) => found.length > 0) ?? [];
  if (!best || rival) return null;
  const isLineNumber = (column: Column): boolean =>
    column.term === "lineNumber" || (column.index === 0 && countsUp(column));
  const others = columns.filter((column) => column !== best && !isLineNumber(column));
  // "Units" is as often the size of a pack, so it counts only where no other column could be meant.
  const isInDoubt =
    best.term === "units"
      ? others.some((column) => hasFigures(column) || (!column.term && column.cells.length === 0))
      : best.term === "quantity" && others.some((column) => looksFilledIn(column, best, rowCount));
  return isInDoubt ? null : best;
}

function codeWithoutHeadings(columns: Column[], known: KnownCodes): Column | undefined {
  const matching = columns
    .filter((column) => hitsOf(column, known) > 0)
    .sort((a, b) => hitsOf(b, known) - hitsOf(a, known));
  const [first] = columns;
  // Typed lines start with the code. Further right, short figures may be codes only by chance.
  const isTyped = columns.length <= 2 && matching.every((column) => column === first || hasFigures(column));
  if (isTyped && first && matching.includes(first)) return first;
  if (matching.length === 0) return columns.length <= 2 ? first : columns.find((column) => !countsUp(column));
  const sure = matching.filter((column) => column === first || !column.sample.every(isShortFigure));
  return disagree(sure, known) ? undefined : sure[0];
}

function isShortFigure(code: string): boolean {
  return code === "" || /^[1-9]\d{0,3}$/.test(code);
}

function columnsWithoutHeadings(all: Column[], known: KnownCodes): OrderColumns {
  const [first] = all;
  const isNumbered = first !== undefined && first.cells.length > 1 && countsUp(first);
  const columns = isNumbered && all.length > 2 ? all.slice(1) : all;
  const code = codeWithoutHeadings(columns, known);
  if (!code) return { codes: [], quantity: null };
  const others = columns.filter((column) => column !== code);
  const [figures, rival] = others.filter(hasFigures);
  const quantity = figures ?? others.find(({ index }) => index > code.index);
  // Figures alone, right of a blank column, are more likely quantities whose codes are missing.
  if (!quantity) return { codes: code.index > 0 && hasFigures(code) ? [] : [code.index], quantity: "none" };
  // One typed line such as "ROSE 1.25" is a weight. A column of them is more likely prices.
  const mayBePrices = looksLikePrices(quantity) && (quantity.cells.length > 1 || all.length > 2);
  const isInDoubt = rival !== undefined || mayBePrices || (isNumbered && quantity === first);
  return { codes: [code.index], quantity: isInDoubt ? null : quantity.index };
}

/** Finds a sheet's codes and quantities by its headings, its cells and the catalogue. It leaves open what is in doubt. */
export function findColumns(sheet: OrderSheet, terms: QuantityTerms, known: KnownCodes): OrderColumns {
  const columns = columnsOf(sheet);
  if (!sheet.headings) return columnsWithoutHeadings(columns, known);
  const codes = codesUnderHeadings(columns, known);
  const rowCount = codes[0]?.cells.length ?? sheet.rows.length;
  const rest = columns.filter((column) => !codes.includes(column));
  return {
    codes: codes.map(({ index }) => index),
    quantity: quantityUnderHeadings(rest, terms, rowCount)?.index ?? null,
  };
}

/** Headings that the vocabulary lacks are still headings: a row of words just above the first code. */
export function withUnknownHeadings(sheet: OrderSheet, known: KnownCodes): OrderSheet {
  if (sheet.headings) return sheet;
  const start = sheet.rows
    .slice(0, SAMPLED_ROWS)
    .findIndex((row) => row.cells.some((_, index) => known.has(codeAt(row, index))));
  const above = sheet.rows[start - 1]?.cells ?? [];
  const isWords = above.filter(Boolean).length > 1 && !above.some((cell) => /\d/.test(cell));
  return isWords ? { ...sheet, headings: above, rows: sheet.rows.slice(start) } : sheet;
}

/** Whether anything speaks for an order on this sheet: the shop's codes or a heading for them, and room for quantities. */
export function mayHoldOrder(sheet: OrderSheet, terms: QuantityTerms, known: KnownCodes): boolean {
  const columns = columnsOf(sheet);
  const hasCodes = columns.some((column) => hitsOf(column, known) > 0);
  if (!sheet.headings) return hasCodes;
  const isQuantity = ({ term }: Column): boolean => term !== undefined && terms.flat().includes(term);
  if (columns.some(isQuantity))
    return hasCodes || columns.some(({ term }) => term && CODE_TERMS.includes(term));
  const isOpen = (column: Column): boolean =>
    !column.term && hasFigures(column) && resemblanceOf(column.heading, column.cells) !== "price";
  return hasCodes && columns.some(isOpen);
}
