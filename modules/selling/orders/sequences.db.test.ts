import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { totalRows } from "@/modules/selling/billing/rows";
import { promotions } from "@/modules/selling/promotions/promotions";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { createCurrency } from "@/modules/base/sites/currencies";
import { INVOICING } from "@/modules/base/sites/payment-terms";
import { updateSettings } from "@/modules/base/sites/settings";
import { ROUNDINGS } from "@/modules/base/tax/compute";
import { TAX_DISPLAYS } from "@/modules/base/tax/display";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { db } from "@/platform/db/client";
import { Decimal, decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { isRefusal } from "@/platform/errors/refusal";
import { newAddress } from "@/testing/accounts";
import { addressIn } from "@/testing/checkout";
import { billedOn, documentsOf, taxBasesOn } from "@/testing/orders";
import { pricelist, product, staff } from "@/testing/shop";
import { expectStockToAddUp } from "@/testing/stock";
import { cancelOrder } from "./cancel";
import { confirmOrder } from "./confirm";
import { createOrder } from "./create";
import { updateOrder } from "./edit";
import { invoiceOrder, reverseInvoice } from "./invoice";
import { recordPayment } from "./pay";
import { payBackOrder } from "./pay-back";
import { getOrder } from "./read";
import type { OrderRecord } from "./record";
import { refundOrder } from "./refund";
import { returnGoods } from "./returns";
import { reversePayment } from "./reverse-payment";
import { shipOrder } from "./ship";

const TAXES = [
  { amount: "21", included: true },
  { amount: "19" },
  { amount: "8.875" },
  { amount: "0.125", kind: "fixed" },
  { amount: "7", included: true },
];
const STOCK = 1000;
const RUNS = Number(process.env.CASELOT_TEST_RUNS ?? 20);

const shop = { taxIds: [] as number[], pricelistIds: [] as (number | null)[] };

beforeAll(async () => {
  for (const tax of TAXES) shop.taxIds.push((await taxes.create(staff, { name: tax.amount, ...tax })).id);
  const [high, plain, , , low] = shop.taxIds;
  const mappings = [
    { fromId: high, toIds: [low] },
    { fromId: plain, toIds: [] },
  ];
  await taxRegions.create(staff, { name: "Abroad", places: ["CH"], mappings });
  await promotions.create(staff, { name: "Part", code: "PERCENT", kind: "percent", amount: "13" });
  await promotions.create(staff, { name: "Off", code: "AMOUNT", kind: "amount", amount: "3.33" });
  shop.pricelistIds.push(null);
  for (const [code, rate] of [
    ["JPY", "151.3"],
    ["KWD", "0.307"],
  ]) {
    await createCurrency(staff, { code, rate });
    const ladder = [{ compute: "percentage", percent: 7, minQuantity: 6 }];
    shop.pricelistIds.push((await pricelist(ladder, { currency: code })).id);
  }
});

const price = fc.integer({ min: 150, max: 9999 }).map((cents) => String(cents / 100));
const someTaxes = fc.subarray([0, 1, 2, 3], { maxLength: 2 });

const anyOrder = fc.record({
  settings: fc.record({
    taxRounding: fc.constantFrom(...ROUNDINGS),
    taxDisplay: fc.constantFrom(...TAX_DISPLAYS),
    invoicing: fc.constantFrom(...INVOICING),
  }),
  goods: fc.array(fc.record({ price, taxes: someTaxes, quantity: fc.integer({ min: 2, max: 9 }) }), {
    minLength: 1,
    maxLength: 3,
  }),
  delivery: fc.option(fc.record({ price, taxes: someTaxes, taxFollowsGoods: fc.boolean() }), { freq: 3 }),
  couponCode: fc.constantFrom(null, "PERCENT", "AMOUNT"),
  pricelist: fc.nat(2),
});

const KINDS = [
  "ship",
  "ship",
  "cancel",
  "return",
  "replace",
  "invoice",
  "invoice",
  "reverseInvoice",
  "pay",
  "payBack",
  "reversePayment",
  "refundUnits",
  "refundAmount",
  "refundDelivery",
  "resize",
  "setPrice",
  "discount",
  "addText",
  "move",
] as const;

const anyStep = fc.record({
  kind: fc.constantFrom(...KINDS),
  pick: fc.nat(11),
  units: fc.integer({ min: 1, max: 6 }).map((halves) => halves / 2),
  percent: fc.integer({ min: 1, max: 120 }),
  flag: fc.boolean(),
});

type Step = typeof anyStep extends fc.Arbitrary<infer Value> ? Value : never;

/** What a clerk with a notebook would keep: units, the shelf and the till. It knows nothing of invoices or tax. */
class Notebook {
  lines = new Map<
    number,
    Record<"ordered" | "cancelled" | "shipped" | "returned" | "replaced" | "onHand", number>
  >();
  received = ZERO;

  open(lineId: number, ordered: number) {
    this.lines.set(lineId, { ordered, cancelled: 0, shipped: 0, returned: 0, replaced: 0, onHand: STOCK });
  }

  toShip(lineId: number) {
    const { ordered, cancelled, shipped, replaced } = this.lines.get(lineId)!;
    return ordered - cancelled - shipped + replaced;
  }

  withBuyer(lineId: number) {
    const { shipped, returned } = this.lines.get(lineId)!;
    return shipped - returned;
  }
}

/** True if the step was taken. A fault, unlike a refusal, fails the test. */
const isTaken = (work: Promise<unknown>) =>
  work.then(
    () => true,
    (error: unknown) => (isRefusal(error) ? false : Promise.reject(error)),
  );

function shareOf(order: OrderRecord, amount: string, percent: number) {
  return decimal(amount).times(percent).div(100).toDecimalPlaces(order.currencyDecimals);
}

async function takeGoodsStep(order: OrderRecord, notebook: Notebook, { kind, pick, units, flag }: Step) {
  const lineId = order.lines[pick % order.lines.length]!.id;
  const line = notebook.lines.get(lineId)!;
  const lines = [{ lineId, quantity: units }];
  const isPossible =
    units <= (kind === "ship" || kind === "cancel" ? notebook.toShip(lineId) : notebook.withBuyer(lineId));
  const work =
    kind === "ship"
      ? shipOrder(staff, order.id, { lines })
      : kind === "cancel"
        ? cancelOrder(staff, order.id, { lines })
        : returnGoods(staff, order.id, { lines, restock: flag, replace: kind === "replace" });
  expect(await isTaken(work), kind).toBe(isPossible);
  if (!isPossible) return;
  if (kind === "cancel") line.cancelled += units;
  else if (kind === "ship")
    Object.assign(line, { shipped: line.shipped + units, onHand: line.onHand - units });
  else Object.assign(line, { returned: line.returned + units, onHand: line.onHand + (flag ? units : 0) });
  if (kind === "replace") line.replaced += units;
}

/** A refund decides for itself which units it is about, so the notebook copies that and checks the shelf and the till. */
async function takeRefund(order: OrderRecord, notebook: Notebook, { kind, pick, units, percent }: Step) {
  const lineId = order.lines[pick % order.lines.length]!.id;
  const request = {
    refundUnits: { lines: [{ lineId, quantity: units }] },
    refundAmount: { amount: shareOf(order, order.payable, Math.min(percent, 100)).toFixed() },
  }[kind as string] ?? { delivery: true };
  if (!(await isTaken(refundOrder(staff, order.id, { ...request, restock: true, recordOnly: true })))) return;
  const after = await getOrder(staff, order.id);
  for (const { id, cancelled, returned } of after.lines) {
    const line = notebook.lines.get(id)!;
    line.onHand += Number(returned) - line.returned;
    Object.assign(line, { cancelled: Number(cancelled), returned: Number(returned) });
  }
  const paidBack = sum(after.payments.slice(order.payments.length).map(({ amount }) => decimal(amount)));
  expect(paidBack.lte(Decimal.max(0, notebook.received.minus(after.payable)))).toBe(true);
  notebook.received = notebook.received.minus(paidBack);
}

async function takeMoneyStep(order: OrderRecord, notebook: Notebook, { kind, pick, percent }: Step) {
  const amount = shareOf(order, kind === "pay" ? order.due : order.toRefund, percent);
  const payment = order.payments[pick % order.payments.length];
  if (kind === "pay" && (await isTaken(recordPayment(staff, order.id, { amount: amount.toFixed() }))))
    notebook.received = notebook.received.plus(amount);
  if (
    kind === "payBack" &&
    (await isTaken(payBackOrder(staff, order.id, { amount: amount.toFixed(), recordOnly: true })))
  )
    notebook.received = notebook.received.minus(amount);
  if (kind === "reversePayment" && payment && (await isTaken(reversePayment(staff, payment.id))))
    notebook.received = notebook.received.plus(
      decimal(payment.amount).times(payment.operation === "refund" ? 1 : -1),
    );
}

async function takeInvoiceStep(order: OrderRecord, { kind, pick, units, flag }: Step) {
  const lines = flag ? undefined : [{ lineId: order.lines[pick % order.lines.length]!.id, quantity: units }];
  const invoice = order.invoices[pick % order.invoices.length];
  if (kind === "invoice") await isTaken(invoiceOrder(staff, order.id, { lines }));
  else if (invoice) expect(await isTaken(reverseInvoice(staff, invoice.id))).toBe(invoice.isStanding);
  expect(await getOrder(staff, order.id)).toMatchObject({ payable: order.payable, due: order.due });
}

async function takeAmendment(
  order: OrderRecord,
  notebook: Notebook,
  { kind, pick, units, percent, flag }: Step,
) {
  const target = order.lines[pick % order.lines.length]!;
  const quantity = Number(target.quantity) + (flag ? units : -units);
  const change = {
    resize: { quantity },
    setPrice: { unitPrice: shareOf(order, target.unitPrice, percent + 30).toFixed() },
    discount: { discountPercent: Math.min(percent, 100) },
  }[kind as string];
  const lines: object[] = order.lines.map(({ id }) => ({ id, ...(id === target.id && change) }));
  if (kind === "addText")
    lines.push({ name: "Crate", unitPrice: percent, quantity: units, taxIds: [shop.taxIds[1]] });
  const patch = kind === "move" ? { address: addressIn(flag ? "CH" : "DE") } : { lines };
  if (!(await isTaken(updateOrder(staff, order.id, patch)))) return;
  const after = await getOrder(staff, order.id);
  if (kind === "resize") notebook.lines.get(target.id)!.ordered = quantity;
  if (kind === "addText") notebook.open(after.lines.at(-1)!.id, units);
  const pricesOfOthers = ({ lines: all }: OrderRecord) =>
    all.slice(0, order.lines.length).flatMap(({ id, unitPrice }) => (id === target.id ? [] : [unitPrice]));
  if (kind !== "move") expect(pricesOfOthers(after)).toEqual(pricesOfOthers(order));
}

function takeStep(order: OrderRecord, notebook: Notebook, step: Step) {
  if (["ship", "cancel", "return", "replace"].includes(step.kind))
    return takeGoodsStep(order, notebook, step);
  if (step.kind.startsWith("refund")) return takeRefund(order, notebook, step);
  if (["pay", "payBack", "reversePayment"].includes(step.kind)) return takeMoneyStep(order, notebook, step);
  if (["invoice", "reverseInvoice"].includes(step.kind)) return takeInvoiceStep(order, step);
  return takeAmendment(order, notebook, step);
}

async function expectToMatch(orderId: number, notebook: Notebook) {
  const order = await getOrder(staff, orderId);
  const row = await db().order.findUniqueOrThrow({
    where: { id: orderId },
    include: { lines: { include: { variant: true } } },
  });
  for (const line of order.lines) {
    const { ordered, onHand, ...fates } = notebook.lines.get(line.id)!;
    const expected = { ...fates, quantity: ordered, toShip: notebook.toShip(line.id) };
    expect(Object.keys(expected).map((name) => Number(line[name as "shipped"]))).toEqual(
      Object.values(expected),
    );
    const { variant } = row.lines.find(({ id }) => id === line.id)!;
    if (variant)
      expect([Number(variant.committed), Number(variant.stock)]).toEqual([
        expected.toShip,
        onHand - expected.toShip,
      ]);
  }
  const balance = decimal(order.payable).minus(notebook.received);
  const figures = [notebook.received, Decimal.max(0, balance), Decimal.max(0, balance.negated())].map(Number);
  expect([order.received, order.due, order.toRefund].map(Number)).toEqual(figures);
  expect([row.received, row.due, row.toRefund, row.payable].map(Number)).toEqual([
    ...figures,
    Number(order.payable),
  ]);
  expect([row.state, decimal(order.payable).gte(0), decimal(order.invoiced).lte(order.payable)]).toEqual([
    order.state,
    true,
    true,
  ]);
  return order;
}

/** Every order can be finished by shipping, invoicing and settling what is left. */
async function finish(orderId: number) {
  const can = async (step: string) => ((await getOrder(staff, orderId)).steps as string[]).includes(step);
  if (await can("ship")) await shipOrder(staff, orderId, {});
  if (await can("invoice")) await invoiceOrder(staff, orderId);
  if (await can("markPaid")) await updateOrder(staff, orderId, { paid: true });
  if (await can("payBack")) await payBackOrder(staff, orderId, { recordOnly: true });
  const order = await getOrder(staff, orderId);
  expect([order.due, order.toRefund, ...order.invoices.map(({ open }) => open)].filter(Number)).toEqual([]);
  expect(["shipped", "cancelled"]).toContain(order.state);
  expect(sum(Object.values(await billedOn(orderId)).map(decimal)).toFixed()).toBe(
    decimal(order.payable).toFixed(),
  );
  return order;
}

async function place({
  settings,
  goods,
  delivery,
  couponCode,
  pricelist: list,
}: typeof anyOrder extends fc.Arbitrary<infer Value> ? Value : never) {
  const idsOf = (places: number[]) => places.map((place) => shop.taxIds[place]);
  await updateSettings(staff, settings);
  const lines = [];
  for (const { price: listPrice, taxes: own, quantity } of goods) {
    const fields = {
      listPrice,
      taxIds: idsOf(own),
      quantityRule: { min: 0.5 },
      variants: [{ stock: STOCK }],
    };
    lines.push({ variantId: (await product(fields)).variantId, quantity });
  }
  const method =
    delivery &&
    (await deliveryMethods.create(staff, {
      name: "Post",
      price: delivery.price,
      taxIds: idsOf(delivery.taxes),
      taxFollowsGoods: delivery.taxFollowsGoods,
    }));
  const { id } = await createOrder(staff, {
    email: newAddress(),
    address: addressIn("DE"),
    lines,
    couponCode,
    deliveryMethodId: method?.id,
    pricelistId: shop.pricelistIds[list],
  });
  if (method) await deliveryMethods.remove(staff, method.id);
  return confirmOrder(staff, id);
}

test(
  "after any steps, units, stock, money and each tax add up, and the order can be finished",
  { timeout: RUNS * 30_000 },
  () =>
    fc.assert(
      fc.asyncProperty(
        anyOrder,
        fc.array(anyStep, { minLength: 6, maxLength: 18, size: "max" }),
        async (wanted, steps) => {
          let order = await place(wanted);
          const notebook = new Notebook();
          for (const { id, quantity } of order.lines) notebook.open(id, Number(quantity));
          for (const step of steps) {
            await takeStep(order, notebook, step);
            order = await expectToMatch(order.id, notebook);
          }
          order = await finish(order.id);
          if (
            order.payable === order.total &&
            order.lines.every(({ quantity, withBuyer }) => quantity === withBuyer)
          ) {
            const agreed = [["net", order.untaxed], ...order.taxes.map(({ name, amount }) => [name, amount])];
            const billed = await billedOn(order.id);
            for (const [name] of agreed)
              expect(
                sum(
                  agreed.filter(([other]) => other === name).map(([, amount]) => decimal(amount!)),
                ).toFixed(),
              ).toBe(billed[name!] ?? "0");
          }

          // Giving everything back must leave nothing of the net or of any tax.
          if (order.steps.includes("refund"))
            order = await refundOrder(staff, order.id, { recordOnly: true });
          expect([await billedOn(order.id), Number(order.received)]).toEqual([{}, 0]);
          expect(await taxBasesOn(order.id)).toEqual({});
          for (const { totals } of await documentsOf(order.id)) {
            const rows = totalRows(totals, (key) => key).filter(({ isWithin }) => !isWithin);
            expect(Number(sum(rows.map(({ amount }) => decimal(amount ?? 0))))).toBe(Number(totals.total));
          }
          await expectStockToAddUp();
        },
      ),
      { numRuns: RUNS, endOnFailure: true },
    ),
);
