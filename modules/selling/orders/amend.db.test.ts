import { beforeAll, expect, test } from "vitest";
import { deleteProduct, updateProduct } from "@/modules/goods/catalog/products";
import { promotions } from "@/modules/selling/promotions/promotions";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { addressIn } from "@/testing/checkout";
import { billedOn, confirmedOrder } from "@/testing/orders";
import { pricelist, product, refusal, staff, stockOf } from "@/testing/shop";
import { duplicateOrder } from "./duplicate";
import { reverseInvoice } from "./invoice";
import { previewOrder } from "./preview";

let taxIds: number[];

beforeAll(async () => {
  taxIds = [(await taxes.create(staff, { name: "VAT", amount: "19", included: true })).id];
  await taxRegions.create(staff, {
    name: "Export",
    places: ["CH"],
    mappings: [{ fromId: taxIds[0], toIds: [] }],
    note: "Tax-free export",
  });
});

test("a changed quantity keeps its price, unless it moves to another rung", async () => {
  const { id: pricelistId } = await pricelist([{ compute: "percentage", percent: 20, minQuantity: 50 }]);
  const order = await confirmedOrder(10, {}, { pricelistId });
  await updateProduct(staff, order.productId, { listPrice: 20 });
  const priceAt = async (quantity: number) =>
    (await order.amend({ lines: [{ id: order.lineId, quantity }] })).lines[0]!.unitPrice;
  expect([await priceAt(20), await priceAt(50), await priceAt(60)]).toEqual(["10.00", "16.00", "16.00"]);
});

test("pricing afresh is a choice, and its preview shows old and new", async () => {
  const order = await confirmedOrder(10);
  await updateProduct(staff, order.productId, { listPrice: 13 });
  expect(
    await previewOrder(staff, { orderId: order.id, reprice: true, lines: [{ id: order.lineId }] }),
  ).toMatchObject({
    totalBefore: "100.00",
    total: "130.00",
    lines: [{ unitPriceBefore: "10.00", unitPrice: "13.00" }],
  });
  expect(await order.amend({ reprice: true })).toMatchObject({
    total: "130.00",
    overrides: [{ kind: "reprice", from: "100.00 USD", to: "130.00 USD" }],
  });
});

test("staff set a price, give a discount and a sample and add free text, and the order says who did", async () => {
  const order = await confirmedOrder(10, { name: "Rose", taxIds });
  const sample = {
    variantId: (await product({ name: "Lily" })).variantId,
    quantity: 1,
    discountPercent: 100,
  };
  const amended = await order.amend({
    lines: [
      { id: order.lineId, unitPrice: "8", discountPercent: "10" },
      sample,
      { name: "Pallet deposit", unitPrice: "11.90", quantity: 2, taxIds },
    ],
  });
  expect(amended).toMatchObject({ subtotal: "113.80", discount: "18.00", tax: "15.30", total: "95.80" });
  expect(amended.overrides.map(({ kind, line, from, to, by }) => [kind, line, from, to, by])).toEqual([
    ["price", "Rose", "10.00", "8.00", "Test"],
    ["discount", "Rose", "0", "10", "Test"],
    ["discount", "Lily", "0", "100", "Test"],
    ["freeText", "Pallet deposit", null, "11.90", "Test"],
  ]);
  expect(await order.amend({ lines: amended.lines })).toEqual(amended);
  const copy = await duplicateOrder(staff, order.id);
  expect(copy.lines.map(({ unitPrice }) => unitPrice)).toEqual(["10.00", "10.00", "11.90"]);
  const reset = amended.lines.map(({ id }) => ({ id, unitPrice: id === order.lineId ? null : undefined }));
  expect((await order.amend({ lines: reset })).lines[0]).toMatchObject({
    unitPrice: "10.00",
    isPriceSet: false,
  });
});

test("tax follows a changed address and back, on goods and delivery, at the agreed prices", async () => {
  const method = await deliveryMethods.create(staff, { name: "Post", price: "5.95", taxIds });
  const order = await confirmedOrder(3, { listPrice: "9.99", taxIds }, { deliveryMethodId: method.id });
  await updateProduct(staff, order.productId, { listPrice: 50 });
  await deliveryMethods.update(staff, method.id, { price: "50" });
  await order.cancel(1);
  expect(await order.amend({ address: addressIn("CH") })).toMatchObject({
    total: "30.17",
    tax: "0.00",
    payable: "21.78",
    taxNote: "Tax-free export",
  });
  expect(await order.amend({ address: addressIn("DE") })).toMatchObject({
    total: "35.92",
    payable: "25.93",
    taxNote: "",
  });
});

test("an amount off stays that amount as the quantity grows", async () => {
  await promotions.create(staff, { name: "Welcome", code: "FIVE", kind: "amount", amount: 5 });
  const order = await confirmedOrder(2, {}, { couponCode: "FIVE" });
  expect((await order.amend({ lines: [{ id: order.lineId, quantity: 4 }] })).total).toBe("35.00");
});

test("units that are shipped or invoiced cannot be edited away, and an invoiced price needs a reversal", async () => {
  const order = await confirmedOrder(10, { variants: [{ stock: 12 }] });
  const withLine = (line: object) => order.amend({ lines: [{ id: order.lineId, ...line }] });
  await order.ship(4);
  const { invoices } = await order.invoice(6);
  const other = { variantId: (await product()).variantId };
  for (const work of [
    () => withLine({ quantity: 5 }),
    () => withLine({ unitPrice: 9 }),
    () => withLine(other),
    () => order.amend({ lines: [other] }),
    () => order.amend({ reprice: true }),
  ])
    expect((await refusal(work())).code).toBe("ORDER_LOCKED");
  expect((await refusal(withLine({ quantity: 13 }))).code).toBe("OUT_OF_STOCK");
  expect([(await withLine({ quantity: 6 })).total, await stockOf(order.productId)]).toEqual(["60.00", "6"]);
  await reverseInvoice(staff, invoices[0]!.id);
  await withLine({ unitPrice: 9 });
  await order.invoice();
  expect(await billedOn(order.id)).toEqual({ net: "54" });
});

test("a rule that has changed, or a product that is gone, does not hold up an edit of something else", async () => {
  const order = await confirmedOrder(3);
  const { id: goneId, variantId } = await product();
  const { lines } = await order.amend({ lines: [{ id: order.lineId }, { variantId }] });
  await deleteProduct(staff, goneId);
  await updateProduct(staff, order.productId, { published: false, quantityRule: { min: 10 } });
  const kept = lines.map(({ id }) => ({ id }));
  expect((await order.amend({ lines: [...kept, { name: "Wrapping", unitPrice: 2 }] })).total).toBe("42.00");
  const resized = [{ id: order.lineId, quantity: 4 }, kept[1]];
  expect((await refusal(order.amend({ lines: resized }))).code).toBe("QUANTITY_BELOW_MINIMUM");
});

test("adding to a paid order makes the difference due", async () => {
  const order = await confirmedOrder(10);
  await order.pay(100);
  const amended = await order.amend({ lines: [{ id: order.lineId, quantity: 12 }] });
  expect(amended).toMatchObject({ due: "20.00", paidAt: null });
  expect((await order.pay(20)).invoices.map(({ total }) => total)).toEqual(["100.00", "20.00"]);
});
