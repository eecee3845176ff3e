import { expect, test, vi } from "vitest";
import { creditUsed } from "@/modules/buyers/companies/credit-limit";
import { invoicePdf } from "@/modules/selling/invoices/pdf";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { updateSettings } from "@/modules/base/sites/settings";
import { addDays, today } from "@/platform/calendar/days";
import { db } from "@/platform/db/client";
import { lastMail } from "@/testing/accounts";
import { confirmedOrder, documentsOf, stepsOn } from "@/testing/orders";
import { buyer, product, refusal, staff, stockOf } from "@/testing/shop";
import { company, customer } from "@/testing/trade";
import { extractText } from "unpdf";
import { gatherInvoices, previewGathering } from "./gather";
import { reverseInvoice, sendInvoice } from "./invoice";
import { payBackOrder } from "./pay-back";
import { refundOrder } from "./refund";
import { reversePayment } from "./reverse-payment";

const onAccount = { paymentProvider: "account" };

async function account(terms: object = {}) {
  const { id, manager } = await company({ creditLimit: "10000", addresses: [buyer.address], ...terms });
  const { variantId } = await product();
  const order = async (quantity: number, more: object = {}) =>
    stepsOn(await manager.buy(variantId, quantity, { ...onAccount, ...more }));
  return { id, manager, variantId, order };
}

test.each([
  ["onPayment", [0, 0, 0, 1]],
  ["onOrder", [1, 1, 1, 1]],
  ["onShipment", [0, 1, 2, 2]],
  ["byHand", [0, 0, 0, 0]],
])(
  "a company that is invoiced %s has these invoices as it orders, receives and pays: %j",
  async (invoicing, counts) => {
    const order = await (await account({ invoicing })).order(10);
    const steps = [await order.read(), await order.ship(4), await order.ship(), await order.pay(100)];
    expect(steps.map(({ invoices }) => invoices.length)).toEqual(counts);
  },
);

test("a customer's terms come before their company's, and those before the shop's", async () => {
  const { id, variantId, order } = await account({ paymentDays: 60 });
  const own = await customer({ companyId: id, paymentDays: 7 });
  const orders = [stepsOn(await own.buy(variantId, 1, onAccount)), await order(1), await confirmedOrder(1)];
  const dueDates = [];
  for (const one of orders) dueDates.push((await one.invoice()).invoices[0]!.dueDate);
  expect(dueDates).toEqual([7, 60, 30].map((days) => addDays(today(), days)));
});

test("an invoice is mailed with the buyer's number, and can be sent again to someone else", async () => {
  const order = await confirmedOrder(2, {}, { reference: "PO-77" });
  const [invoice] = (await order.invoice()).invoices;
  await sendInvoice(staff, invoice!.id, { email: "accounts@example.com" });
  for (const recipient of [order.email, "accounts@example.com"]) {
    const mail = await lastMail(recipient);
    expect(mail).toMatchObject({ invoiceId: invoice!.id, subject: expect.stringContaining(invoice!.number) });
    expect(mail!.text).toContain("PO-77");
  }
});

test("one invoice gathers a company's shipments, and each order is paid, credited and reversed by its part", async () => {
  const method = await deliveryMethods.create(staff, { name: "Van", price: "5" });
  const { id, order } = await account({ invoicing: "byHand" });
  const first = await order(10, { reference: "PO-1" });
  const second = await order(20, { reference: "PO-2" });
  await deliveryMethods.remove(staff, method.id);
  await order(30);
  await first.ship();
  await second.ship(5);
  expect((await refusal(gatherInvoices(staff, id, { until: addDays(today(), -1) }))).code).toBe(
    "NOTHING_TO_GATHER",
  );
  expect(await previewGathering(staff, id, {})).toMatchObject([{ total: "160.00" }]);

  const [invoice] = (await gatherInvoices(staff, id)).items;
  expect(invoice).toMatchObject({ total: "160.00", open: "160.00", orderIds: [first.id, second.id] });
  const pdf = await invoicePdf(await db().invoice.findUniqueOrThrow({ where: { id: invoice!.id } }));
  expect((await extractText(new Uint8Array(pdf), { mergePages: true })).text).toMatch(
    /PO-1.*Van.*PO-2.*Van/s,
  );
  expect((await refusal(gatherInvoices(staff, id))).code).toBe("NOTHING_TO_GATHER");

  expect((await first.takeBack(1)).invoices).toMatchObject([
    { share: "105.00", open: "95.00" },
    { total: "10.00" },
  ]);
  await reverseInvoice(staff, invoice!.id);
  expect((await documentsOf(second.id)).map(({ totals }) => totals.total)).toEqual(["160.00", "150.00"]);
  expect((await gatherInvoices(staff, id)).items).toMatchObject([{ total: "150.00" }]);
});

