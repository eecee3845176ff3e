import { read, utils } from "@e965/xlsx";
import { beforeAll, expect, test, vi } from "vitest";
import { createCurrency } from "@/modules/base/sites/currencies";
import { updateSettings } from "@/modules/base/sites/settings";
import { createCategory } from "@/modules/goods/catalog/categories";
import { updateProduct } from "@/modules/goods/catalog/products";
import { documentOf } from "@/modules/selling/invoices/document";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { addDays, toDateColumn } from "@/platform/calendar/days";
import { db } from "@/platform/db/client";
import { addressAt, csvRows, downloaded, FRENCH_BUSINESS, freshDays, germanShop } from "@/testing/accounting";
import { confirmedOrder } from "@/testing/orders";
import { pricelist, refusal, staff } from "@/testing/shop";
import { euSalesReport } from "./eu-sales";
import { journalSummary } from "./journal";
import { salesAndMargin } from "./sales-report";
import { taxReport } from "./tax-report";

const nextDay = freshDays("2031-03-01");
let tax: Awaited<ReturnType<typeof germanShop>>;

beforeAll(async () => {
  tax = await germanShop();
});

/** An invoiced order to Germany, of goods at 10.00 plus 19%. */
async function sold(quantity: number, fields: object = {}, goods: object = {}) {
  const order = await confirmedOrder(
    quantity,
    { taxIds: [tax.standard], ...goods },
    { address: addressAt("DE"), ...fields },
  );
  await order.invoice();
  return order;
}

test("tax is listed by country and rate, with rows for what was sold without it", async () => {
  const period = nextDay();
  const home = await sold(10);
  await home.cancel(3);
  await sold(1, {}, { taxIds: [] });
  await sold(2, FRENCH_BUSINESS);
  await sold(3, { address: addressAt("CH") });
  await sold(4, { address: addressAt("AT") });
  expect(await taxReport(staff, period)).toMatchObject({
    net: "170.00",
    tax: "21.30",
    rows: [
      { country: "AT", name: "USt 20%", rate: "20", net: "40.00", tax: "8.00" },
      { country: "CH", name: "", rate: "0", treatment: "export", net: "30.00", tax: "0.00" },
      { country: "DE", name: "VAT 19%", treatment: "taxed", net: "70.00", tax: "13.30" },
      { country: "DE", name: "", treatment: "untaxed", net: "10.00" },
      { country: "FR", name: "", treatment: "intraEu", net: "20.00" },
    ],
  });
  const [sheet] = Object.values(read(await downloaded("tax", { ...period, format: "xlsx" })).Sheets);
  expect(utils.sheet_to_json(sheet!)[2]).toMatchObject({
    Country: "DE",
    Rate: 19,
    Net: 70,
    "Tax (EUR)": 13.3,
  });
});

test("a credit note counts in its own period", async () => {
  const first = nextDay();
  const order = await sold(10);
  const second = nextDay();
  await order.cancel(4);
  expect((await taxReport(staff, first)).tax).toBe("19.00");
  expect(await salesAndMargin(staff, second)).toMatchObject({ net: "-40.00", marginPercent: null });
  expect((await refusal(taxReport(staff, { from: second.to, to: first.from }))).code).toBe("PERIOD_REVERSED");
});

test("a day ends at the shop's midnight", async () => {
  const period = nextDay();
  await updateSettings(staff, { timeZone: "America/Los_Angeles" });
  vi.setSystemTime(new Date(`${addDays(period.to, 1)}T05:00:00Z`));
  await (await sold(1)).pay("11.90");
  expect(await journalSummary(staff, period)).toMatchObject({ documents: 1, payments: 1 });
  expect(await journalSummary(staff, nextDay())).toMatchObject({ documents: 0, payments: 0 });
  await updateSettings(staff, { timeZone: "UTC" });
});

test("test invoices and their money stay out", async () => {
  const period = nextDay();
  const order = await confirmedOrder(1, {}, { address: addressAt("DE") });
  await db().order.update({ where: { id: order.id }, data: { isTest: true } });
  await order.invoice();
  await order.pay("10");
  expect((await taxReport(staff, period)).rows).toEqual([]);
  expect(await journalSummary(staff, period)).toMatchObject({ documents: 0, payments: 0 });
});

