import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { createCurrency } from "@/modules/base/sites/currencies";
import { updateSettings } from "@/modules/base/sites/settings";
import { ROUNDINGS } from "@/modules/base/tax/compute";
import { TAX_DISPLAYS } from "@/modules/base/tax/display";
import { documentOf } from "@/modules/selling/invoices/document";
import { confirmOrder } from "@/modules/selling/orders/confirm";
import { createOrder } from "@/modules/selling/orders/create";
import { reverseInvoice } from "@/modules/selling/orders/invoice";
import { payBackOrder } from "@/modules/selling/orders/pay-back";
import { refundOrder } from "@/modules/selling/orders/refund";
import { reversePayment } from "@/modules/selling/orders/reverse-payment";
import { promotions } from "@/modules/selling/promotions/promotions";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { db } from "@/platform/db/client";
import { isRefusal } from "@/platform/errors/refusal";
import { type Decimal, decimal, type DecimalSource, sum } from "@/platform/numbers/decimal";
import { roundMoney } from "@/platform/numbers/money";
import { groupBy } from "@/platform/values/collections";
import { addressAt, csvRows, datevFile, FRENCH_BUSINESS, freshDays, germanShop } from "@/testing/accounting";
import { newAddress } from "@/testing/accounts";
import { stepsOn } from "@/testing/orders";
import { pricelist, product, staff } from "@/testing/shop";
import { euSalesReport } from "./eu-sales";
import { journalSummary } from "./journal";
import { getLedgerForm } from "./ledger-form";
import { updateLedgerSettings } from "./ledger-settings";
import { SALES_GROUPINGS, salesAndMargin } from "./sales-report";
import { chartValues } from "./standard-charts";
import { taxReport } from "./tax-report";

const RUNS = Number(process.env.CASELOT_TEST_RUNS ?? 12);
const RATES: Record<string, string> = { EUR: "1", JPY: "161.37", KWD: "0.337" };
const BUYERS = [
  FRENCH_BUSINESS,
  ...["DE", "DE", "AT", "CH"].map((country) => ({ address: addressAt(country) })),
];

const nextDay = freshDays("2031-01-01");
const shop = { taxSets: [] as number[][], pricelistIds: [null] as (number | null)[] };

beforeAll(async () => {
  const { standard, reduced, deposit } = await germanShop();
  shop.taxSets = [[standard], [reduced], [standard, deposit], [deposit], []];
  await promotions.create(staff, { name: "Part", code: "PERCENT", kind: "percent", amount: "13" });
  await promotions.create(staff, { name: "Off", code: "AMOUNT", kind: "amount", amount: "3.33" });
  for (const code of ["JPY", "KWD"]) {
    await createCurrency(staff, { code, rate: RATES[code] });
    shop.pricelistIds.push((await pricelist([], { currency: code })).id);
  }
  const chart = await chartValues("SKR03", await getLedgerForm(staff));
  await updateLedgerSettings(staff, { ...chart, datevConsultant: "1001", datevClient: "1" });
  await updateLedgerSettings(staff, { taxes: [{ taxId: deposit, rate: null, tax: "1590" }] });
});

const price = fc.integer({ min: 150, max: 9999 }).map((cents) => String(cents / 100));

const anyOrder = fc.record({
  goods: fc.array(
    fc.record({ price, cost: fc.option(price), taxes: fc.nat(4), quantity: fc.integer({ min: 3, max: 9 }) }),
    { minLength: 1, maxLength: 3 },
  ),
  delivery: fc.option(fc.record({ price, taxFollowsGoods: fc.boolean() })),
  couponCode: fc.constantFrom(null, "PERCENT", "AMOUNT"),
  pricelist: fc.nat(2),
  buyer: fc.constantFrom(...BUYERS),
  steps: fc.shuffledSubarray(
    ["partInvoice", "invoice", "return", "cancel", "allow", "reverse", "pay", "payBack", "unpay"] as const,
    { minLength: 5 },
  ),
});

type Wanted = typeof anyOrder extends fc.Arbitrary<infer Value> ? Value : never;

