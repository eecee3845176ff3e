import type { RedirectRecord } from "@/modules/website/redirects/redirects";
import { REDIRECT_HEADINGS, type RedirectField } from "@/modules/transfer/imports/formats/redirects";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { cellsOf, type Columns, headingRow, numeric } from "./columns";

const COLUMNS: Columns<RedirectField, RedirectRecord> = [
  // Paths are stored decoded, so these characters must be escaped or importing would misread them.
  ["from", ({ from }) => from.replace(/[%?#]/g, encodeURIComponent)],
  ["to", ({ to }) => to],
  ["status", ({ status }) => numeric(status)],
];

/** Redirects in the layout that `import` reads. */
export async function* redirectRows(pages: AsyncIterable<RedirectRecord[]>): AsyncGenerator<TableCell[][]> {
  yield [headingRow(COLUMNS, REDIRECT_HEADINGS)];
  for await (const redirects of pages) yield redirects.map((redirect) => cellsOf(COLUMNS, redirect));
}
