import { beforeAll, beforeEach, expect, test } from "vitest";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { updateCart } from "@/modules/selling/cart/choices";
import { confirmOrder } from "@/modules/selling/orders/confirm";
import { createOrder } from "@/modules/selling/orders/create";
import { refundOrder } from "@/modules/selling/orders/refund";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { db } from "@/platform/db/client";
import { newAddress } from "@/testing/accounts";
import { addressIn } from "@/testing/checkout";
import { billedOn, documentsOf, stepsOn, taxBasesOn } from "@/testing/orders";
import { guest, product, shopper, staff } from "@/testing/shop";
import { chargeParts } from "./charges";
import type { Charge } from "./types";

const TAXES = {
  low: { amount: "7" },
  high: { amount: "19" },
  lowWithin: { amount: "7", included: true },
  highWithin: { amount: "19", included: true },
  deposit: { amount: "0.25", kind: "fixed" },
};

type Goods = [listPrice: string, taxNames: (keyof typeof TAXES)[], more?: object];

const MIXED: Goods[] = [
  ["10", ["low"]],
  ["20", ["high"]],
];

const taxIds: Record<string, number> = {};
let deliveryMethodId: number;

beforeAll(async () => {
  for (const [name, tax] of Object.entries(TAXES))
    taxIds[name] = (await taxes.create(staff, { name, ...tax })).id;
  const mappings = Object.values(taxIds).map((fromId) => ({ fromId, toIds: [] }));
  await taxRegions.create(staff, { name: "Export", places: ["CH"], mappings });
});

beforeEach(async () => {
  await db().deliveryMethod.deleteMany();
  const post = { name: "Post", price: "6", taxFollowsGoods: true, taxIds: [taxIds.high] };
  deliveryMethodId = (await deliveryMethods.create(staff, post)).id;
});

async function linesOf(goods: Goods[]) {
  const lines = [];
  for (const [listPrice, names, more] of goods) {
    const { variantId } = await product({ listPrice, taxIds: names.map((name) => taxIds[name]), ...more });
    lines.push({ variantId, quantity: 1 });
  }
  return lines;
}

async function cartOf(goods: Goods[]) {
  const cart = await shopper();
  for (const { variantId } of await linesOf(goods)) await cart.add(variantId, 1);
  return cart;
}

async function orderOf(goods: Goods[]) {
  const input = {
    email: newAddress(),
    address: addressIn("DE"),
    lines: await linesOf(goods),
    deliveryMethodId,
  };
  return confirmOrder(staff, (await createOrder(staff, input)).id);
}

const partsOf = (charge: Charge | null) =>
  chargeParts(charge!).map(({ net, taxes: own }) =>
    [net, ...own.map(({ name, amount }) => `${name} ${amount}`)].join(" + "),
  );

test("delivery is shared among the goods' tax rates by their value, in a cart and in its order", async () => {
  const cart = await cartOf(MIXED);
  const totals = {
    tax: "5.40",
    total: "41.40",
    taxes: [
      { name: "low", base: "12.00", amount: "0.84" },
      { name: "high", base: "24.00", amount: "4.56" },
    ],
  };
  expect(await cart.view()).toMatchObject(totals);
  const order = await cart.checkOut({ address: addressIn("DE") });
  expect(order).toMatchObject(totals);
  expect(partsOf(order.delivery)).toEqual(["2.00 + low 0.14", "4.00 + high 0.76"]);
  expect(await (await cartOf(MIXED.slice(0, 1))).view()).toMatchObject({ tax: "1.12" });
});

test("the price includes tax where the goods' prices do, and loses it where they lose theirs", async () => {
  const cart = await cartOf([
    ["10.70", ["lowWithin"]],
    ["23.80", ["highWithin"]],
  ]);
  const atHome = await cart.view();
  expect([atHome.total, atHome.delivery?.price]).toEqual(["40.50", "6.00"]);
  expect(partsOf(atHome.delivery)).toEqual(["1.74 + lowWithin 0.12", "3.48 + highWithin 0.66"]);
  await updateCart(await guest(), cart.token, { country: "CH" });
  expect(partsOf((await cart.view()).delivery)).toEqual(["5.22"]);
});

test("untaxed goods take their share, while downloads and fixed taxes play no part", async () => {
  const cart = await cartOf([
    ["10", []],
    ["20", ["high", "deposit"]],
    ["500", ["low"], { needsDelivery: false }],
  ]);
  expect(partsOf((await cart.view()).delivery)).toEqual(["4.00 + high 0.76", "2.00"]);
});

test("a method that is not chosen shows the price that it would have", async () => {
  const express = await deliveryMethods.create(staff, {
    name: "Express",
    price: "12",
    taxFollowsGoods: true,
  });
  const cart = await cartOf([
    ["10.70", ["lowWithin"]],
    ["23.80", ["highWithin"]],
  ]);
  await updateCart(await guest(), cart.token, { country: "CH" });
  expect((await cart.view()).deliveryOptions[1]?.price).toBe("10.44");
  await updateCart(await guest(), cart.token, { deliveryMethodId: express.id });
  expect((await cart.view()).delivery?.price).toBe("10.44");
});

test("a staff order's delivery follows changed goods and addresses until it is invoiced", async () => {
  const order = await orderOf(MIXED);
  const { amend, invoice } = stepsOn(order);
  const [first, second] = order.lines.map(({ id }) => ({ id }));
  expect(order.tax).toBe("5.40");
  expect((await amend({ address: addressIn("CH") })).tax).toBe("0.00");
  expect((await amend({ address: addressIn("DE") })).tax).toBe("5.40");
  const grown = await amend({ lines: [{ ...first, quantity: 4 }, second] });
  expect(partsOf(grown.delivery)).toEqual(["4.00 + low 0.28", "2.00 + high 0.38"]);
  await invoice(1);
  expect((await amend({ lines: [{ ...first, quantity: 4 }] })).delivery).toEqual(grown.delivery);
});

test("part invoices, an allowance and a refund of delivery keep each rate's net and tax", async () => {
  const order = await orderOf(MIXED);
  const steps = stepsOn(order);
  await steps.invoice(1);
  expect(await taxBasesOn(order.id)).toEqual({ low: "12", high: "4" });
  await steps.invoice();
  await steps.pay("41.40");
  await refundOrder(staff, order.id, { amount: "20.70", recordOnly: true });
  expect(await taxBasesOn(order.id)).toEqual({ low: "6", high: "12" });
  expect(await billedOn(order.id)).toEqual({ net: "18", low: "0.42", high: "2.28" });
  await refundOrder(staff, order.id, { delivery: true, recordOnly: true });
  const [credited] = (await documentsOf(order.id)).at(-1)!.lines;
  expect(partsOf(credited!)).toEqual(["1.00 + low 0.07", "2.00 + high 0.38"]);
  await steps.cancel();
  expect([await billedOn(order.id), await taxBasesOn(order.id)]).toEqual([{}, {}]);
});