async function place({ goods, delivery, couponCode, pricelist: list, buyer }: Wanted) {
  const lines = [];
  for (const { price: listPrice, cost, taxes, quantity } of goods) {
    const { variantId } = await product({ listPrice, cost: cost ?? 0, taxIds: shop.taxSets[taxes] });
    lines.push({ variantId, quantity });
  }
  const method =
    delivery && (await deliveryMethods.create(staff, { name: "Post", taxIds: shop.taxSets[0], ...delivery }));
  const fields = { couponCode, deliveryMethodId: method?.id, pricelistId: shop.pricelistIds[list] };
  const { id } = await createOrder(staff, { email: newAddress(), ...buyer, lines, ...fields });
  if (method) await deliveryMethods.remove(staff, method.id);
  return stepsOn(await confirmOrder(staff, id));
}

/** Takes those of the steps that the order allows, after invoicing one unit. */
async function trade(wanted: Wanted) {
  const order = await place(wanted);
  await order.invoice(1);
  for (const step of wanted.steps) {
    const { payable, total, invoices, payments, currencyDecimals } = await order.read();
    const work = {
      partInvoice: () => order.invoice(1),
      invoice: () => order.invoice(),
      return: () => order.ship(1).then(() => order.takeBack(1, { restock: false })),
      cancel: () => order.cancel(1),
      allow: () =>
        refundOrder(staff, order.id, {
          amount: decimal(payable).div(7).toFixed(currencyDecimals),
          recordOnly: true,
        }),
      reverse: () => reverseInvoice(staff, invoices[0]!.id),
      pay: () => order.pay(total),
      payBack: () => payBackOrder(staff, order.id, { recordOnly: true }),
      unpay: async () => payments[0] && reversePayment(staff, payments.at(-1)!.id),
    }[step];
    await work().catch((error: unknown) => (isRefusal(error) ? undefined : Promise.reject(error)));
  }
  return order.read();
}

const total = (amounts: (DecimalSource | null | undefined)[]) => sum(amounts.map((one) => decimal(one || 0)));

function sumsBy<Item>(items: Item[], key: (item: Item) => string, amount: (item: Item) => DecimalSource) {
  const sums = [...groupBy(items, key)].map(([name, own]) => [name, total(own.map(amount)).toFixed()]);
  return Object.fromEntries(sums.filter(([, text]) => text !== "0"));
}

/** What the documents print under their lines. The reports read the lines, and never these totals. */
async function printedTotals(orderIds: number[]) {
  const rows = await db().invoice.findMany({ where: { orderId: { in: orderIds } } });
  return rows.map((row) => {
    const { totals, buyer } = documentOf(row);
    const signed = (amount: DecimalSource) => decimal(amount).times(row.kind === "invoice" ? 1 : -1);
    const inEuros = (amount: Decimal) => roundMoney(amount.div(RATES[row.currency]!), 2);
    const taxes = totals.taxes.map((tax) => ({
      key: `${tax.name} ${row.currency}`,
      isFixed: tax.rate === null,
      amount: signed(tax.amount),
      base: signed(tax.base),
    }));
    const ofKind = (isFixed: boolean) =>
      total(taxes.map((tax) => (tax.isFixed === isFixed ? tax.amount : 0)));
    return {
      number: row.number,
      currency: row.currency,
      vatNumber: buyer.vatNumber,
      gross: decimal(row.signedTotal),
      untaxed: signed(totals.untaxed),
      taxes,
      net: inEuros(signed(totals.untaxed)),
      tax: inEuros(ofKind(true)).plus(inEuros(ofKind(false))),
    };
  });
}

type Printed = Awaited<ReturnType<typeof printedTotals>>;

async function expectTaxToAgree(period: object, printed: Printed) {
  const report = await taxReport(staff, period);
  expect(report.net).toBe(total(printed.map(({ net }) => net)).toFixed(2));
  expect(report.tax).toBe(total(printed.map(({ tax }) => tax)).toFixed(2));
  const taxes = printed.flatMap((one) => one.taxes);
  const named = report.rows.filter(({ name }) => name);
  const keyOf = (row: (typeof named)[number]) => `${row.name} ${row.currency}`;
  expect(sumsBy(named, keyOf, (row) => row.tax)).toEqual(
    sumsBy(
      taxes,
      (tax) => tax.key,
      (tax) => tax.amount,
    ),
  );
  expect(sumsBy(named, keyOf, (row) => row.net)).toEqual(
    sumsBy(
      taxes,
      (tax) => tax.key,
      (tax) => tax.base,
    ),
  );
  const byRate = report.rows.filter(({ rate }) => rate !== null);
  expect(
    sumsBy(
      byRate,
      (row) => row.currency,
      (row) => row.net,
    ),
  ).toEqual(
    sumsBy(
      printed,
      (one) => one.currency,
      (one) => one.untaxed,
    ),
  );
  expect(total((await csvRows("tax", period)).map((row) => row["Tax (EUR)"])).toFixed(2)).toBe(report.tax);
}

