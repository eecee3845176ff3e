import { parse } from "csv-parse/sync";
import { beforeAll, describe, expect, test } from "vitest";
import { companies } from "@/modules/buyers/companies/companies";
import { browseSubmissions } from "@/modules/website/forms/forms";
import { browseRedirects } from "@/modules/website/redirects/redirects";
import { browseCustomers } from "@/modules/buyers/customers/browse";
import { browseQuotes } from "@/modules/selling/quotes/staff";
import { db } from "@/platform/db/client";
import { MAX_GROUPS, MAX_SELECTED, ROWS_PER_PAGE } from "@/platform/lists/list-limits";
import { exported } from "@/testing/imports";
import { product, staff } from "@/testing/shop";
import { LISTS } from "./names";

const JANUARY = { from: "2026-01-01", to: "2026-01-31" };
const ids = { site: 0, acme: 0 };

beforeAll(async () => {
  await product();
  ids.site = (await db().site.findFirstOrThrow()).id;
  ids.acme = (await companies.create(staff, { name: "Acme" })).id;
  const customerId = (await db().customer.create({ data: { name: "Ada", email: "ada@example.com" } })).id;
  const quote = (at: string, currency: string, unitPrice: string, companyId: number | null = ids.acme) => ({
    siteId: ids.site,
    customerId,
    companyId,
    language: "en",
    request: "",
    currency,
    currencyDecimals: currency === "JPY" ? 0 : 2,
    lines: [{ unitPrice, quantity: "3" }],
    createdAt: new Date(at),
    number: crypto.randomUUID(),
  });
  await db().quote.createMany({
    data: [
      quote("2025-12-31T23:59:59.999Z", "USD", "1000"),
      quote("2026-01-01T00:00:00.000Z", "JPY", "100.5"),
      ...Array.from({ length: 60 }, () => quote("2026-01-15T12:00Z", "USD", "0.335")),
      quote("2026-01-31T23:59:59.999Z", "USD", "10", null),
      quote("2026-02-01T00:00:00.000Z", "USD", "2000"),
    ],
  });
});

describe("a date range", () => {
  test("holds both of its days whole, and either end may be open", async () => {
    expect(await browseQuotes(staff, JANUARY)).toMatchObject({ total: 62, filters: JANUARY });
    expect((await browseQuotes(staff, { to: "2025-12-31" })).total).toBe(1);
    expect((await browseQuotes(staff, { from: "2026-02-01", to: "9999-12-31" })).total).toBe(1);
  });

  test("bounds an export, as an open group does and closed groups do not", async () => {
    const rowsIn = async (query: object) =>
      parse(await exported("quotes", "csv", staff, query), { bom: true }).length - 1;
    expect(await rowsIn(JANUARY)).toBe(62);
    expect(await rowsIn({ ...JANUARY, by: "company" })).toBe(62);
    expect(await rowsIn({ ...JANUARY, by: "company", in: "-" })).toBe(1);
  });
});

describe("grouping", () => {
  test("adds up every page, each currency apart, rounded as the rows are", async () => {
    const { grouped, items } = await browseQuotes(staff, { ...JANUARY, by: "company" });
    const yen = { currency: "JPY", amount: "302" };
    const dollars = (amount: string) => ({ currency: "USD", amount });
    expect(items).toEqual([]);
    expect(grouped?.totals).toEqual({
      groups: [
        { key: String(ids.acme), name: "Acme", count: 61, sums: { total: [yen, dollars("60.60")] } },
        { key: "-", name: null, count: 1, sums: { total: [dollars("30.00")] } },
      ],
      groupCount: 2,
      overall: { count: 62, sums: { total: [yen, dollars("90.60")] } },
    });
    const open = await browseQuotes(staff, { ...JANUARY, by: "company", in: String(ids.acme), page: "2" });
    expect(open.items.map(({ subtotal }) => subtotal)).toEqual([...Array(10).fill("1.01"), "302"]);
  });

  test("by month puts the latest first", async () => {
    const { grouped } = await browseQuotes(staff, { by: "month" });
    expect(grouped?.totals?.groups).toMatchObject([
      { key: "2026-02", count: 1 },
      { key: "2026-01", count: 62 },
      { key: "2025-12", count: 1 },
    ]);
  });

  test("stays within what the list may show", async () => {
    await db().redirect.create({ data: { siteId: ids.site, from: "/old", to: "/new", status: 301 } });
    const groupCount = async (siteId: number) =>
      (await browseRedirects(staff, siteId, { by: "to" })).grouped?.totals?.groupCount;
    expect(await groupCount(ids.site)).toBe(1);
    expect(await groupCount(ids.site + 1)).toBe(0);
  });

  test("leaves the smallest groups out past the limit, but not out of the total", async () => {
    const numbered = Array.from({ length: MAX_GROUPS - 1 }, (_, index) => `Form ${index}`);
    const forms = ["-", "-", "-", "", "", ...numbered];
    await db().submission.createMany({
      data: forms.map((form) => ({ form, email: "", summary: "", answers: [] })),
    });
    const totals = (await browseSubmissions(staff, { by: "form" })).grouped?.totals;
    expect(totals).toMatchObject({ groupCount: MAX_GROUPS + 1, overall: { count: forms.length } });
    expect(totals?.groups).toHaveLength(MAX_GROUPS);
    expect(totals?.groups.slice(0, 2)).toMatchObject([
      { name: "-", count: 3 },
      { name: null, count: 2 },
    ]);
  });

  test.each(Object.entries(LISTS))("of %s opens to the rows that it counted", async (_, browseList) => {
    const plain = await browseList(staff, { by: "constructor" }, ids.site);
    expect(plain.grouped).toBeUndefined();
    for (const by of plain.groupable ?? []) {
      const { grouped } = await browseList(staff, { by, in: "nonsense" }, ids.site);
      expect(grouped).toMatchObject({ by, totals: { overall: { count: plain.total } } });
      for (const { key, count } of grouped?.totals?.groups.slice(0, 3) ?? [])
        expect(await browseList(staff, { by, in: key }, ids.site)).toMatchObject({
          total: count,
          grouped: { open: key },
        });
    }
  });
});

test("selecting all gives everything that matches, up to the limit", async () => {
  expect((await browseQuotes(staff, JANUARY)).items).toHaveLength(ROWS_PER_PAGE);
  expect((await browseQuotes(staff, { ...JANUARY, selecting: "all", page: "2" })).items).toHaveLength(62);
  await db().$executeRaw`
    INSERT INTO "Customer" (name, email) SELECT 'Many', n || '@example.com' FROM generate_series(0, ${MAX_SELECTED}::int) n`;
  const { items, total } = await browseCustomers(staff, { q: "many", selecting: "all" });
  expect(total).toBe(MAX_SELECTED + 1);
  expect(items).toHaveLength(MAX_SELECTED);
});
