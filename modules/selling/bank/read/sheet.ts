import { isValidIBAN } from "ibantools";
import { refuse } from "@/platform/errors/refusal";
import { headingKey, type TableRow } from "@/platform/tables/csv";
import { readTable } from "@/platform/tables/read-table";
import { fingerprint } from "@/platform/values/fingerprint";
import { headingScore, looksLikeEntry } from "./columns";
import { accountText, MAX_ENTRIES } from "./entry";

/** A statement that came as CSV or as a workbook. */
export interface Sheet {
  /** Blank in a file that has none. */
  headings: string[];
  rows: TableRow[];
  /** The same for every file that a bank lays out in this way. Blank without headings. */
  layout: string;
  /** The IBAN in the title lines, if there is one. */
  account: string;
}

export async function readSheet(bytes: Buffer, encoding?: string): Promise<Sheet> {
  const table = (await readTable(bytes, headingScore, encoding)) ?? refuse("NOT_A_BANK_STATEMENT");
  const hasHeadings = !looksLikeEntry(table.headings);
  const rows = hasHeadings ? table.rows : table.allRows.filter(({ cells }) => cells.some(Boolean));
  if (rows.length > MAX_ENTRIES) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ENTRIES });
  const titles = table.allRows.filter(({ number }) => number < (rows[0]?.number ?? 0));
  return {
    headings: hasHeadings ? table.headings : table.headings.map(() => ""),
    rows,
    layout: hasHeadings ? fingerprint(table.headings.map(headingKey).join()) : "",
    account: titles.flatMap(({ cells }) => cells.map(accountText)).find((cell) => isValidIBAN(cell)) ?? "",
  };
}
