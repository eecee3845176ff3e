import { beforeAll, expect, test, vi } from "vitest";
import { eraseCustomer } from "@/modules/office/accounts/personal-data";
import { updateProduct } from "@/modules/goods/catalog/products";
import { companies } from "@/modules/buyers/companies/companies";
import { amountOverdue, creditUsed } from "@/modules/buyers/companies/credit-limit";
import { deletePricelist } from "@/modules/goods/pricing/pricelists";
import { promotions } from "@/modules/selling/promotions/promotions";
import { salesReport } from "@/modules/office/reports/sales";
import { createCurrency, deleteCurrency } from "@/modules/base/sites/currencies";
import { taxes } from "@/modules/base/tax/taxes";
import { addDays, today } from "@/platform/calendar/days";
import { db } from "@/platform/db/client";
import { lastMail } from "@/testing/accounts";
import { workOffJobs } from "@/testing/addons";
import { checkOut, filledCart, withCard } from "@/testing/checkout";
import { billedOn, confirmedOrder, documentsOf, stepsOn } from "@/testing/orders";
import { buyer, pricelist, product, refusal, staff, stockOf } from "@/testing/shop";
import { company } from "@/testing/trade";
import { dismissAttention, reportOutsideRefund } from "./attention";
import { createOrder } from "./create";
import { reverseInvoice } from "./invoice";
import { markOrderPaid } from "./pay";
import { payBackOrder } from "./pay-back";
import { refundOrder } from "./refund";
import { reversePayment } from "./reverse-payment";

// The worked cases of the books. Cases 11 and 14 are about stock, and are tested with it.

const askProviderToRefund = vi.fn(async () => ({ state: "done" as const }));
const sales = async () => Number((await salesReport(staff, 1)).total);
const used = async (id: number) => (await creditUsed(id)).toFixed();

beforeAll(() => withCard({ refund: askProviderToRefund }));

async function onAccount(terms: object = {}) {
  const { id: companyId, manager } = await company({ creditLimit: "1000", ...terms });
  const { variantId } = await product();
  const order = stepsOn(await manager.buy(variantId, 100, { paymentProvider: "account" }));
  return { ...order, companyId, variantId, manager };
}

test("case 1: cancelling the rest of an invoiced order credits it, and keeps the debt for what shipped", async () => {
  const before = await sales();
  const order = await onAccount();
  await order.invoice();
  await order.ship(90);
  expect(await order.amend({ state: "cancelled" })).toMatchObject({
    state: "shipped",
    payable: "900.00",
    due: "900.00",
    lines: [{ shipped: "90", cancelled: "10", invoiced: "90", toShip: "0" }],
    invoices: [
      { total: "1000.00", open: "900.00" },
      { kind: "creditNote", total: "100.00" },
    ],
  });
  expect([(await sales()) - before, await used(order.companyId)]).toEqual([900, "900"]);
  expect((await order.amend({ state: "cancelled" })).due).toBe("900.00");
  expect(await markOrderPaid(staff, order.id)).toMatchObject({ due: "0.00", received: "900.00" });
  expect(await used(order.companyId)).toBe("0");
});

test("case 2: what was never invoiced needs no credit note", async () => {
  const order = await onAccount();
  await order.ship(90);
  expect((await order.cancel()).invoices).toEqual([]);
  expect((await order.invoice()).invoices).toMatchObject([{ kind: "invoice", total: "900.00" }]);
});

test("case 3: a return concerns units that have left, and moves no money", async () => {
  const order = await confirmedOrder(100, { variants: [{ stock: 150 }] });
  await order.pay(1000);
  await order.ship(60);
  expect(await order.takeBack(40, { restock: false })).toMatchObject({
    state: "confirmed",
    payable: "600.00",
    received: "1000.00",
    toRefund: "400.00",
    lines: [{ returned: "40", toShip: "40" }],
  });
  expect([await stockOf(order.productId), (await order.ship()).state]).toEqual(["50", "shipped"]);
});

test("case 4: amending keeps the agreed price, and the change can be mailed", async () => {
  const order = await confirmedOrder(100);
  await updateProduct(staff, order.productId, { listPrice: 13 });
  const { variantId } = await product({ listPrice: 5 });
  const amended = await order.amend({
    address: { ...buyer.address, region: "OR" },
    lines: [
      { variantId: order.variantId, quantity: 100 },
      { variantId, quantity: 10 },
    ],
    notify: true,
  });
  expect([amended.total, amended.lines[0]!.id]).toEqual(["1050.00", order.lineId]);
  expect((await lastMail(order.email))!.text).toContain("$1,050.00");
});

