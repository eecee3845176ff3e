import { beforeAll, expect, test } from "vitest";
import { eraseCustomer } from "@/modules/office/accounts/personal-data";
import { reportPayment } from "@/modules/selling/checkout/settle";
import { payOrder } from "@/modules/selling/checkout/start";
import { companies } from "@/modules/buyers/companies/companies";
import { createOrder } from "@/modules/selling/orders/create";
import { confirmOrder } from "@/modules/selling/orders/confirm";
import { gatherInvoices } from "@/modules/selling/orders/gather";
import { invoiceOrder } from "@/modules/selling/orders/invoice";
import { recordPayment } from "@/modules/selling/orders/pay";
import { getOrder } from "@/modules/selling/orders/read";
import { shipOrder } from "@/modules/selling/orders/ship";
import { createCurrency, deleteCurrency } from "@/modules/base/sites/currencies";
import { updateSettings } from "@/modules/base/sites/settings";
import { addDays, toDateColumn, today } from "@/platform/calendar/days";
import { db, transaction } from "@/platform/db/client";
import { lastMail } from "@/testing/accounts";
import { withCard } from "@/testing/checkout";
import { buyer, pricelist, product, refusal, staff } from "@/testing/shop";
import { company, customer } from "@/testing/trade";
import { ageOf } from "./ageing";
import { applyAccountCredit, payBackAccountCredit } from "./account-credit";
import { mailStatement } from "./mail";
import { ownStatements } from "./own-statement";
import { enterAccountPayment, reverseAccountPayment } from "./payments";
import { sendDueReminders, sendReminder } from "./reminders";
import { receivablesReport } from "./report";
import { getStatement } from "./statement";
import { statementFile } from "./statement-pdf";
import { getAccountSummary } from "./summary";

let rose: number;

beforeAll(async () => {
  await withCard();
  ({ variantId: rose } = await product());
});

/** A company that buys roses at 10 each, and has 14 days to pay. */
async function trader() {
  const { id, manager } = await company({ creditLimit: "10000", paymentDays: 14, invoicing: "byHand" });
  const debtor = { kind: "company", id } as const;
  const order = (quantity: number, variantId = rose) =>
    manager.buy(variantId, quantity, { paymentProvider: "account" });
  return {
    debtor,
    manager,
    order,
    invoiced: async (quantity: number, variantId = rose) =>
      invoiceOrder(staff, (await order(quantity, variantId)).id, {}),
    pay: (amount: number, more: object = {}) => enterAccountPayment(staff, debtor, { amount, ...more }),
    open: async () => (await getAccountSummary(staff, debtor)).debts.map(({ open }) => open),
    credit: async () => (await getAccountSummary(staff, debtor)).balances[0]?.credit ?? "0.00",
    lines: async () =>
      (await getStatement(staff, debtor)).sections[0]!.lines.map(({ kind, balance }) => `${kind} ${balance}`),
    report: async (days: number) =>
      (await receivablesReport(staff, { date: addDays(today(), days) })).items.filter(
        (item) => item.debtor?.kind === "company" && item.debtor.id === id,
      ),
  };
}

/** Issued invoices cannot be changed, so the guard is lifted for this one write. */
function makeOverdue(id: number, days: number) {
  return transaction(async () => {
    await db().$executeRaw`SET LOCAL session_replication_role = replica`;
    await db().invoice.update({ where: { id }, data: { dueDate: toDateColumn(addDays(today(), -days)) } });
  });
}

test("one payment settles the oldest invoices, is one line on the statement, and can be reversed", async () => {
  const bloom = await trader();
  await bloom.invoiced(10);
  await bloom.invoiced(5);
  const payment = await bloom.pay(120, { reference: "Bank 1" });
  expect(await bloom.open()).toEqual(["30.00"]);
  await reverseAccountPayment(staff, payment.id);
  expect(await bloom.open()).toEqual(["100.00", "50.00"]);
  expect(await bloom.credit()).toBe("0.00");
  expect(await bloom.lines()).toEqual([
    "invoice 100.00",
    "invoice 150.00",
    "payment 30.00",
    "reversal 150.00",
  ]);
  expect((await refusal(reverseAccountPayment(staff, payment.id))).code).toBe("PAYMENT_NOT_REVERSIBLE");
});

