import { describeProblem } from "@/platform/language/i18n";
import type { ImportReport, ReportedProblem } from "./report";
import type { FileSheet } from "./types";

/**
 * Everything in an import names its place by one row number. Where several sheets are read as one file, each sheet's
 * rows are numbered from a multiple of this, and the report turns them back into a sheet and a row.
 */
const SHEET_SPAN = 1_000_000;

/** `sheetIndex` counts through the file's `sheets`. */
export function rowInFile(sheetIndex: number, row: number): number {
  return (sheetIndex + 1) * SHEET_SPAN + row;
}

export function rowOnSheet(row: number): number {
  return row % SHEET_SPAN;
}

function sheetOfRow(row: number, sheets: FileSheet[]): string | undefined {
  return sheets[Math.floor(row / SHEET_SPAN) - 1]?.name;
}

/** A row as a sentence names it: 3, or "3 (Roses)". */
export function rowLabel(row: number, sheets: FileSheet[] = []): number | string {
  const sheet = sheetOfRow(row, sheets);
  return sheet === undefined ? row : `${rowOnSheet(row)} (${sheet})`;
}

function placed<Item extends { row?: number | null }>(item: Item, sheets: FileSheet[]): Item {
  const sheet = item.row ? sheetOfRow(item.row, sheets) : undefined;
  return item.row && sheet !== undefined ? { ...item, row: rowOnSheet(item.row), sheet } : item;
}

function placedProblem(problem: ReportedProblem, sheets: FileSheet[]): ReportedProblem {
  const first = problem.params?.first;
  if (typeof first !== "number") return placed(problem, sheets);
  const params = { ...problem.params, first: rowLabel(first, sheets) };
  return placed({ ...problem, params, message: describeProblem({ code: problem.code, params }) }, sheets);
}

/** Lists a workbook's sheets in its report, and gives each row that the report names its sheet. */
export function withSheets(report: ImportReport, sheets: FileSheet[] = []): ImportReport {
  if (sheets.length === 0) return report;
  return {
    ...report,
    sheets,
    changes: report.changes.map((change) => placed(change, sheets)),
    surprises: report.surprises.map((surprise) => ({
      ...surprise,
      examples: surprise.examples.map((example) => placed(example, sheets)),
    })),
    errors: report.errors.map((problem) => placedProblem(problem, sheets)),
    warnings: report.warnings.map((problem) => placedProblem(problem, sheets)),
  };
}
