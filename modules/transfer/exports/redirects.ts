import type { RedirectRecord } from "@/modules/website/redirects/redirects";
import { typedSource } from "@/modules/website/redirects/source";
import { REDIRECT_HEADINGS, type RedirectField } from "@/modules/transfer/imports/formats/redirects";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { cellsOf, type Columns, headingRow, numeric } from "./columns";

/** Paths are stored decoded, so some characters must be escaped or importing would misread them. */
function typedFrom(from: string): string {
  const [path = "", query] = from.split(/\?(?=[^?]*=)(.*)/);
  return typedSource({ path, params: query?.split("&") ?? [] });
}

const COLUMNS: Columns<RedirectField, RedirectRecord> = [
  ["from", ({ from }) => typedFrom(from)],
  ["to", ({ to }) => to],
  ["status", ({ status }) => numeric(status)],
];

/** Redirects in the layout that `import` reads. */
export async function* redirectRows(pages: AsyncIterable<RedirectRecord[]>): AsyncGenerator<TableCell[][]> {
  yield [headingRow(COLUMNS, REDIRECT_HEADINGS)];
  for await (const redirects of pages) yield redirects.map((redirect) => cellsOf(COLUMNS, redirect));
}