async function expectSalesToAgree(period: object, printed: Printed, orderIds: number[]) {
  const net = total(printed.map((one) => one.net)).toFixed(2);
  const lines = await db().orderLine.findMany({ where: { orderId: { in: orderIds } } });
  const cost = total(lines.map((line) => decimal(line.cost ?? 0).times(decimal(line.invoiced)))).toFixed(2);
  for (const by of SALES_GROUPINGS) {
    const report = await salesAndMargin(staff, { ...period, by });
    const exported = await csvRows("sales", { ...period, by });
    const nets = [
      [report.net],
      report.series.map((point) => point.net),
      exported.map((row) => row["Net (EUR)"]),
    ];
    expect(nets.map((amounts) => total(amounts).toFixed(2))).toEqual([net, net, net]);
    expect(total(report.rows.map((row) => row.cost)).toFixed(2)).toBe(cost);
    expect(total(report.rows.map((row) => row.margin)).toFixed(2)).toBe(report.margin ?? "0.00");
  }
  const eu = await euSalesReport(staff, period);
  const toBusinesses = printed.filter(({ vatNumber }) => vatNumber).map((one) => one.net);
  expect([eu.goods, eu.other]).toEqual([total(toBusinesses).toFixed(2), "0.00"]);
}

async function expectJournalToAgree(period: object, printed: Printed, received: Record<string, string>) {
  const rows = await csvRows("journal", period);
  const debit = (row: Record<string, string>) =>
    total([row["Debit (EUR)"]]).minus(total([row["Credit (EUR)"]]));
  const amount = (row: Record<string, string>) => row.Amount!;
  expect(sumsBy(rows, (row) => row.Entry!, debit)).toEqual({});
  expect(sumsBy(rows, (row) => row.Entry!, amount)).toEqual({});
  const onDebtors = rows.filter((row) => row.Account === "10000");
  const invoiced = onDebtors.filter((row) => ["Invoice", "Credit note"].includes(row.Kind!));
  expect(sumsBy(invoiced, (row) => row.Document!, amount)).toEqual(
    sumsBy(
      printed,
      (one) => one.number,
      (one) => one.gross,
    ),
  );
  const banked = rows.filter((row) => row.Account === "1200");
  expect(sumsBy(banked, (row) => row.Currency!, amount)).toEqual(received);

  const summary = await journalSummary(staff, period);
  const revenue = summary.rows.filter(({ number }) => number.startsWith("8"));
  expect(summary.debit).toBe(summary.credit);
  expect(total(revenue.map((row) => decimal(row.credit).minus(row.debit)))).toEqual(
    total(printed.map(({ net }) => net)),
  );
  const booked = (await datevFile(period)).rows.map((row) =>
    decimal(row["Umsatz (ohne Soll/Haben-Kz)"]!.replace(",", ".")).times(
      row["Soll/Haben-Kennzeichen"] === "S" ? 1 : -1,
    ),
  );
  expect([booked.length, total(booked).toFixed()]).toEqual([
    summary.datevBookings,
    total(onDebtors.map(debit)).toFixed(),
  ]);
}

test(
  "every report, export and journal agrees to the cent with the invoices less credit notes",
  { timeout: RUNS * 30_000 },
  () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          taxRounding: fc.constantFrom(...ROUNDINGS),
          taxDisplay: fc.constantFrom(...TAX_DISPLAYS),
        }),
        fc.array(anyOrder, { minLength: 2, maxLength: 2 }),
        async (settings, wanted) => {
          const period = nextDay();
          await updateSettings(staff, settings);
          const orders = [];
          for (const one of wanted) orders.push(await trade(one));
          const orderIds = orders.map(({ id }) => id);
          const printed = await printedTotals(orderIds);
          await expectTaxToAgree(period, printed);
          await expectSalesToAgree(period, printed, orderIds);
          await expectJournalToAgree(
            period,
            printed,
            sumsBy(
              orders,
              (order) => order.currency,
              (order) => order.received,
            ),
          );
        },
      ),
      { numRuns: RUNS, endOnFailure: true },
    ),
);
