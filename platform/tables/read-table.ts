import { refuse } from "../errors/refusal";
import {
  HEADING_SEARCH_ROWS,
  headingCandidates,
  type HeadingScore,
  MAX_ROWS,
  readCsv,
  type Table,
  tableBelow,
} from "./csv";
import { decodeText } from "./decode";
import { isWorkbook, readWorkbook, type SheetCell } from "./workbook";

function fromSheets(sheets: SheetCell[][][], score: HeadingScore): Table | null {
  const candidates = sheets.flatMap((rows) =>
    headingCandidates(
      rows.slice(0, HEADING_SEARCH_ROWS).map((cells) => cells.map(({ text }) => text)),
      score,
    ).map((found) => ({ ...found, rows })),
  );
  const [best] = candidates.sort((a, b) => b.score - a.score);
  if (!best) return null;
  const rows = best.rows.map((cells, index) => ({
    number: index + 1,
    cells: cells.map(({ text }) => text),
    isNumber: cells.map(({ isNumber }) => isNumber),
  }));
  return tableBelow(best, rows, "");
}

/** The table in a CSV file or a workbook: the one whose headings score highest. Null if none scores. */
export async function readTable(
  bytes: Buffer,
  score: HeadingScore,
  encoding?: string,
): Promise<(Table & { assumedEncoding?: string }) | null> {
  if (isWorkbook(bytes))
    return fromSheets(await readWorkbook(bytes, HEADING_SEARCH_ROWS + MAX_ROWS + 1), score);
  const { text, assumedEncoding } = decodeText(bytes, encoding);
  if (text.trim() === "") refuse("FILE_EMPTY");
  const table = readCsv(text, score);
  return table && { ...table, assumedEncoding };
}
