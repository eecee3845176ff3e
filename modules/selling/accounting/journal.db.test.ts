import { beforeAll, expect, test } from "vitest";
import { payBackOrder } from "@/modules/selling/orders/pay-back";
import { reversePayment } from "@/modules/selling/orders/reverse-payment";
import { applyAccountCredit, payBackAccountCredit } from "@/modules/selling/receivables/account-credit";
import { enterAccountPayment, reverseAccountPayment } from "@/modules/selling/receivables/payments";
import { db } from "@/platform/db/client";
import { addressAt, csvRows, datevFile, FRENCH_BUSINESS, freshDays, germanShop } from "@/testing/accounting";
import { checkOut, filledCart, withCard } from "@/testing/checkout";
import { confirmedOrder } from "@/testing/orders";
import { refusal, staff } from "@/testing/shop";
import { company } from "@/testing/trade";
import { datevProblems } from "./datev";
import { journalSummary } from "./journal";
import { getLedgerForm } from "./ledger-form";
import { updateLedgerSettings } from "./ledger-settings";
import { chartValues } from "./standard-charts";

const nextDay = freshDays("2031-03-01");
let tax: Awaited<ReturnType<typeof germanShop>>;

beforeAll(async () => {
  tax = await germanShop();
  await withCard();
});

async function sold(quantity: number, fields: object = {}, taxIds = [tax.standard]) {
  const order = await confirmedOrder(quantity, { taxIds }, { address: addressAt("DE"), ...fields });
  return { ...order, number: (await order.invoice()).invoices[0]!.number };
}

const journal = async (period: object) =>
  (await csvRows("journal", period)).map((row) => `${row.Kind} ${row.Account} ${row.Amount}`);

test("without account numbers the journal names its accounts, and DATEV's file says what is missing", async () => {
  const period = nextDay();
  await sold(1);
  const rows = await csvRows("journal", period);
  expect(rows.map((row) => row["Account name"])).toEqual(["Debtors", "Revenue: VAT 19%", "Tax: VAT 19%"]);
  const problems = await datevProblems(period, await journalSummary(staff, period));
  expect(problems.map(({ code }) => code)).toEqual(["DATEV_CLIENT_MISSING", "ACCOUNTS_MISSING"]);
});

test("a standard chart fills in the accounts, and a change leaves the others alone", async () => {
  await updateLedgerSettings(staff, await chartValues("SKR04", await getLedgerForm(staff)));
  await updateLedgerSettings(staff, { datevConsultant: "29098", datevClient: "55003" });
  await updateLedgerSettings(staff, { taxes: [{ taxId: tax.deposit, rate: null, tax: "1370" }] });
  expect(await getLedgerForm(staff)).toMatchObject({
    bank: "1800",
    taxes: [
      { name: "VAT 19%", revenue: "4400", tax: "3806" },
      { name: "VAT 7%", revenue: "4300", tax: "3801" },
      { name: "Deposit", tax: "1370" },
      { name: "USt 20%", revenue: "4320", tax: "3817", datevMode: "oss" },
    ],
    providers: [{ provider: "card", account: "1460" }],
  });
  for (const [patch, code] of [
    [{ bank: "=1+1" }, "INVALID_ACCOUNT"],
    [{ datevConsultant: "12" }, "NUMBER_OUT_OF_RANGE"],
    [{ version: 1 }, "EDIT_CONFLICT"],
  ] as const)
    expect((await refusal(updateLedgerSettings(staff, patch))).code).toBe(code);
});

test("an invoice, its payment, a credit note, a refund and a reversal each balance", async () => {
  const period = nextDay();
  const order = await sold(10);
  await order.pay("119");
  await order.cancel(1);
  const { payments } = await payBackOrder(staff, order.id, { recordOnly: true });
  await reversePayment(staff, payments.at(-1)!.id);
  expect(await journal(period)).toEqual([
    ...["Invoice 10000 119.00", "Invoice 4400 -100.00", "Invoice 3806 -19.00"],
    ...["Credit note 10000 -11.90", "Credit note 4400 10.00", "Credit note 3806 1.90"],
    ...["Payment 10000 -119.00", "Payment 1800 119.00"],
    ...["Refund 10000 11.90", "Refund 1800 -11.90"],
    ...["Reversal 10000 -11.90", "Reversal 1800 11.90"],
  ]);
});

