import { refuse } from "@/platform/errors/refusal";
import { readNumber } from "@/platform/tables/cells";
import { headingKey, type HeadingScore, type Table } from "@/platform/tables/csv";
import { tableScore } from "@/platform/tables/read-table";
import { termOf } from "@/platform/tables/vocabulary";
import { isTotalRow } from "./total-row";

const SAMPLE_ROWS = 20;

/** The same for tables with the same headings, in any order. */
function shapeOf({ headings }: Table): string {
  return headings.map(headingKey).filter(Boolean).sort().join();
}

/** Tells records under headings that we do not know from a cover's labels, or from notes. */
function holdsRecords({ headings, rows }: Table): boolean {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const records = sample.filter(
    ({ cells }) =>
      cells.filter(Boolean).length > 2 &&
      cells.some((text) => readNumber(text, ".") ?? readNumber(text, ",")),
  );
  return headings.filter(Boolean).length > 2 && records.length * 2 > sample.length;
}

function tablesNamed<Found extends Table>(tables: Found[], names: string[], choices: string[]): Found[] {
  const key = (name = ""): string => name.trim().toLowerCase();
  const unknown = names.find((name) => !tables.some(({ sheet }) => key(sheet) === key(name)));
  if (unknown !== undefined) refuse("NO_SUCH_SHEET", "sheets", { value: unknown.slice(0, 80), choices });
  return tables.filter(({ sheet }) => names.some((name) => key(name) === key(sheet)));
}

function likelyTables<Found extends Table>(tables: Found[], score: HeadingScore): Found[] {
  const filled = tables.filter(({ rows }) => rows.length > 0);
  const likely = filled.filter((table) => tableScore(table, score) >= 1 || holdsRecords(table));
  if (likely.length > 0) return likely;
  const [best] = tables.toSorted((a, b) => tableScore(b, score) - tableScore(a, score));
  const alike = filled.filter((table) => best && shapeOf(table) === shapeOf(best));
  return alike.length > 0 || !best ? alike : [best];
}

/** A SKU or a name that is on two sheets, as when one has the retail prices and the other the trade's. */
function goodsOnSeveral(tables: Table[]): string | undefined {
  const sheetOf = new Map<string, Table>();
  for (const table of tables.length > 1 ? tables : []) {
    const terms = table.headings.map(termOf);
    const index = (["sku", "item", "name"] as const).map((term) => terms.indexOf(term)).find((at) => at >= 0);
    if (index === undefined || terms.includes("pricelist") || terms.includes("email")) return undefined;
    for (const row of table.rows) {
      const goods = row.cells[index];
      if (!goods || isTotalRow(row)) continue;
      if ((sheetOf.get(goods) ?? table) !== table) return goods;
      sheetOf.set(goods, table);
    }
  }
  return undefined;
}

/** The tables of a workbook that are read as one file. Where they have different headings, this asks. */
export function chooseSheets<Found extends Table>(
  tables: Found[],
  score: HeadingScore,
  names: string[] = [],
): Found[] {
  const namesOf = (some: Table[]): string[] => some.map(({ sheet = "" }) => sheet);
  const likely = likelyTables(tables, score);
  const chosen = names.length > 0 ? tablesNamed(tables, names, namesOf(tables)) : likely;
  const isOneShape = new Set(chosen.map(shapeOf)).size < 2;
  const repeated = isOneShape && names.length === 0 ? goodsOnSeveral(chosen) : undefined;
  if (repeated)
    refuse("AMBIGUOUS_SHEET_PRICES", undefined, { value: repeated.slice(0, 80), choices: namesOf(chosen) });
  if (isOneShape) return chosen;
  const offered = tables.filter((table) => likely.includes(table) || chosen.includes(table));
  return refuse("AMBIGUOUS_SHEET", undefined, { choices: namesOf(offered) });
}