test("EU businesses are listed by VAT number, and domestic ones and consumers are not", async () => {
  const period = nextDay();
  await sold(5, FRENCH_BUSINESS);
  await (await sold(3, FRENCH_BUSINESS)).cancel(1);
  await sold(4, { address: addressAt("AT"), vatNumber: "ATU13585627" });
  await sold(1, { vatNumber: "DE811907980" });
  await sold(1, { address: addressAt("FR") });
  expect(await euSalesReport(staff, period)).toMatchObject({
    net: "70.00",
    rows: [
      { vatNumber: "ATU13585627", net: "0.00", other: "40.00" },
      { vatNumber: "FR40303265045", goods: "70.00", other: "0.00" },
    ],
  });
  expect((await csvRows("euSales", period))[1]).toMatchObject({ Country: "FR", "Total (EUR)": "70.00" });
});

test("margin keeps the cost of the day of the order, and says what has none", async () => {
  const period = nextDay();
  const { id: categoryId } = await createCategory(staff, { name: "Beans" });
  const method = await deliveryMethods.create(staff, { name: "Post", price: "5" });
  const known = await confirmedOrder(
    10,
    { name: "=Mocha", cost: "6", categoryId },
    { address: addressAt("DE"), deliveryMethodId: method.id },
  );
  await deliveryMethods.remove(staff, method.id);
  await updateProduct(staff, known.productId, { cost: "9" });
  await known.amend({ lines: [{ id: known.lineId, note: "Whole" }] });
  await known.invoice();
  await known.cancel(2);
  await sold(3, {}, { name: "Mug" });
  expect(await salesAndMargin(staff, { ...period, by: "product" })).toMatchObject({
    net: "115.00",
    cost: "48.00",
    margin: "32.00",
    marginPercent: "40.0",
    netWithoutCost: "30.00",
    rows: [
      { name: "=Mocha", quantity: "8", net: "80.00", margin: "32.00" },
      { name: "Mug", net: "30.00", margin: null, netWithoutCost: "30.00" },
      { kind: "delivery", net: "5.00", margin: null, netWithoutCost: "0.00" },
    ],
  });
  const names = async (by: string) =>
    (await csvRows("sales", { ...period, by })).map((row) => Object.values(row)[0]);
  expect(await names("category")).toEqual(["Beans", "No category", "Delivery"]);
  expect(await names("product")).toContain("'=Mocha");
  expect(JSON.stringify(await known.read())).not.toContain('"cost"');
});

test("a foreign invoice keeps its rate, and one that kept none is flagged", async () => {
  const period = nextDay();
  await createCurrency(staff, { code: "CHF", rate: "2" });
  const { id: pricelistId } = await pricelist([], { currency: "CHF" });
  const order = await sold(1, { pricelistId });
  await db().currency.update({ where: { code: "CHF" }, data: { rate: 4 } });
  expect(await taxReport(staff, period)).toMatchObject({
    tax: "1.90",
    currentRates: [],
    rows: [{ currency: "CHF", tax: "3.80", converted: { net: "10.00", tax: "1.90" } }],
  });
  await copyInvoice(order.id, 1, { rate: null });
  await expect.poll(() => taxReport(staff, period)).toMatchObject({ net: "15.00", currentRates: ["CHF"] });
  await db().currency.update({ where: { code: "CHF" }, data: { rate: null } });
  await expect.poll(() => taxReport(staff, period)).toMatchObject({ net: "10.00", missingRates: ["CHF"] });
});

async function copyInvoice(orderId: number, count: number, changes: object | ((index: number) => object)) {
  const { id, ...row } = await db().invoice.findFirstOrThrow({ where: { orderId } });
  const data = Array.from({ length: count }, (_, index) => ({
    ...row,
    document: documentOf({ id, ...row }),
    number: `${row.number}-${index}`,
    token: `${row.token}-${index}`,
    ...(typeof changes === "function" ? changes(index) : changes),
  }));
  await db().invoice.createMany({ data });
}

test("a period of many invoices counts each once, and charts them by month", async () => {
  nextDay();
  const order = await sold(1);
  await copyInvoice(order.id, 601, (index) => ({
    issuedOn: toDateColumn(`2040-0${3 - (index % 2) * 2}-15`),
  }));
  const report = await salesAndMargin(staff, { from: "2040-01-01", to: "2040-04-30" });
  expect([report.net, report.interval]).toEqual(["6010.00", "month"]);
  expect(report.series.map(({ net }) => net)).toEqual(["3000.00", "0.00", "3010.00", "0.00"]);
  expect((await salesAndMargin(staff, { from: "1000-01-01", to: "9999-12-31" })).series).toHaveLength(10);
});
