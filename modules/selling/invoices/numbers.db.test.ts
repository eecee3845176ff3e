import { afterEach, expect, test, vi } from "vitest";
import { getNumberSeries, updateNumberSeries } from "@/modules/base/numbering/series";
import { browseQuotes, createQuote, deleteDraftQuote } from "@/modules/selling/quotes/staff";
import { today } from "@/platform/calendar/days";
import { db, rehearse, transaction } from "@/platform/db/client";
import { confirmedOrder, documentsOf } from "@/testing/orders";
import { product, refusal, staff } from "@/testing/shop";
import { customer } from "@/testing/trade";
import { takeNumber } from "./numbers";

const set = (patch: object) => updateNumberSeries(staff, patch);
const invoiceNumber = async () => (await (await confirmedOrder(1)).invoice()).invoices[0]!.number;
const orderNumber = async () => (await confirmedOrder(1)).placed.number;

async function quote() {
  const lines = [{ variantId: (await product()).variantId, quantity: 1 }];
  return createQuote(staff, { customerId: (await customer()).id, lines });
}

afterEach(() => vi.useRealTimers());

test("a shop that sets nothing goes on from its counters", async () => {
  const year = today().slice(0, 4);
  await db().counter.create({ data: { series: `INV/${year}`, last: 41 } });
  const order = await confirmedOrder(1);
  await order.invoice();
  expect([order.placed.number, (await quote()).number]).toEqual(["S00001", "Q00001"]);
  expect(await documentsOf(order.id)).toMatchObject([{ number: `INV/${year}/00042` }]);
  expect(await getNumberSeries(staff)).toMatchObject({
    invoice: { next: 43 },
    creditNote: { nextNumber: `CN/${year}/00001` },
    order: { nextNumber: "S00002" },
  });
});

test("invoices start where the old shop stopped, and again at 1 in a new year", async () => {
  vi.setSystemTime("2036-12-31T12:00Z");
  await set({ invoice: { pattern: "RE-{year}-", padding: 4, next: "877" } });
  expect([await invoiceNumber(), await invoiceNumber()]).toEqual(["RE-2036-0877", "RE-2036-0878"]);
  vi.setSystemTime("2037-01-01T12:00Z");
  expect(await invoiceNumber()).toBe("RE-2037-0001");
});

test("a mistyped start can be corrected until it is used, and then neither back nor forth", async () => {
  await set({ invoice: { pattern: "F.", padding: 1, next: 50_000 } });
  await set({ invoice: { next: 500 } });
  expect(await invoiceNumber()).toBe("F.500");
  expect(await refusal(set({ invoice: { next: 500 } }))).toMatchObject({
    code: "NUMBER_USED",
    field: "invoice.next",
    params: { last: "F.500", next: "501" },
  });
  expect((await refusal(set({ invoice: { next: 502 } }))).code).toBe("NUMBER_LEAVES_GAP");
  await set({ invoice: { pattern: "G" } });
  await set({ invoice: { pattern: "F.", padding: 4 } });
  expect(await invoiceNumber()).toBe("F.0501");
});

test("invoices issued at once or rolled back leave no gap, and test money takes none of their numbers", async () => {
  await set({ invoice: { pattern: "P", padding: 1, next: 10 } });
  await rehearse(() => takeNumber("invoice", false));
  expect(await transaction(() => takeNumber("invoice", true))).toMatch(/^TEST-INV\/\d{4}\/00001$/);
  const numbers = await Promise.all([1, 2, 3, 4].map(invoiceNumber));
  expect(numbers.sort()).toEqual(["P10", "P11", "P12", "P13"]);
});

test("credit notes with the invoices' pattern share their series", async () => {
  const shared = { pattern: "B", padding: 1 };
  await set({ invoice: { ...shared, next: 7 }, creditNote: shared });
  expect([await invoiceNumber(), await takeNumber("creditNote", false)]).toEqual(["B7", "B8"]);
});

test("a pattern steps over numbers that another pattern has made", async () => {
  await set({ invoice: { pattern: "K38", padding: 1 } });
  expect(await invoiceNumber()).toBe("K381");
  expect((await refusal(set({ invoice: { pattern: "K", next: 380 } }))).code).toBe("NUMBER_USED");
  await set({ invoice: { pattern: "K{yy}" } });
  vi.setSystemTime("2038-06-01");
  expect(await invoiceNumber()).toBe("K382");
});

test("orders may jump ahead, but not back, and an earlier pattern goes on where it stopped", async () => {
  await set({ order: { pattern: "#", padding: 1, next: 9000 } });
  await set({ order: { next: 1001 } });
  expect(await orderNumber()).toBe("#1001");
  await set({ order: { next: 2000 } });
  expect(await orderNumber()).toBe("#2000");
  expect((await refusal(set({ order: { next: 1500 } }))).code).toBe("NUMBER_USED");
  await set({ order: { pattern: "WEB-" } });
  expect(await orderNumber()).toBe("WEB-1");
  await set({ order: { pattern: "#" } });
  expect(await orderNumber()).toBe("#2001");
});

test("a quote keeps its number, is found by it, and does not free it when deleted", async () => {
  await set({ quote: { pattern: "AN-", padding: 3, next: 70 } });
  const { id } = await quote();
  await deleteDraftQuote(staff, (await quote()).id);
  expect((await refusal(set({ quote: { next: 71 } }))).code).toBe("NUMBER_USED");
  await set({ quote: { pattern: "OFFER-" } });
  expect((await browseQuotes(staff, { q: "an-070" })).items).toMatchObject([{ id, number: "AN-070" }]);
});

test.each([
  [{ invoice: { pattern: "test-" } }, "PATTERN_FOR_TESTS"],
  [{ invoice: { pattern: "RE {jahr}" } }, "INVALID_PATTERN"],
  [{ invoice: { next: 1e9 } }, "TOO_LARGE"],
  [{ quote: { pattern: "AN-", next: 1 } }, "NUMBER_USED"],
  [{ version: 0 }, "EDIT_CONFLICT"],
])("%j is refused, and the other series stay as they were", async (patch, code) => {
  const before = await getNumberSeries(staff);
  expect((await refusal(set({ ...patch, order: { next: 900_000 } }))).code).toBe(code);
  expect(await getNumberSeries(staff)).toEqual(before);
});
