import { afterEach, expect, test, vi } from "vitest";
import { browseInvoices } from "@/modules/selling/invoices/browse";
import { lookUp } from "@/modules/office/palette/look-up";
import type { ListQuery } from "@/platform/lists/browse";
import { addDays, today } from "@/platform/calendar/days";
import { product, refusal, staff } from "@/testing/shop";
import { company, customer } from "@/testing/trade";
import { browseOrders } from "./browse";
import { cancelOrder } from "./cancel";
import { confirmOrder } from "./confirm";
import { gatherInvoices } from "./gather";
import { invoiceShippedOrAll } from "./invoice-shipped";
import { recordPayment } from "./pay";
import { shipOrder } from "./ship";

afterEach(() => void vi.useRealTimers());

const idsOf = async (query: ListQuery) => (await browseOrders(staff, query)).items.map(({ id }) => id);

async function confirmed(buyer: Awaited<ReturnType<typeof customer>>, details: object = {}) {
  return confirmOrder(staff, (await buyer.buy((await product()).variantId, 10, details)).id);
}

test("checkout takes a wanted day from today on", async () => {
  const buyer = await customer();
  const late = buyer.buy((await product()).variantId, 1, { wantedDate: addDays(today(), -1) });
  expect(await refusal(late)).toMatchObject({ code: "DAY_HAS_PASSED", field: "wantedDate" });
  await buyer.checkOut({ wantedDate: today() });
  expect((await browseOrders(staff, { q: buyer.email })).items).toMatchObject([{ wantedDate: today() }]);
});

test("orders and a gathered invoice are found by the company, the buyer's number and each other", async () => {
  const firm = await company({ name: "Zinnia Wholesale", invoicing: "byHand" });
  const first = await confirmed(firm.manager, { reference: "PO-4471" });
  const second = await confirmed(firm.manager, { reference: "PO-9902" });
  for (const { id } of [first, second]) await shipOrder(staff, id, {});
  expect(await idsOf({ q: "zinnia", task: "invoice" })).toEqual([second.id, first.id]);
  const { number } = (await gatherInvoices(staff, firm.id)).items[0]!;
  expect(await idsOf({ q: number })).toEqual([second.id, first.id]);
  expect(await idsOf({ q: "zinnia po-4471" })).toEqual([first.id]);
  expect(await lookUp(staff, "order", "PO-9902")).toMatchObject([{ id: second.id }]);
  expect((await browseInvoices(staff, { q: "PO-9902" })).items).toMatchObject([
    { number, company: "Zinnia Wholesale", reference: "PO-4471, PO-9902", open: "200.00" },
  ]);
  for (const browse of [browseOrders, browseInvoices]) {
    const { grouped, total } = await browse(staff, { q: "zinnia", by: "company", in: String(firm.id) });
    expect(total).toBeGreaterThan(0);
    expect(grouped!.totals!.groups).toMatchObject([
      { name: "Zinnia Wholesale", sums: { total: [{ amount: "200.00" }] } },
    ]);
  }
});

test("the lists follow the money: part paid, overdue, and to pay back with a negative credit note", async () => {
  const buyer = await customer();
  const { id } = await confirmed(buyer);
  const q = buyer.email;
  const stageIn = async (payment: string) => (await browseOrders(staff, { q, payment })).items[0]?.payment;
  const { dueDate } = (await invoiceShippedOrAll(staff, id)).invoices[0]!;
  await recordPayment(staff, id, { amount: "40" });
  expect(await stageIn("partlyPaid")).toBe("partlyPaid");
  expect(await stageIn("overdue")).toBeUndefined();

  vi.useFakeTimers({ toFake: ["Date"], now: new Date(addDays(dueDate!, 1)) });
  expect(await stageIn("overdue")).toBe("overdue");
  const late = await browseInvoices(staff, { q, by: "state", in: "overdue" });
  expect(late.items).toMatchObject([{ open: "60.00" }]);
  vi.useRealTimers();

  await cancelOrder(staff, id);
  expect(await stageIn("toRefund")).toBe("toRefund");
  expect((await browseInvoices(staff, { q })).items.map(({ total }) => total)).toEqual(["-100.00", "100.00"]);
});

test("in bulk, a partly shipped order is invoiced only for what has left", async () => {
  const { id, lines } = await confirmed(await customer());
  await shipOrder(staff, id, { lines: [{ lineId: lines[0]!.id, quantity: 3 }] });
  expect((await invoiceShippedOrAll(staff, id)).invoiced).toBe("30.00");
  expect((await refusal(invoiceShippedOrAll(staff, id))).code).toBe("SHIPPED_IS_INVOICED");
});