test("case 5: an order keeps its currency when its pricelist is deleted", async () => {
  await createCurrency(staff, { code: "JPY", rate: "150" });
  const { id: pricelistId } = await pricelist([], { currency: "JPY" });
  const order = await confirmedOrder(10, {}, { pricelistId });
  await deletePricelist(staff, pricelistId);
  const line = { variantId: order.variantId, quantity: 10, note: "Ring first" };
  expect(await order.amend({ lines: [line] })).toMatchObject({ currency: "JPY", total: "15000" });
  const added = { variantId: (await product()).variantId, quantity: 1 };
  expect(await order.amend({ lines: [line, added] })).toMatchObject({ currency: "JPY", total: "16500" });
});

test("case 6: a line keeps its share of a coupon that has changed since", async () => {
  const coupon = await promotions.create(staff, { name: "Sale", code: "TEN", kind: "percent", amount: 10 });
  const order = await confirmedOrder(100, {}, { couponCode: "TEN" });
  await promotions.update(staff, coupon.id, { amount: 50 });
  const line = { id: order.lineId, variantId: order.variantId, quantity: 100, note: "Ring first" };
  expect((await order.amend({ lines: [line] })).total).toBe("900.00");
  expect((await order.amend({ lines: [{ ...line, quantity: 200 }] })).total).toBe("1800.00");
  expect((await order.amend({ reprice: true })).total).toBe("1000.00");
});

test("case 7: a part payment leaves the rest due, overdue after the due date, and can be reversed", async () => {
  const order = await onAccount({ paymentDays: 14 });
  expect((await order.invoice()).invoices).toMatchObject([{ dueDate: addDays(today(), 14) }]);
  const { payments, due, paidAt } = await order.pay(400, { reference: "Bank 17" });
  expect([due, paidAt]).toEqual(["600.00", null]);
  const overdue = [];
  for (const days of [14, 15]) {
    vi.setSystemTime(vi.getRealSystemTime() + days * 86_400_000);
    overdue.push((await amountOverdue(order.companyId).finally(() => vi.useRealTimers())).toFixed());
  }
  expect(overdue).toEqual(["0", "600"]);
  const { id } = payments.find(({ providerReference }) => providerReference === "Bank 17")!;
  expect(await reversePayment(staff, id)).toMatchObject({ due: "1000.00", invoices: [{ open: "1000.00" }] });
  expect((await refusal(reversePayment(staff, id))).code).toBe("PAYMENT_NOT_REVERSIBLE");
});

test("case 8: part invoices add up to the order, and the last takes the odd cent", async () => {
  const taxIds = [(await taxes.create(staff, { name: "VAT", amount: "19" })).id];
  const order = await confirmedOrder(3, { listPrice: "9.99", taxIds });
  for (let count = 0; count < 3; count++) {
    await order.ship(1);
    await order.invoice(1);
  }
  expect((await order.read()).invoices.map(({ total }) => total)).toEqual(["11.89", "11.89", "11.88"]);
  expect(await billedOn(order.id)).toEqual({ net: "29.97", VAT: "5.69" });
});

test.each([false, true])(
  "case 9: a wrong invoice is reversed and issued again (paid: %s)",
  async (isPaid) => {
    const order = await confirmedOrder(100);
    const { invoices, due } = await (isPaid ? order.pay(1000) : order.invoice());
    const dues = [
      await reverseInvoice(staff, invoices[0]!.id),
      await order.amend({ address: { ...buyer.address, name: "Ada Lovelace" } }),
      await order.invoice(),
    ].map((step) => [step.due, step.toRefund, step.refunded]);
    expect(dues).toEqual(Array(3).fill([due, "0.00", "0.00"]));
    expect((await documentsOf(order.id)).map(({ kind, buyer: { lines } }) => [kind, lines[0]])).toEqual([
      ["invoice", "Ada Florist"],
      ["creditNote", "Ada Florist"],
      ["invoice", "Ada Lovelace"],
    ]);
    expect((await refusal(reverseInvoice(staff, invoices[0]!.id))).code).toBe("INVOICE_NOT_REVERSIBLE");
  },
);

