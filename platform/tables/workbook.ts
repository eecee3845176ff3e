import { unzipSync } from "fflate";
import { decimal } from "../numbers/decimal";
import { isRefusal, refuse } from "../errors/refusal";
import { MAX_COLUMNS } from "./csv";

/** A small file can unpack to a very large one. */
const MAX_EXPANSION = 200;
const MAX_UNPACKED_BYTES = 500 * 2 ** 20;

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

export interface SheetCell {
  text: string;
  /** Its text has a decimal point and no separators, whatever language the file is in. */
  isNumber: boolean;
  shown?: string;
}

export interface Sheet {
  name: string;
  rows: SheetCell[][];
}

export async function readWorkbook(bytes: Buffer, maxRows: number): Promise<SheetCell[][][]> {
  return (await readSheets(bytes, maxRows)).map(({ rows }) => rows);
}

/** Every visible sheet's rows. A number that is formatted with leading zeros keeps them, since it is a code. */
export async function readSheets(bytes: Buffer, maxRows: number): Promise<Sheet[]> {
  const { read } = await import("@e965/xlsx");
  try {
    refuseBomb(bytes);
    const book = read(bytes, {
      dense: true,
      cellDates: true,
      cellNF: true,
      cellFormula: false,
      cellHTML: false,
      sheetRows: maxRows,
      UTC: true,
    });
    const shown = book.SheetNames.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden);
    return shown.map((name) => ({
      name,
      rows: Array.from(book.Sheets[name]?.["!data"] ?? [], (row = []) =>
        Array.from(row.slice(0, MAX_COLUMNS + 1), (cell): SheetCell => {
          // A spreadsheet's times have no zone.
          if (cell?.v instanceof Date)
            return { text: cell.v.toISOString().replace(/T00:00:00\.000Z|\.\d+Z/, ""), isNumber: false };
          if (cell?.t !== "n" || /^0{2,}$/.test(String(cell.z)))
            return {
              text: String((cell?.t === "n" || cell?.t === "e" ? cell.w : cell?.v) ?? "").trim(),
              isNumber: false,
            };
          // A spreadsheet keeps fifteen digits. The rest is the noise of binary fractions.
          const value = decimal(Number(cell.v)).toSignificantDigits(15);
          const isPercent = String(cell.z)
            .replace(/"[^"]*"|\\./g, "")
            .includes("%");
          return {
            text: isPercent ? `${value.times(100).toFixed()}%` : value.toFixed(),
            isNumber: true,
            shown: cell.w,
          };
        }),
      ),
    }));
  } catch (error) {
    if (isRefusal(error)) throw error;
    return refuse("BROKEN_WORKBOOK");
  }
}