test("staff allot a payment, but no more than is open or than came", async () => {
  const bloom = await trader();
  await bloom.invoiced(10);
  const invoiceId = (await bloom.invoiced(5)).invoices[0]!.id;
  const strangers = (await (await trader()).invoiced(1)).invoices[0]!.id;
  const codeFor = async (amount: number, ...allotments: object[]) =>
    (await refusal(bloom.pay(amount, { allotments }))).code;
  expect(await codeFor(99, { invoiceId, amount: 51 })).toBe("TOO_LARGE");
  expect(await codeFor(10, { invoiceId, amount: 11 })).toBe("ALLOTTED_TOO_MUCH");
  expect(await codeFor(10, { invoiceId: strangers, amount: 1 })).toBe("NOT_AN_OPEN_DEBT");
  expect(await codeFor(99, { invoiceId, amount: 40 }, { invoiceId, amount: 40 })).toBe("NOT_AN_OPEN_DEBT");
  await bloom.pay(45, { allotments: [{ invoiceId, amount: 40 }] });
  expect(await bloom.open()).toEqual(["100.00", "10.00"]);
  expect(await bloom.credit()).toBe("5.00");
});

test("a gathered invoice is shared over its orders, and what has shipped is reported apart until then", async () => {
  const bloom = await trader();
  const orders = [await bloom.order(3), await bloom.order(4)];
  for (const { id } of orders) await shipOrder(staff, id, {});
  expect((await receivablesReport(staff)).uninvoiced.total).toBe("70.00");
  await gatherInvoices(staff, bloom.debtor.id);
  await bloom.pay(50);
  expect(await Promise.all(orders.map(async ({ id }) => (await getOrder(staff, id)).due))).toEqual([
    "0.00",
    "20.00",
  ]);
  expect(await bloom.report(0)).toMatchObject([{ open: "20.00" }]);
  expect(await bloom.lines()).toEqual(["invoice 70.00", "payment 20.00"]);
});

