import { utils, write } from "@e965/xlsx";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { getSettings, updateSettings } from "@/modules/base/sites/settings";
import { siteById } from "@/modules/base/sites/shop";
import { createSite } from "@/modules/base/sites/sites";
import { updatePricelist } from "@/modules/goods/pricing/pricelist-save";
import { scheduleActivity } from "@/modules/office/conversations/activities";
import { salesReport } from "@/modules/office/reports/sales";
import { setCoupon } from "@/modules/selling/cart/choices";
import { browseInvoices } from "@/modules/selling/invoices/browse";
import { browseOrders } from "@/modules/selling/orders/browse";
import { promotions } from "@/modules/selling/promotions/promotions";
import { createQuote, updateQuote } from "@/modules/selling/quotes/staff";
import { receivablesReport } from "@/modules/selling/receivables/report";
import { explainPrice } from "@/modules/storefront/explanations/explain";
import { fromDateColumn, today } from "@/platform/calendar/days";
import { shopTimeZone } from "@/platform/calendar/shop-zone";
import { timeZoneNames } from "@/platform/calendar/time-zones";
import { db } from "@/platform/db/client";
import { enqueue } from "@/platform/jobs/queue";
import { runDueJobs } from "@/platform/jobs/runner";
import { filledCart } from "@/testing/checkout";
import { exported, lines, run } from "@/testing/imports";
import { confirmedOrder } from "@/testing/orders";
import { guest, pricelist, product, refusal, staff } from "@/testing/shop";
import { customer } from "@/testing/trade";

const LOS_ANGELES = "America/Los_Angeles";
const moveTo = (timeZone: string) => updateSettings(staff, { timeZone });
const half = { compute: "percentage", percent: "50" };

beforeEach(() => moveTo(LOS_ANGELES));
afterEach(() => vi.useRealTimers());

test("a zone is stored under its own name, and an unknown one is refused", async () => {
  await moveTo("asia/calcutta");
  expect(await refusal(moveTo("Mars/Olympus"))).toMatchObject({
    code: "INVALID_TIME_ZONE",
    field: "timeZone",
  });
  expect((await getSettings(staff)).timeZone).toBe("Asia/Kolkata");
});

test("the database knows every zone on offer", async () => {
  const known = await db().$queryRaw<{ name: string }[]>`SELECT name FROM pg_timezone_names`;
  const names = new Set(known.map(({ name }) => name));
  expect(timeZoneNames().filter((name) => !names.has(name))).toEqual([]);
});

test("a job learns of a zone that another process has set", async () => {
  await db().site.updateMany({ data: { timeZone: "Asia/Tokyo" } });
  const seen: string[] = [];
  const job = { name: "tell_zone", run: async () => void seen.push(shopTimeZone()) };
  await enqueue(job, undefined);
  await runDueJobs([job]);
  expect(seen).toEqual(["Asia/Tokyo"]);
});

test.each([
  ["2026-11-30", "2026-11-30T08:00Z", "2026-12-01T08:00Z"],
  ["2026-03-08", "2026-03-08T08:00Z", "2026-03-09T07:00Z"],
  ["2026-11-01", "2026-11-01T07:00Z", "2026-11-02T08:00Z"],
])("a price rule for %s runs from the shop's midnight to the next", async (day, start, end) => {
  const { variantId } = await product();
  const { id: pricelistId } = await pricelist([{ ...half, startsAt: day, endsAt: day }]);
  const prices = [];
  for (const time of [Date.parse(start) - 1, Date.parse(start), Date.parse(end) - 1, Date.parse(end)]) {
    const date = new Date(time).toISOString();
    prices.push((await explainPrice(staff, { variantId, pricelistId, date })).unitPrice);
  }
  expect(prices).toEqual(["10.00", "5.00", "5.00", "10.00"]);
});

test.each([
  ["UTC", "2036-11-30T23:59:59.999Z"],
  [LOS_ANGELES, "2036-12-01T07:59:59.999Z"],
])("in %s, a coupon that ends today is good all day", async (zone, last) => {
  await moveTo(zone);
  const { token } = await filledCart();
  vi.setSystemTime(last);
  await promotions.create(staff, { name: "Sale", amount: "10", code: zone, endsAt: today() });
  await setCoupon(await guest(), token, zone);
  vi.setSystemTime(Date.parse(last) + 1);
  expect((await refusal(setCoupon(await guest(), token, zone))).code).toBe("COUPON_ENDED");
});

test("a quote that expires today can be offered, and lasts until midnight", async () => {
  const offered = [{ variantId: (await product()).variantId, quantity: 1 }];
  const { id } = await createQuote(staff, { customerId: (await customer()).id, lines: offered });
  vi.setSystemTime("2036-12-01T05:00Z");
  expect(await updateQuote(staff, id, { state: "offered", expiresAt: "2036-11-30" })).toMatchObject({
    state: "offered",
    expiresAt: "2036-12-01T07:59:59.999Z",
  });
});

