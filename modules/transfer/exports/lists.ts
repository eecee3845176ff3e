import { z } from "zod";
import { browseApiKeys } from "@/modules/office/accounts/api-keys";
import { browseUsers } from "@/modules/office/accounts/users";
import { browseCategories, browseProducts } from "@/modules/goods/catalog/browse";
import { companies } from "@/modules/buyers/companies/companies";
import { browsePages } from "@/modules/website/editing/browse";
import { browseSubmissions } from "@/modules/website/forms/forms";
import { browseMedia } from "@/modules/website/library/media-library";
import { browseRedirects, type RedirectRecord } from "@/modules/website/redirects/redirects";
import { browseCustomers } from "@/modules/buyers/customers/browse";
import { browseRuns } from "@/modules/transfer/imports/run-record";
import { browseInvoices } from "@/modules/selling/invoices/browse";
import { freshenProducts } from "@/modules/storefront/listing/index-products";
import { browseMail } from "@/modules/base/mail/outbox";
import { browseOrders } from "@/modules/selling/orders/browse";
import { browseCurrencies, browsePricelists } from "@/modules/goods/pricing/browse";
import { promotions } from "@/modules/selling/promotions/promotions";
import { browseQuotes } from "@/modules/selling/quotes/staff";
import { browseReviews } from "@/modules/storefront/reviews/reviews";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { browseSites } from "@/modules/base/sites/sites";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { browseDeliveries } from "@/modules/office/webhooks/log";
import { webhooks } from "@/modules/office/webhooks/webhooks";
import type { Actor } from "@/platform/access/access";
import { type Listed, type ListQuery, ROWS_AT_ONCE } from "@/platform/lists/browse";
import { distinct } from "@/platform/values/collections";
import { type DecimalSource, decimalText, parseDecimal } from "@/platform/numbers/decimal";
import { parseInput } from "@/platform/input/parse";
import { TABLE_FORMATS, TABLE_TYPES, tableBytes } from "@/platform/tables/write-table";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { numeric } from "./columns";
import { customerRows } from "./customers";
import { EXPORTED_LISTS, type ExportedList } from "./names";
import { pricelistRows } from "./pricelists";
import { productRows } from "./products";
import { redirectRows } from "./redirects";

type Browse = (actor: Actor, query: ListQuery, siteId: number) => Promise<Listed<{ id: number }>>;

export const LISTS: Record<ExportedList, Browse> = {
  async products(actor, query) {
    if (query.q || query.group) await freshenProducts();
    return browseProducts(actor, query);
  },
  categories: browseCategories,
  reviews: browseReviews,
  pricelists: browsePricelists,
  promotions: promotions.browse,
  delivery: deliveryMethods.browse,
  taxes: taxes.browse,
  "tax-regions": taxRegions.browse,
  currencies: browseCurrencies,
  orders: browseOrders,
  quotes: browseQuotes,
  invoices: browseInvoices,
  customers: browseCustomers,
  companies: companies.browse,
  pages: (actor, query, siteId) =>
    browsePages(actor, { siteId, kinds: ["page", "section", "product", "category"] }, query),
  posts: (actor, query, siteId) => browsePages(actor, { siteId, kinds: ["post"] }, query),
  redirects: (actor, query, siteId) => browseRedirects(actor, siteId, query),
  media: browseMedia,
  enquiries: browseSubmissions,
  sites: browseSites,
  users: browseUsers,
  "api-keys": browseApiKeys,
  outbox: browseMail,
  imports: browseRuns,
  webhooks: webhooks.browse,
  "webhook-log": browseDeliveries,
};

/** What would let a reader in, or means nothing in a spreadsheet. */
const LEFT_OUT = /token|secret|hash|picture|translations|version|theme|menus|payload/i;
const AMOUNT =
  /^(total|payable|due|toRefund|open|untaxed|tax|price|amount|minimum|rate|creditLimit|approvalAbove|freeAbove)$/;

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
    const cellOf = (name: string, value: unknown): TableCell =>
      typeof value === "number" || (AMOUNT.test(name) && parseDecimal(asText(value)))
        ? numeric(asText(value))
        : asText(value);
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

export const exportRequest = z.object({
  list: z.enum(EXPORTED_LISTS),
  format: z.enum(TABLE_FORMATS).default("csv"),
});

/** A list with the search, filters and order of its screen. It refuses before the first byte, and then streams. */
export async function exportList(actor: Actor, query: ListQuery, siteId: number): Promise<ExportedFile> {
  const { list, format } = parseInput(exportRequest, query);
  const load = (page: number): ReturnType<Browse> =>
    LISTS[list](actor, { ...query, page: String(page), [ROWS_AT_ONCE]: 1000 }, siteId);
  const first = await load(1);
  async function* pages(): AsyncGenerator<{ id: number }[]> {
    yield first.items;
    for (let page = 2; page <= first.pages; page++) {
      const listed = await load(page);
      if (listed.page === page) yield listed.items;
    }
  }
  async function* ids(): AsyncGenerator<number[]> {
    for await (const items of pages()) yield items.map(({ id }) => id);
  }
  const importable = {
    products: () => productRows(ids()),
    pricelists: () => pricelistRows(actor, ids()),
    customers: () => customerRows(ids()),
    redirects: () => redirectRows(pages() as AsyncIterable<RedirectRecord[]>),
  } as Partial<Record<ExportedList, () => AsyncGenerator<TableCell[][]>>>;
  const rows = importable[list]?.() ?? plainRows(pages());
  return { filename: `${list}.${format}`, type: TABLE_TYPES[format], bytes: tableBytes(format, rows) };
}
