import { z } from "zod";
import type { RedirectRecord } from "@/modules/website/redirects/redirects";
import { refreshProductIndex } from "@/modules/storefront/listing/index-products";
import type { Actor } from "@/platform/access/access";
import { type Listed, type ListQuery, ROWS_AT_ONCE } from "@/platform/lists/browse";
import { distinct } from "@/platform/values/collections";
import { type DecimalSource, decimalText, parseDecimal } from "@/platform/numbers/decimal";
import { parseInput } from "@/platform/input/parse";
import { TABLE_FORMATS, TABLE_TYPES, tableBytes } from "@/platform/tables/write-table";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { availableKinds } from "@/platform/records/registry";
import { refuse } from "@/platform/errors/refusal";
import { momentCell, numeric } from "./columns";
import { customerRows } from "./customers";
import { pricelistRows } from "./pricelists";
import { productRows } from "./products";
import { redirectRows } from "./redirects";
import { listsOf, LISTS } from "./names";

/** Fields that are secret, or that mean nothing in a spreadsheet. */
const LEFT_OUT = /token|secret|hash|picture|translations|version|theme|menus|payload/i;
const AMOUNT =
  /^(total|payable|due|toRefund|open|untaxed|tax|price|amount|minimum|rate|creditLimit|approvalAbove|freeAbove)$/;

const MOMENT = /^at$|At$/;
const isoMoment = z.iso.datetime();

function asText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "object" || value === null)
    return typeof value === "boolean" ? String(value).toUpperCase() : String(value ?? "");
  if ("toFixed" in value) return decimalText(value as DecimalSource);
  if (Array.isArray(value)) return value.map(asText).join("; ");
  return Object.entries(value)
    .flatMap(([name, part]) =>
      LEFT_OUT.test(name) || asText(part) === "" ? [] : [`${name}: ${asText(part)}`],
    )
    .join(", ");
}

function cellOf(name: string, value: unknown): TableCell {
  const text = asText(value);
  if (typeof value === "number" || (AMOUNT.test(name) && parseDecimal(text))) return numeric(text);
  return MOMENT.test(name) && isoMoment.safeParse(text).success ? momentCell(text) : text;
}

async function* plainRows(pages: AsyncIterable<object[]>): AsyncGenerator<TableCell[][]> {
  let names: string[] | undefined;
  for await (const items of pages) {
    if (!names) {
      names = distinct(items.flatMap(Object.keys)).filter((name) => !LEFT_OUT.test(name));
      yield [
        names.map((name) =>
          name
            .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
            .replace(/^./, (first) => first.toUpperCase()),
        ),
      ];
    }
    yield items.map((item) =>
      (names ?? []).map((name) => cellOf(name, (item as Record<string, unknown>)[name])),
    );
  }
}

export interface ExportedFile {
  filename: string;
  type: string;
  bytes: AsyncGenerator<Uint8Array>;
}

export const exportFormat = z.enum(TABLE_FORMATS).default("csv");

const ROWS_PER_QUERY = 1000;

type ListPage = Listed<{ id: number }>;

async function* allPages(
  first: ListPage,
  load: (page: number) => Promise<ListPage>,
): AsyncGenerator<{ id: number }[]> {
  yield first.items;
  for (let page = 2; page <= first.pages; page++) {
    const listed = await load(page);
    // If the list has shrunk meanwhile, an earlier page comes back, whose rows are already written.
    if (listed.page === page) yield listed.items;
  }
}

async function* idsIn(pages: AsyncIterable<{ id: number }[]>): AsyncGenerator<number[]> {
  for await (const items of pages) yield items.map(({ id }) => id);
}

/** Four lists are written in the layout that imports read. The others get a column for each field. */
function rowsOf(
  actor: Actor,
  list: string,
  pages: AsyncIterable<{ id: number }[]>,
): AsyncGenerator<TableCell[][]> {
  switch (list) {
    case "products":
      return productRows(actor, idsIn(pages));
    case "pricelists":
      return pricelistRows(actor, idsIn(pages));
    case "customers":
      return customerRows(idsIn(pages));
    case "redirects":
      return redirectRows(pages as AsyncIterable<RedirectRecord[]>);
    default:
      return plainRows(pages);
  }
}

/** A list with the search, filters and order of its screen. It refuses before the first byte, and then streams. */
export async function exportList(actor: Actor, query: ListQuery, siteId: number): Promise<ExportedFile> {
  const addonKinds = (await availableKinds()).filter(({ addon }) => addon);
  const lists = { ...listsOf(addonKinds), ...LISTS };
  const { list, format } = parseInput(
    z.object({ list: z.enum(Object.keys(lists)), format: exportFormat }),
    query,
  );
  const browseList = lists[list] ?? refuse("NOT_FOUND");
  // Searching and grouping products reads the search index, which may be behind.
  if (list === "products" && (query.q || query.group)) await refreshProductIndex();
  const load = (page: number): Promise<ListPage> =>
    browseList(actor, { ...query, page: String(page), [ROWS_AT_ONCE]: ROWS_PER_QUERY }, siteId);
  const rows = rowsOf(actor, list, allPages(await load(1), load));
  return { filename: `${list}.${format}`, type: TABLE_TYPES[format], bytes: tableBytes(format, rows) };
}