test("an invoice of New Year's Eve stays in its year, even if the shop moves later", async () => {
  const order = await confirmedOrder(1);
  vi.setSystemTime("2037-01-01T05:00Z");
  const [invoice] = (await order.invoice()).invoices;
  expect(invoice).toMatchObject({ number: "INV/2036/00001", dueDate: "2037-01-30" });
  await moveTo("Europe/Berlin");
  const listed = await browseInvoices(staff, { from: "2036-12-31", to: "2036-12-31", by: "month" });
  expect(listed.grouped?.totals?.groups).toMatchObject([{ key: "2036-12", count: 1 }]);
  expect((await receivablesReport(staff, { date: "2036-12-30" })).items).toEqual([]);
  expect((await receivablesReport(staff, { date: "2036-12-31" })).items).toMatchObject([
    { date: "2036-12-31" },
  ]);
});

test("lists, their groups and exports, and the dashboard put an order on the shop's day", async () => {
  for (const createdAt of ["2020-11-01T06:59:59Z", "2020-11-01T07:00:00Z", "2020-11-02T07:59:59Z"]) {
    await db().order.update({ where: { id: (await confirmedOrder(1)).id }, data: { createdAt } });
  }
  const longDay = { from: "2020-11-01", to: "2020-11-01" };
  expect((await browseOrders(staff, longDay)).total).toBe(2);
  const months = await browseOrders(staff, { to: "2020-12-31", by: "month", in: "2020-10" });
  expect(months.grouped?.totals?.groups).toMatchObject([
    { key: "2020-11", count: 2 },
    { key: "2020-10", count: 1 },
  ]);
  expect(months.total).toBe(1);
  expect(String(await exported("orders", "csv", staff, longDay))).toContain("2020-11-01T23:59:59.000-08:00");
  expect((await salesReport(staff, 2, new Date("2020-11-02T07:59:59Z"))).days).toMatchObject([
    { date: "2020-10-31", orders: 1 },
    { date: "2020-11-01", orders: 2 },
  ]);
});

test("an activity is due on the day that was typed, east of Greenwich too", async () => {
  await moveTo("Asia/Tokyo");
  const topic = { model: "order", id: (await confirmedOrder(1)).id };
  const { id } = await scheduleActivity(staff, topic, { summary: "Call", dueOn: "2036-05-01" });
  expect(fromDateColumn((await db().activity.findUniqueOrThrow({ where: { id } })).dueOn)).toBe("2036-05-01");
});

function workbook(rows: unknown[][]): Buffer {
  const book = utils.book_new(utils.aoa_to_sheet(rows, { UTC: true }));
  return write(book, { type: "buffer", bookType: "xlsx" });
}

const HEADINGS = ["Pricelist", "Percent", "Starts", "Ends"];

test.each([
  ["Text", lines(HEADINGS.join(), "Text,5,2026-07-01 09:30,30.11.2026")],
  ["Sheet", workbook([HEADINGS, ["Sheet", 5, new Date("2026-07-01T09:30Z"), new Date("2026-11-30")]])],
])("imported dates and times are the shop's, and survive an export: %s", async (name, file) => {
  const stored = () => db().priceRule.findMany({ where: { pricelist: { name } } });
  const times = [{ startsAt: new Date("2026-07-01T16:30Z"), endsAt: new Date("2026-12-01T07:59:59.999Z") }];
  expect((await run(file, { allProducts: true })).errors).toEqual([]);
  expect(await stored()).toMatchObject(times);
  const copy = await exported("pricelists", "csv", staff, { q: name });
  expect(String(copy)).toContain("2026-11-30T23:59:59.999-08:00");
  expect((await run(copy)).errors).toEqual([]);
  expect(await stored()).toMatchObject(times);
});

test("a second site follows the shop's zone until it has one of its own", async () => {
  const same = await createSite(staff, { name: "Same", host: "same.example" });
  const own = await createSite(staff, { name: "Own", host: "own.example", timeZone: "Pacific/Auckland" });
  await moveTo("Europe/Berlin");
  const zones = [await siteById(same.id), await siteById(own.id)].map(({ timeZone }) => timeZone);
  expect(zones).toEqual(["Europe/Berlin", "Pacific/Auckland"]);
});

test("a site's own pricelists and promotions end at its midnight", async () => {
  const { id: siteId } = await createSite(staff, {
    name: "East",
    host: "east.example",
    timeZone: "Asia/Tokyo",
  });
  const list = await pricelist([], { siteId });
  const sale = await promotions.create(staff, { name: "Sale", amount: "10", siteId, startsAt: "2026-11-30" });
  const { rules } = await updatePricelist(staff, list.id, { rules: [{ ...half, endsAt: "2026-11-30" }] });
  expect(rules).toMatchObject([{ endsAt: "2026-11-30T14:59:59.999Z" }]);
  expect(await promotions.update(staff, sale.id, { endsAt: "2026-11-30" })).toMatchObject({
    startsAt: "2026-11-29T15:00:00.000Z",
    endsAt: "2026-11-30T14:59:59.999Z",
  });
  expect(shopTimeZone()).toBe(LOS_ANGELES);
});
