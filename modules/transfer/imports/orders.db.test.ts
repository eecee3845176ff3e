import { beforeEach, expect, test } from "vitest";
import { eraseCustomer, exportOwnData } from "@/modules/office/accounts/personal-data";
import { searchEverything } from "@/modules/office/palette/look-up";
import { createCustomer, getCustomer, updateCustomer } from "@/modules/buyers/customers/customers";
import { findOwnPastOrder, orderPastAgain, ownPastOrders } from "@/modules/selling/past-orders/own";
import { browsePastOrders } from "@/modules/selling/past-orders/staff";
import { openVisit } from "@/modules/storefront/visits/visit";
import type { Actor } from "@/platform/access/access";
import { db, Prisma } from "@/platform/db/client";
import { lines, NO_CHANGE, run, runCase } from "@/testing/imports";
import { product, refusal, staff } from "@/testing/shop";
import { undoImport } from "./undo";

const HEADINGS =
  "Name,Email,Financial Status,Fulfillment Status,Currency,Subtotal,Shipping,Taxes,Total,Discount Code,Discount Amount," +
  "Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku,Billing Name,Billing Address1,Billing City," +
  "Billing Zip,Billing Country,Cancelled at,Refunded Amount,Id,Tax 1 Name,Tax 1 Value";
const FIRST =
  "#1001,Pat@Example.com,paid,fulfilled,USD,30.00,5.00,1.88,36.88,FALL,4.00,2025-03-01 10:00:00 -0500,12,Glove - L,2.00,GL-1,Pat Example,1 Test St,Boston,'02134,US,,0.00,5550001234567,MA State Tax 6.25%,1.88";
const MORE = "#1001,Pat@Example.com,,,,,,,,,,2025-03-01 10:00:00 -0500,1,Old hat,10.00,HAT-9,,,,,,,,,,";
const TILL =
  "#1002,,refunded,unfulfilled,JPY,1200,0,0,1200,,0,2025-03-02 09:00:00 +0900,1,Cup,1200,,,,,,,2025-03-03 09:00:00 +0900,1200,5550001234999,,";
const EXPORT = lines(HEADINGS, TILL, FIRST, MORE);

const stored = async () => (await browsePastOrders(staff, { sort: "number" })).items;
const customerId = async (email = "pat@example.com") =>
  (await db().customer.findUniqueOrThrow({ where: { email } })).id;
const buyer = (id: number): Actor => ({ kind: "user", id: 0, name: "", role: "customer", customerId: id });

async function rowCounts(): Promise<Record<string, number>> {
  const counts: Record<string, number> = {};
  for (const table of Object.values(Prisma.ModelName)) {
    const [row] = await db().$queryRaw<
      { n: number }[]
    >`SELECT count(*)::int AS n FROM ${Prisma.raw(`"${table}"`)}`;
    counts[table] = row?.n ?? 0;
  }
  return counts;
}

beforeEach(async () => {
  await db().pastOrder.deleteMany();
  await db().customer.deleteMany();
  await db().importRun.deleteMany();
});

test("reads an order's rows, charges and address, and an order from a till in another currency", async () => {
  expect(await run(EXPORT)).toMatchObject({
    kind: "orders",
    created: 2,
    newCustomers: 1,
    errors: [],
    warnings: [],
  });
  expect(await stored()).toMatchObject([
    {
      number: "#1001",
      placedAt: "2025-03-01T15:00:00.000Z",
      customerId: await customerId(),
      total: "36.88",
      discount: "4",
      shipping: "5",
      taxes: [{ name: "MA State Tax 6.25%", amount: "1.88" }],
      billingAddress: { postcode: "02134" },
      lines: [
        { name: "Glove - L", sku: "GL-1", quantity: "12", unitPrice: "2" },
        { name: "Old hat", quantity: "1" },
      ],
    },
    {
      customerId: null,
      currency: "JPY",
      payment: "refunded",
      refunded: "1200",
      cancelledAt: "2025-03-03T00:00:00.000Z",
    },
  ]);
  expect(await getCustomer(staff, await customerId())).toMatchObject({
    name: "Pat Example",
    createdAt: "2025-03-01T15:00:00.000Z",
    addresses: [{ street: "1 Test St", postcode: "02134" }],
  });
  expect(await searchEverything(staff, "1001")).toMatchObject([{ kind: "pastOrder", label: "#1001" }]);
});

test("writes nothing but the orders and their customers, so no stock, mail, webhook or rule can follow", async () => {
  const before = await rowCounts();
  await run(EXPORT, { dryRun: true });
  expect(await rowCounts()).toEqual(before);
  const { id } = await run(EXPORT);
  expect(await rowCounts()).toEqual({ ...before, PastOrder: 2, Customer: 1, ImportRun: 1, ImportItem: 3 });
  await undoImport(staff, Number(id));
  expect(await rowCounts()).toEqual({ ...before, ImportRun: 1 });
});