test("an account payment is booked once, however it is shared out, on the company's own account", async () => {
  const period = nextDay();
  await updateLedgerSettings(staff, { companyDebtors: "20000" });
  const { id, manager } = await company();
  const debtor = { kind: "company", id } as const;
  const buy = () => sold(1, { email: manager.email, customerId: manager.id }, []);
  await buy();
  await reverseAccountPayment(staff, (await enterAccountPayment(staff, debtor, { amount: 7 })).id);
  await enterAccountPayment(staff, debtor, { amount: 25 });
  await buy();
  await applyAccountCredit(staff, debtor);
  await payBackAccountCredit(staff, debtor);
  expect((await journalSummary(staff, period)).rows).toMatchObject([
    { number: "1800", debit: "32.00", credit: "12.00" },
    { number: "4200", credit: "20.00" },
    { number: String(20000 + id), name: "Bloom Ltd", debit: "32.00", credit: "32.00" },
  ]);
});

test("a provider's money goes on its own account, even if it came too late for its order", async () => {
  const period = nextDay();
  const sale = await checkOut(await filledCart(), "card", { address: addressAt("DE") });
  await db().payment.update({ where: { token: sale.token }, data: { state: "done", createdAt: new Date() } });
  expect(await journal(period)).toEqual(["Payment 10000 -10.00", "Payment 1460 10.00"]);
});

test("DATEV gets gross amounts, VAT numbers and the One-Stop Shop's country, in its own layout", async () => {
  const period = nextDay();
  const home = await sold(8, { address: addressAt("DE", '=Müller; "Łódź" 株') }, [tax.standard, tax.deposit]);
  await sold(2, FRENCH_BUSINESS);
  await sold(3, { address: addressAt("AT") });
  await home.pay("50");
  const { lines, rows } = await datevFile(period);
  const day = period.from.replaceAll("-", "");
  expect(lines[0]!.replace(/;\d{17};/, ";NOW;")).toBe(
    `"EXTF";700;21;"Buchungsstapel";13;NOW;;"RE";"Caselot";"";29098;55003;20310101;4;${day};${day};"Caselot";"";1;0;0;"EUR";;"";;;"";;;"";""`,
  );
  expect(Object.keys(rows[0]!)).toHaveLength(125);
  const fields = (row: Record<string, string>) =>
    [0, 1, 6, 7, 39, 40].map((index) => Object.values(row)[index]).join("|");
  expect(rows.map(fields)).toEqual([
    "95,20|S|10000|4400||",
    "1,00|S|10000|1370||",
    "20,00|S|10000|4125|FR40303265045|",
    "36,00|S|10000|4320|AT|20,00",
    "50,00|H|10000|1800||",
  ]);
  expect(rows[4]).toMatchObject({
    "Belegfeld 1": home.number,
    Belegdatum: day.slice(6) + day.slice(4, 6),
    Buchungstext: 'Müller; "Lódz" ?',
    Festschreibung: "0",
  });

  const apart = { taxId: tax.standard, rate: "19", revenue: "4200", tax: "3806", datevMode: "net" };
  await updateLedgerSettings(staff, { taxes: [apart] });
  expect((await datevFile(period)).rows.slice(0, 2).map(fields)).toEqual([
    "80,00|S|10000|4200||",
    "15,20|S|10000|3806||",
  ]);
});

test("a DATEV batch keeps to one financial year, to accounts that fit, and to its greatest length", async () => {
  const year = { from: "2030-07-01", to: "2031-06-30" };
  const summary = await journalSummary(staff, year);
  const codes = async (changes: object = {}) =>
    (await datevProblems(year, { ...summary, ...changes })).map(({ code }) => code);
  expect((await refusal(datevFile(year))).code).toBe("DATEV_PERIOD");
  await updateLedgerSettings(staff, { firstMonth: 7 });
  expect((await datevFile(year)).lines[0]).toContain(";20300701;4;20300701;20310630;");
  expect([await codes({ datevBookings: 99_999 }), await codes({ datevBookings: 100_000 })]).toEqual([
    [],
    ["DATEV_TOO_LONG"],
  ]);
  await updateLedgerSettings(staff, { bank: "18000" });
  expect(await refusal(datevFile(year))).toMatchObject({
    code: "DATEV_ACCOUNT",
    params: { account: "18000" },
  });
});