test("case 10: a refund made at the provider is booked without asking for another", async () => {
  const sale = await checkOut(await filledCart({}, 10), "card");
  await sale.report("done");
  await reportOutsideRefund("card", sale.placed.number, "re_1", "30 USD");
  await refundOrder(staff, sale.id, { amount: 30, recordOnly: true });
  await workOffJobs();
  expect(await sale.order()).toMatchObject({
    received: "70.00",
    toRefund: "0.00",
    payments: [{ attention: null }, { operation: "refund", state: "done", amount: "30.00" }],
  });
  expect(askProviderToRefund).not.toHaveBeenCalled();
});

test("case 12: a customer who owes money cannot be erased until it is paid", async () => {
  const order = await confirmedOrder(50);
  await order.ship();
  const customerId = order.placed.customerId!;
  expect(await refusal(eraseCustomer(staff, customerId))).toMatchObject({
    code: "CUSTOMER_HAS_BALANCE",
    params: { amount: "$500.00", number: order.placed.number },
  });
  await order.pay(500);
  await eraseCustomer(staff, customerId);
  expect((await documentsOf(order.id))[0]!.buyer.lines).toContain("Ada Florist");
});

test("case 13: a staff order takes its company's address, terms and limit", async () => {
  const { id, clerk } = await company({ creditLimit: "1500", paymentDays: 14, addresses: [buyer.address] });
  const { variantId } = await product({ listPrice: "19.60" });
  const input = { email: clerk.email, lines: [{ variantId, quantity: 96 }] };
  expect(await refusal(createOrder(staff, input))).toMatchObject({
    code: "CREDIT_LIMIT_EXCEEDED",
    params: { over: "$381.60" },
  });
  expect(await createOrder(staff, { ...input, overCreditLimit: true })).toMatchObject({
    address: buyer.address,
    paymentDays: 14,
    isOnAccount: true,
    overrides: [{ kind: "creditLimit", to: "$381.60", by: "Test" }],
  });
  expect(await used(id)).toBe("1881.6");
  expect((await refusal(companies.remove(staff, id))).code).toBe("COMPANY_HAS_OPEN_ORDERS");
});

test.each(["ticked off", "recorded"])(
  "case 15: a transfer's refund is money to send until it is %s",
  async (way) => {
    const order = await confirmedOrder(10);
    await order.pay(100);
    const { payments, ...refunded } = await refundOrder(staff, order.id, { amount: 40 });
    expect(refunded).toMatchObject({ received: "100.00", toRefund: "40.00", toSend: "40.00" });
    expect(payments[1]).toMatchObject({ state: "pending", attention: "refundByHand" });
    expect((await refusal(payBackOrder(staff, order.id))).code).toBe("PAYBACK_WAITING");
    if (way === "recorded") await payBackOrder(staff, order.id, { recordOnly: true });
    else await dismissAttention(staff, payments[1]!.id);
    expect(await order.read()).toMatchObject({
      received: "60.00",
      toRefund: "0.00",
      payments: [{}, { state: "done", attention: null }],
    });
  },
);

test("case 16: an order that is refunded in full by amount cannot be shipped", async () => {
  const order = await confirmedOrder(4, { variants: [{ stock: 10 }] });
  await order.pay(40);
  expect((await refundOrder(staff, order.id, { amount: 40 })).state).toBe("cancelled");
  expect([(await refusal(order.ship())).code, await stockOf(order.productId)]).toEqual([
    "ORDER_MOVE_NOT_ALLOWED",
    "10",
  ]);
});

test("case 17: test money is not a sale, and an open order keeps its currency from being deleted", async () => {
  const before = await sales();
  const sale = await checkOut(await filledCart(), "card");
  await db().payment.update({ where: { token: sale.token }, data: { isTest: true } });
  await sale.report("done");
  expect([(await sale.order()).isTest, await sales()]).toEqual([true, before]);

  const currency = await createCurrency(staff, { code: "CHF", rate: "0.9" });
  const { id: pricelistId } = await pricelist([], { currency: "CHF" });
  const order = await confirmedOrder(1, {}, { pricelistId });
  await deletePricelist(staff, pricelistId);
  expect((await refusal(deleteCurrency(staff, currency.id))).code).toBe("CURRENCY_IN_OPEN_ORDERS");
  await order.cancel();
  expect((await deleteCurrency(staff, currency.id)).code).toBe("CHF");
});
