import type { RedirectRecord } from "@/modules/website/redirects/redirects";
import { REDIRECT_HEADINGS, type RedirectField } from "@/modules/transfer/imports/formats/redirects";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { cellsOf, type Columns, headingRow, numeric } from "./columns";

const COLUMNS: Columns<RedirectField, RedirectRecord> = [
  // A path is stored decoded, and these signs would mean something else when it is read again.
  ["from", ({ from }) => from.replace(/[%?#]/g, encodeURIComponent)],
  ["to", ({ to }) => to],
  ["status", ({ status }) => numeric(status)],
];

/** As `import` reads them. */
export async function* redirectRows(pages: AsyncIterable<RedirectRecord[]>): AsyncGenerator<TableCell[][]> {
  yield [headingRow(COLUMNS, REDIRECT_HEADINGS)];
  for await (const redirects of pages) yield redirects.map((redirect) => cellsOf(COLUMNS, redirect));
}