test("goods that have shipped or been invoiced use credit, even on an order that is not on account", async () => {
  const { id, manager } = await account();
  const order = await confirmedOrder(10, {}, { email: manager.email, paymentProvider: "transfer" });
  const usedAfter = async (step: Promise<unknown>) => (await step.then(() => creditUsed(id))).toFixed();
  expect([
    await usedAfter(order.read()),
    await usedAfter(order.ship(3)),
    await usedAfter(order.invoice(5)),
    await usedAfter(order.pay(20)),
  ]).toEqual(["0", "30", "50", "30"]);
});

test("a shop can stop orders on account while an invoice is overdue", async () => {
  await updateSettings(staff, { stopsWhenOverdue: true });
  const { order, manager } = await account({ paymentDays: 0 });
  const late = await order(1);
  await late.invoice();
  vi.setSystemTime(Date.now() + 86_400_000);
  try {
    expect(await refusal(order(1))).toMatchObject({ code: "ACCOUNT_OVERDUE", params: { overdue: "$10.00" } });
    await late.pay(10);
    expect((await manager.checkOut(onAccount)).state).toBe("confirmed");
  } finally {
    vi.useRealTimers();
  }
});

test("replaced goods are sent again and not credited", async () => {
  const order = await confirmedOrder(4, { variants: [{ stock: 10 }] });
  await order.ship();
  await order.invoice();
  expect(await order.takeBack(1, { replace: true })).toMatchObject({
    state: "confirmed",
    payable: "40.00",
    invoices: [{ kind: "invoice" }],
    lines: [{ returned: "1", replaced: "1", toShip: "1" }],
  });
  expect([(await order.ship()).state, await stockOf(order.productId)]).toEqual(["shipped", "5"]);
});

test("a payment settles the invoice that it names, and too much stays as credit", async () => {
  const order = await confirmedOrder(10);
  await order.invoice(4);
  const { invoices } = await order.invoice();
  const paid = await order.pay(60, { invoiceId: invoices[1]!.id });
  expect(paid.invoices.map(({ open }) => open)).toEqual(["40.00", "0.00"]);
  const { payments, toRefund } = await order.pay(50);
  expect(toRefund).toBe("10.00");
  await payBackOrder(staff, order.id, { recordOnly: true });
  await reversePayment(staff, payments[0]!.id);
  expect((await refusal(reversePayment(staff, payments[1]!.id))).code).toBe("PAYMENT_ALREADY_USED");
});

test.each([
  ["its units", (lineId: number) => ({ lines: [{ lineId, quantity: 4 }] })],
  ["their amount", () => ({ amount: 40 })],
])("cancelling and then refunding %s takes the goods off once", async (_, request) => {
  const order = await confirmedOrder(10);
  await order.pay(100);
  await order.ship(6);
  await order.cancel();
  expect(await refundOrder(staff, order.id, { ...request(order.lineId), recordOnly: true })).toMatchObject({
    payable: "60.00",
    received: "60.00",
    lines: [{ cancelled: "4", returned: "0" }],
  });
});

test("the database keeps documents, entries and payments as they were booked", async () => {
  const order = await confirmedOrder(2);
  await order.pay(20);
  const where = { orderId: order.id };
  for (const work of [
    () => db().invoice.updateMany({ where, data: { total: 1 } }),
    () => db().invoice.deleteMany({ where }),
    () => db().orderEntry.updateMany({ where, data: { quantity: 1 } }),
    () => db().orderEntry.deleteMany({ where }),
    () => db().payment.updateMany({ where, data: { amount: 1 } }),
    () => db().payment.deleteMany({ where }),
  ])
    await expect(work()).rejects.toThrow("cannot be changed or deleted");
  await expect(db().orderLine.updateMany({ where, data: { shipped: 3 } })).rejects.toThrow("OrderLine_units");
});
