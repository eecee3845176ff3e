import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { unzipSync } from "fflate";
import { isRefusal, refuse } from "../errors/refusal";
import { MAX_COLUMNS } from "./csv";
import { cellReader, type SheetCell, uncalculatedCell } from "./sheet-cell";

/** A small file can unpack to a very large one. */
const MAX_EXPANSION = 200;
const MAX_UNPACKED_BYTES = 500 * 2 ** 20;
export const MAX_SHEETS = 200;

/** Cells that are merged into one. Its edges are indexes, and are part of it. */
export interface Merge {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Sheet {
  name: string;
  isHidden: boolean;
  rows: SheetCell[][];
  merges: Merge[];
  /** Their indexes. */
  hiddenRows: Set<number>;
}

export interface SheetOptions {
  /** Rows below these are not read. */
  maxRows: number;
  /** It takes longer, since every style is then read. */
  findsHiddenRows?: boolean;
}

export function isWorkbook(bytes: Buffer): boolean {
  return /^(504b0304|d0cf11e0)/.test(bytes.subarray(0, 4).toString("hex"));
}

function refuseBomb(bytes: Buffer): void {
  if (bytes[0] !== 0x50) return;
  let size = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => ((size += originalSize), false) });
  const most = Math.min(MAX_UNPACKED_BYTES, Math.max(2 ** 24, bytes.length * MAX_EXPANSION));
  if (size > most) refuse("TOO_BIG", undefined, { megabytes: Math.round(most / 2 ** 20) });
}

function gridOf(sheet: WorkSheet | undefined): (CellObject[] | undefined)[] {
  return sheet?.["!data"] ?? [];
}

/** Some programs store 0 as every formula's result, and ask the spreadsheet to calculate when it opens the file. */
function hasStandInResults(book: WorkBook): boolean {
  const settings = book.Workbook as { CalcPr?: { fullCalcOnLoad?: unknown } } | undefined;
  return (
    /^(1|true)$/.test(String(settings?.CalcPr?.fullCalcOnLoad)) &&
    Object.values(book.Sheets).every((sheet) =>
      gridOf(sheet).every((row) => !row?.some((cell) => cell?.f && cell.v)),
    )
  );
}

/** Formatting alone makes cells and rows, far beyond the last that hold anything. */
function withoutBlankEnd<Item>(items: Item[], isFilled: (item: Item) => boolean): Item[] {
  items.length = items.findLastIndex(isFilled) + 1;
  return items;
}

function sheetsOf(book: WorkBook): Sheet[] {
  if (book.SheetNames.length > MAX_SHEETS) refuse("TOO_MANY_SHEETS", undefined, { max: MAX_SHEETS });
  const readCell = cellReader();
  const isUncalculated = hasStandInResults(book);
  const readRow = (row: CellObject[] = []): SheetCell[] =>
    withoutBlankEnd(
      Array.from(row.slice(0, MAX_COLUMNS + 1), (cell) =>
        isUncalculated && cell?.f ? uncalculatedCell(cell) : readCell(cell),
      ),
      ({ text }) => text !== "",
    );
  return book.SheetNames.map((name, index) => {
    const sheet = book.Sheets[name];
    const isHidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden);
    const rows = Array.from(isHidden ? [] : gridOf(sheet), (row) => readRow(row));
    return {
      name,
      isHidden,
      rows: withoutBlankEnd(rows, (row) => row.length > 0),
      merges: (sheet?.["!merges"] ?? []).map(({ s, e }) => ({
        top: s.r,
        left: s.c,
        bottom: e.r,
        right: e.c,
      })),
      hiddenRows: new Set(sheet?.["!rows"]?.flatMap((row, at) => (row?.hidden ? [at] : []))),
    };
  });
}

/** Every sheet of a workbook, which comes as its bytes or, where it is XML, as its text. A hidden one has no rows. */
export async function readSheets(source: Buffer | string, options: SheetOptions): Promise<Sheet[]> {
  const { read } = await import("@e965/xlsx");
  try {
    if (typeof source !== "string") refuseBomb(source);
    const book = read(source, {
      type: typeof source === "string" ? "string" : "buffer",
      dense: true,
      cellDates: true,
      cellNF: true,
      cellFormula: true,
      cellHTML: false,
      cellStyles: options.findsHiddenRows,
      // Without these, a formula with no stored result would be left out.
      sheetStubs: true,
      sheetRows: options.maxRows,
      UTC: true,
    });
    return sheetsOf(book);
  } catch (error) {
    if (isRefusal(error)) throw error;
    return refuse("BROKEN_WORKBOOK");
  }
}
