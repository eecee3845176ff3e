import sanitizeHtml from "sanitize-html";
import { refuse } from "../errors/refusal";
import { plainText } from "../text/html";
import { MAX_COLUMNS } from "./csv";
import { BLANK_CELL } from "./sheet-cell";
import { MAX_SHEETS, type Sheet } from "./workbook";

const MAX_NESTING = 50;

/** A table whose closing tag is still to come. */
interface OpenTable {
  sheet: Sheet;
  /** For each column, the index of the last row that a cell from above reaches. */
  coveredUntil: number[];
  column: number;
  /** Undefined between cells. */
  content?: string;
}

/** Many systems' "Excel export" is a web page with a table in it. */
export function isHtml(text: string): boolean {
  return /^\s*<(!doctype|!--|\?xml|(html|head|meta|title|style|body|div|h\d|p|table)[\s>])/i.test(text);
}

/** Leaves well-formed tables and line breaks, with every entity decoded but those that markup needs. */
function tidy(html: string): string {
  const spans = ["colspan", "rowspan"];
  return sanitizeHtml(html, {
    allowedTags: ["table", "tr", "td", "th", "br", "p", "div"],
    allowedAttributes: { td: spans, th: spans },
  });
}

function spanIn(tag: string, name: "colspan" | "rowspan"): number {
  return Math.max(1, Number(new RegExp(`${name}="(\\d{1,6})"`).exec(tag)?.[1] ?? 1));
}

function openCell(table: OpenTable, tag: string): void {
  const { sheet, coveredUntil } = table;
  if (sheet.rows.length === 0) sheet.rows.push([]);
  const top = sheet.rows.length - 1;
  while ((coveredUntil[table.column] ?? -1) >= top) table.column++;
  const left = table.column;
  const right = left + spanIn(tag, "colspan") - 1;
  const bottom = top + spanIn(tag, "rowspan") - 1;
  if (left > MAX_COLUMNS) refuse("TOO_MANY_COLUMNS", undefined, { max: MAX_COLUMNS });
  for (let column = left; column <= Math.min(right, MAX_COLUMNS); column++) coveredUntil[column] = bottom;
  if (right > left || bottom > top) sheet.merges.push({ top, left, bottom, right });
  table.content = "";
}

function closeCell(table: OpenTable): void {
  const row = table.sheet.rows.at(-1);
  const text = table.content?.split("\0").map(plainText).filter(Boolean).join("\n");
  table.content = undefined;
  if (!row || !text) return;
  while (row.length < table.column) row.push(BLANK_CELL);
  row.push({ text, isNumber: false });
}

function newSheet(number: number): Sheet {
  if (number > MAX_SHEETS) refuse("TOO_MANY_SHEETS", undefined, { max: MAX_SHEETS });
  return { name: `Table ${number}`, isHidden: false, rows: [], merges: [], hiddenRows: new Set() };
}

/** Each table of a web page as a sheet. Every cell is text, so a code keeps its zeros and "1,234" is not guessed at. */
export function htmlSheets(html: string): Sheet[] {
  const sheets: Sheet[] = [];
  const open: OpenTable[] = [];
  for (const [token, slash, name] of tidy(html).matchAll(/<(\/?)(\w+)[^>]*>|[^<]+/g)) {
    const table = open.at(-1);
    if (name === "table" && !slash) {
      const sheet = newSheet(sheets.length + 1);
      sheets.push(sheet);
      if (open.push({ sheet, coveredUntil: [], column: 0 }) > MAX_NESTING) refuse("BROKEN_WORKBOOK");
    } else if (!table) continue;
    else if (name === "table") open.pop();
    else if (name === "tr") {
      if (!slash) table.sheet.rows.push([]);
      table.column = 0;
    } else if (name === "td" || name === "th") {
      if (slash) closeCell(table);
      else openCell(table, token);
    } else if (table.content !== undefined) table.content += name ? "\0" : token;
  }
  return sheets.length > 0 ? sheets : refuse("NO_TABLE_IN_PAGE");
}