test("leaves an existing customer as they are, and follows them to a new email", async () => {
  const known = await createCustomer(staff, {
    email: "regular@example.com",
    name: "Regular",
    note: "Pays late",
  });
  expect(await runCase("shopify-orders.csv")).toMatchObject({ created: 1, newCustomers: 0, errors: [] });
  expect(await getCustomer(staff, known.id)).toEqual(known);
  await updateCustomer(staff, known.id, { email: "moved@example.com" });
  expect(await runCase("shopify-orders.csv")).toMatchObject({ ...NO_CHANGE, newCustomers: 0 });
  expect(await stored()).toMatchObject([{ customerId: known.id, note: "Leave at the gate" }]);
});

test("importing twice changes nothing, a later export updates, and each is undone in turn", async () => {
  const first = await run(EXPORT);
  const original = await stored();
  expect(await run(lines(HEADINGS, FIRST, TILL, MORE))).toMatchObject(NO_CHANGE);
  const later = await run(EXPORT.replace(",paid,", ",partially_refunded,").replace("US,,0.00", "US,,10.00"));
  expect(later).toMatchObject({ created: 0, updated: 1, unchanged: 1 });
  expect(later.changes[0]?.fields).toContainEqual({ name: "refunded", from: "0", to: "10" });
  expect(await undoImport(staff, Number(first.id))).toMatchObject({ reverted: 1, kept: 1 });
  await undoImport(staff, Number(later.id));
  expect(await stored()).toEqual(original.slice(0, 1));
  await undoImport(staff, Number(first.id));
  expect([await stored(), await db().customer.count()]).toEqual([[], 0]);
});

test("tells two shops' #1001 apart, and does not double an order that the file holds twice", async () => {
  const other = FIRST.replace("2025-03-01", "2021-07-07").replace("5550001234567", "4440001234567");
  const report = await run(lines(HEADINGS, MORE, FIRST, other, FIRST, MORE));
  expect(report).toMatchObject({ created: 2, errors: [{ code: "ROW_REPEATS", row: 5, column: "Name" }] });
  expect((await stored()).map((order) => order.lines.length).sort()).toEqual([1, 2]);
});

test("refuses more than twenty orders with one number", async () => {
  const rows = Array.from({ length: 21 }, (_, index) => FIRST.replace("2025-", `${2000 + index}-`));
  const report = await run(lines(HEADINGS, ...rows));
  expect([report.created, report.errors[0]?.code]).toEqual([0, "TOO_MANY"]);
});

test("knows an order again after a spreadsheet has rounded its id and dropped its time zone", async () => {
  await run(EXPORT);
  const saved = EXPORT.replace(/555000\d+/g, "5.55E+12").replaceAll(" -0500", "");
  expect(await run(saved)).toMatchObject({ created: 0, errors: [] });
});

test("leaves out whole an order with an amount that it cannot read, or with no currency", async () => {
  const report = await run(lines(HEADINGS, FIRST, MORE.replace("10.00", "ten"), TILL.replace("JPY", "")));
  expect(report.errors.map(({ row, column, code }) => [row, column, code])).toEqual([
    [3, "Lineitem price", "CELL_NOT_A_NUMBER"],
    [4, "Currency", "REQUIRED"],
  ]);
  expect([await stored(), await db().customer.count()]).toEqual([[], 0]);
});

test("a dry run counts a new customer once, however many batches hold their orders", async () => {
  const rows = Array.from({ length: 501 }, (_, index) => FIRST.replace("#1001", `#${index}`));
  expect(await run(lines(HEADINGS, ...rows), { dryRun: true })).toMatchObject({
    created: 501,
    newCustomers: 1,
  });
});

test("a buyer sees only their own, and orders again what is still sold, at today's price", async () => {
  await product({ name: "Glove", listPrice: "2.50", variants: [{ sku: "GL-1" }] });
  await run(EXPORT);
  const pat = buyer(await customerId());
  const stranger = buyer((await createCustomer(staff, { email: "kim@example.com" })).id);
  const id = Number((await ownPastOrders(pat)).orders[0]?.id);
  expect(await findOwnPastOrder(stranger, id)).toBeNull();
  expect((await refusal(orderPastAgain(await openVisit(stranger), { preview: null }, id))).code).toBe(
    "NOT_FOUND",
  );
  expect((await orderPastAgain(await openVisit(pat), { preview: null }, id)).rows).toMatchObject([
    { label: "Glove - L", outcome: { added: "12", unitPrice: "2.50" } },
    { label: "Old hat", problem: { code: "NOT_FOR_SALE" } },
  ]);
});

test("a customer's export holds their past orders, and their erasure leaves no copy", async () => {
  await run(EXPORT);
  await run(EXPORT.replace(",paid,", ",refunded,"));
  const id = await customerId();
  expect(await exportOwnData(await openVisit(buyer(id)))).toMatchObject({
    pastOrders: [{ number: "#1001" }],
  });
  await eraseCustomer(staff, id);
  const left = [await stored(), await db().importRun.findMany(), await db().importItem.findMany()];
  expect(JSON.stringify(left)).not.toMatch(/pat@|Pat Example|Test St/i);
  expect(await stored()).toMatchObject([{ number: "#1002" }]);
});
