import type { Cell } from "@/platform/pdf/sheet";
import { type Paper, wide } from "./paper";

export interface Column extends Pick<Cell, "from" | "width" | "align"> {
  heading: string;
}

export interface TableRow {
  texts: string[];
  /** A heading above this row, which starts a group. */
  group?: string;
  hasTickBox?: boolean;
}

/** Room for a heading with a row below it. */
const START_HEIGHT = 60;

/** In Arabic or Hebrew text, "250 g" would otherwise be set as "g 250". */
function withMeasuresInOrder(text: string): string {
  if (!/[\p{Script=Arabic}\p{Script=Hebrew}]/u.test(text)) return text;
  return text.replace(/\b\d[\d.,]* ?\p{Script=Latin}+/gu, "\u2066$&\u2069");
}

export function cellsOf(columns: Column[], texts: string[], more?: Partial<Cell>): Cell[] {
  return columns.map(({ heading, ...place }, index) => ({
    ...place,
    text: withMeasuresInOrder(texts[index] ?? ""),
    ...more,
  }));
}

/** Its headings are repeated on each page. */
export function drawTable({ sheet }: Paper, columns: Column[], rows: TableRow[]): void {
  const headings = columns.map(({ heading }) => heading);
  sheet.makeRoom(START_HEIGHT);
  sheet.heading = cellsOf(columns, headings, { isMuted: true, size: 8.5 });
  sheet.row(...sheet.heading);
  sheet.rule();
  for (const { texts, group, hasTickBox } of rows) {
    if (group) {
      sheet.makeRoom(START_HEIGHT);
      sheet.row(wide(group, { isBold: true }));
    }
    const cells = cellsOf(columns, texts);
    if (hasTickBox) sheet.rowToTick(...cells);
    else sheet.row(...cells);
    sheet.rule();
  }
  sheet.heading = null;
}