test("one credit is spent once, however many try at the same time", async () => {
  const bloom = await trader();
  await bloom.pay(60);
  await bloom.invoiced(10);
  const race = await Promise.allSettled([
    applyAccountCredit(staff, bloom.debtor),
    applyAccountCredit(staff, bloom.debtor),
    applyAccountCredit(staff, bloom.debtor),
  ]);
  expect(race.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
  expect(await bloom.open()).toEqual(["40.00"]);
  expect(await bloom.credit()).toBe("0.00");
});

test("what was overpaid on an order moves to another, and the rest is paid back", async () => {
  const bloom = await trader();
  const first = await bloom.invoiced(5);
  await recordPayment(staff, first.id, { amount: 80 });
  await bloom.pay(5);
  const second = await bloom.order(2);
  expect(await applyAccountCredit(staff, bloom.debtor)).toMatchObject({ amount: "20.00" });
  expect(await getOrder(staff, second.id)).toMatchObject({ due: "0.00" });
  expect(await getOrder(staff, first.id)).toMatchObject({ toRefund: "15.00" });
  await payBackAccountCredit(staff, bloom.debtor);
  await invoiceOrder(staff, second.id, {});
  expect(await bloom.lines()).toEqual([
    "invoice 50.00",
    "invoice 70.00",
    "payment -10.00",
    "payment -15.00",
    "payback 0.00",
  ]);
});

test("credit keeps its debtor and its currency until it is paid back", async () => {
  const currency = await createCurrency(staff, { code: "CHF", rate: "2" });
  const { id: companyId } = await companies.create(staff, { name: "Early Ltd" });
  const firm = { kind: "company", id: companyId } as const;
  const person = { kind: "customer", id: (await customer()).id } as const;
  const payment = await enterAccountPayment(staff, firm, { amount: 10, currency: "CHF" });
  await enterAccountPayment(staff, person, { amount: 10 });
  expect((await refusal(companies.remove(staff, firm.id))).code).toBe("HAS_CREDIT");
  expect((await refusal(eraseCustomer(staff, person.id))).code).toBe("HAS_CREDIT");
  expect((await refusal(deleteCurrency(staff, currency.id))).code).toBe("CURRENCY_HAS_CREDIT");
  await payBackAccountCredit(staff, firm, { currency: "CHF" });
  await payBackAccountCredit(staff, person);
  expect((await refusal(reverseAccountPayment(staff, payment.id))).code).toBe("CREDIT_PAID_BACK");
  await companies.remove(staff, firm.id);
  await eraseCustomer(staff, person.id);
  await deleteCurrency(staff, currency.id);
});

test("the report and the statement read the books as of a day", async () => {
  const bloom = await trader();
  await bloom.invoiced(100);
  await bloom.pay(400, { date: addDays(today(), 3) });
  await bloom.pay(600, { date: addDays(today(), 20) });
  expect(await bloom.report(-1)).toEqual([]);
  expect(await bloom.report(2)).toMatchObject([{ open: "1000.00" }]);
  expect(await bloom.report(14)).toMatchObject([{ open: "600.00", daysOverdue: 0 }]);
  expect(await bloom.report(15)).toMatchObject([{ open: "600.00", daysOverdue: 1 }]);
  expect(await bloom.report(20)).toEqual([]);
  const period = { from: addDays(today(), 1), to: addDays(today(), 10) };
  const statement = await getStatement(staff, bloom.debtor, period);
  expect(statement.sections).toMatchObject([
    { opening: "1000.00", lines: [{ amount: "-400.00" }], closing: "600.00" },
  ]);
  expect((await statementFile(statement)).content.toString("latin1")).toMatch(/^%PDF/);
  await mailStatement(staff, bloom.debtor, period);
  expect((await lastMail(bloom.manager.email)).text).toContain("Closing balance: $600.00");
  expect([0, 1, 30, 31, 90, 91].map((daysOverdue) => ageOf({ daysOverdue }))).toEqual([
    "notDue",
    "to30",
    "to30",
    "to60",
    "to90",
    "older",
  ]);
});

test("another currency counts at its rate, and is named when it has none", async () => {
  const before = await receivablesReport(staff);
  await createCurrency(staff, { code: "EUR", rate: "2" });
  const { id: pricelistId } = await pricelist([], { currency: "EUR" });
  const { id } = await createOrder(staff, {
    email: "eur@example.com",
    address: buyer.address,
    pricelistId,
    lines: [{ variantId: rose, quantity: 1 }],
  });
  await confirmOrder(staff, id);
  await invoiceOrder(staff, id, {});
  const itemOf = async () => (await receivablesReport(staff)).items.find(({ orderId }) => orderId === id);
  expect(await itemOf()).toMatchObject({ open: "20.00", amount: "10.00" });
  await db().pricelist.delete({ where: { id: pricelistId } });
  await db().currency.deleteMany({ where: { code: "EUR" } });
  await expect
    .poll(() => receivablesReport(staff))
    .toMatchObject({ total: before.total, missingRates: ["EUR"] });
});

test("a debtor gets one reminder at each step, and none for a debt that is not confirmed", async () => {
  await updateSettings(staff, { reminderDays: [7, 21] });
  const bloom = await trader();
  const orders = [await bloom.invoiced(1), await bloom.invoiced(2), await bloom.invoiced(4)];
  expect((await refusal(sendReminder(staff, bloom.debtor))).code).toBe("NOTHING_OVERDUE");
  await db().order.update({ where: { id: orders[2]!.id }, data: { needsReview: true } });
  async function remindersAfter(days: number) {
    for (const { invoices } of orders) await makeOverdue(invoices[0]!.id, days);
    await Promise.all([sendDueReminders.run(), sendDueReminders.run()]);
    return db().mail.count({
      where: { recipient: bloom.manager.email, subject: { startsWith: "Payment reminder" } },
    });
  }
  const counts = [];
  for (const days of [6, 7, 20, 25, 90]) counts.push(await remindersAfter(days));
  expect(counts).toEqual([0, 1, 1, 2, 2]);
  const { text } = await lastMail(bloom.manager.email);
  expect(text).toContain("$30.00");
  expect(text).not.toContain(orders[2]!.invoices[0]!.number);
});

test("a buyer sees only their own statement, and pays one invoice of an order online", async () => {
  const bloom = await trader();
  const { id, lines } = await bloom.order(10);
  await invoiceOrder(staff, id, { lines: [{ lineId: lines[0]!.id, quantity: 6 }] });
  await invoiceOrder(staff, id, {});
  expect(await ownStatements(await (await customer()).visit(), {})).toEqual([]);
  const visit = await bloom.manager.visit();
  const { invoiceId, parts } = (await ownStatements(visit, {}))[0]!.openInvoices[1]!;
  const { payment } = await payOrder(visit, parts[0]!.token, { paymentProvider: "card", invoiceId });
  await reportPayment("card", payment!.statusUrl.split("token=")[1]!, {
    state: "done",
    amount: "40.00",
    currency: "USD",
  });
  expect(await bloom.open()).toEqual(["60.00"]);
});
