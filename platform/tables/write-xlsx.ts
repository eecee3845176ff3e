import { Zip, ZipDeflate } from "fflate";
import { escapeXml } from "../text/html";

/** A number that a spreadsheet should calculate with. Every other cell is text, and so keeps its leading zeros. */
export interface NumberText {
  number: string;
}
export type TableCell = string | NumberText;

/** The most that a spreadsheet's cell holds. */
export const MAX_CELL_LENGTH = 32_767;

const SCHEMAS = "http://schemas.openxmlformats.org";
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const SHEET_TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml";

const relation = (type: string, target: string): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="rId1" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/></Relationships>`;

const FIXED_PARTS = {
  "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="${SHEET_TYPES}.sheet.main+xml"/><Override PartName="/xl/worksheets/sheet1.xml" ContentType="${SHEET_TYPES}.worksheet+xml"/></Types>`,
  "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),
  "xl/_rels/workbook.xml.rels": relation("worksheet", "worksheets/sheet1.xml"),
  "xl/workbook.xml": `<workbook xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
};

export const XLSX_TYPE = `${SHEET_TYPES}.sheet`;

/** "A" for the first column, and "AA" after "Z". */
export function columnName(index: number): string {
  return (index >= 26 ? columnName(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

function cellXml(cell: TableCell, place: string): string {
  // A spreadsheet keeps fifteen digits of a number.
  if (typeof cell !== "string" && cell.number.replace(/\D/g, "").length <= 15)
    return `<c r="${place}"><v>${cell.number}</v></c>`;
  const text = (typeof cell === "string" ? cell : cell.number)
    .slice(0, MAX_CELL_LENGTH)
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Control}\ufffe\uffff]/giu,
      (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    );
  return text && `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${escapeXml(text)}</t></is></c>`;
}

/** A workbook of one sheet, written as its rows arrive. It has no way to hold a formula. */
export async function* xlsxBytes(batches: AsyncIterable<TableCell[][]>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const open = (name: string): ZipDeflate => {
    const part = new ZipDeflate(name, { level: 3 });
    zip.add(part);
    return part;
  };
  for (const [name, xml] of Object.entries(FIXED_PARTS)) open(name).push(Buffer.from(PROLOGUE + xml), true);
  const sheet = open("xl/worksheets/sheet1.xml");
  sheet.push(
    Buffer.from(
      `${PROLOGUE}<worksheet xmlns="${SCHEMAS}/spreadsheetml/2006/main"><sheetFormatPr defaultColWidth="20" defaultRowHeight="15"/><sheetData>`,
    ),
  );
  let count = 0;
  for await (const rows of batches) {
    sheet.push(
      Buffer.from(
        rows
          .map(
            (row) =>
              `<row r="${++count}">${row.map((cell, index) => cellXml(cell, columnName(index) + count)).join("")}</row>`,
          )
          .join(""),
      ),
    );
    yield* ready.splice(0);
  }
  sheet.push(Buffer.from("</sheetData></worksheet>"), true);
  zip.end();
  yield* ready;
}
