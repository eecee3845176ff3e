import { beforeAll, expect, test } from "vitest";
import { editTeam } from "@/modules/office/accounts/team";
import { addToCart } from "@/modules/selling/cart/change";
import { createCart, findOpenCart, forgetOldCarts } from "@/modules/selling/cart/store";
import { updateProduct } from "@/modules/goods/catalog/products";
import { updateCustomer } from "@/modules/buyers/customers/customers";
import { updateOrder } from "@/modules/selling/orders/edit";
import { createCurrency } from "@/modules/base/sites/currencies";
import { db } from "@/platform/db/client";
import { lastMail } from "@/testing/accounts";
import { checkOut, withCard } from "@/testing/checkout";
import { pricelist, product, refusal, shopper, staff } from "@/testing/shop";
import { company, customer, type Customer } from "@/testing/trade";
import {
  beginQuoteCheckout,
  declineOwnQuote,
  findOwnQuote,
  findQuoteCart,
  ownQuotes,
  requestQuote,
} from "./buyer";
import { createQuote, deleteDraftQuote, getQuote, updateQuote } from "./staff";

let ada: Customer;

beforeAll(async () => {
  await withCard();
  ada = await customer();
});

/** Ten of a new product that lists at 10, offered at 7. */
async function offered(buyer = ada) {
  const { id: productId, variantId } = await product({ quantityRule: { min: 5 } });
  await buyer.add(variantId, 10);
  const { id } = await requestQuote(await buyer.visit(), { request: "Best price?" });
  const offer = (line: object = {}, expiresAt = "2999-01-01") =>
    updateQuote(staff, id, { expiresAt, lines: [{ variantId, quantity: 10, unitPrice: "7", ...line }] });
  await offer();
  return { id, productId, variantId, offer };
}

async function begin(id: number, buyer = ada) {
  await beginQuoteCheckout(await buyer.visit(), id);
  return (await findQuoteCart(await buyer.visit(), id))!.token;
}

const codeOf = async (work: Promise<unknown>) => (await refusal(work)).code;

test("a quote is ordered once, at its prices, and apart from the cart", async () => {
  const { id, productId, variantId, offer } = await offered();
  expect((await lastMail(ada.email))!.text).toContain(`/my/quotes/${id}`);
  await updateProduct(staff, productId, { listPrice: "99" });
  const token = await begin(id);
  expect((await findOpenCart(await ada.visit()))!.lines).toEqual([]);
  expect(await codeOf(addToCart(await ada.visit(), token, { variantId, quantity: 5 }, "refuse"))).toBe(
    "QUOTE_CLOSED",
  );
  const [order, again] = await Promise.all([ada.checkOut({}, token), ada.checkOut({}, token)]);
  expect([order.total, again.id]).toEqual(["70.00", order.id]);
  expect([await codeOf(begin(id)), await codeOf(offer())]).toEqual(["QUOTE_CLOSED", "QUOTE_CLOSED"]);
  expect((await updateOrder(staff, order.id, { lines: [{ variantId, quantity: 5 }] })).total).toBe("35.00");

  await db().cart.update({ where: { token }, data: { updatedAt: new Date(0) } });
  await forgetOldCarts.run();
  expect(await getQuote(staff, id)).toMatchObject({ state: "accepted", orderId: order.id });
});

test("staff keep to the quantity rules, and to the future", async () => {
  const { offer } = await offered();
  expect(await codeOf(offer({ quantity: 7 }))).toBe("QUANTITY_NOT_MULTIPLE");
  expect(await codeOf(offer({}, "2000-01-01"))).toBe("TIME_HAS_PASSED");
});

test("expiry stops even a checkout that has begun", async () => {
  const { id } = await offered();
  const token = await begin(id);
  await db().quote.update({ where: { id }, data: { expiresAt: new Date(1) } });
  expect([await codeOf(ada.checkOut({}, token)), await codeOf(begin(id))]).toEqual([
    "QUOTE_EXPIRED",
    "QUOTE_EXPIRED",
  ]);
});

test("an edit ends a checkout on the old terms, and a declined quote cannot be ordered", async () => {
  const { id, offer } = await offered();
  const token = await begin(id);
  expect((await offer({ unitPrice: "8" })).subtotal).toBe("80.00");
  expect(await codeOf(ada.checkOut({}, token))).toBe("NOT_FOUND");
  await declineOwnQuote(await ada.visit(), id);
  expect(await codeOf(begin(id))).toBe("QUOTE_CLOSED");
});

test("a failed payment opens the quote again", async () => {
  const { id } = await offered();
  const token = await begin(id);
  const cart = { ...(await shopper()), checkOut: (fields?: object) => ada.checkOut(fields, token) };
  await (await checkOut(cart, "card")).report("error");
  expect(await getQuote(staff, id)).toMatchObject({ state: "offered", orderId: null });
  const second = await checkOut(cart, "card");
  await second.report("done");
  expect(await second.order()).toMatchObject({ total: "70.00", state: "confirmed" });
  expect(await getQuote(staff, id)).toMatchObject({ state: "accepted", orderId: second.id });
});

test("a quote keeps its currency when the buyer's list changes", async () => {
  await createCurrency(staff, { code: "EUR", rate: "0.5" });
  const bob = await customer({ pricelistId: (await pricelist([], { currency: "EUR" })).id });
  const { id, offer } = await offered(bob);
  await updateCustomer(staff, bob.id, { pricelistId: null });
  expect((await offer()).lines).toMatchObject([{ listPrice: "5.00" }]);
  expect(await bob.checkOut({}, await begin(id, bob))).toMatchObject({ currency: "EUR", total: "70.00" });
});

test("a request starts from the prices that its cart showed", async () => {
  const bob = await customer();
  const { code } = await pricelist([{ compute: "percentage", percent: 10 }]);
  await createCart(await bob.visit(), { pricelistCode: code });
  await bob.add((await product()).variantId, 1);
  expect((await requestQuote(await bob.visit(), {})).subtotal).toBe("9.00");
});

test("a quote is its company's alone, and is lost to a colleague who leaves", async () => {
  const { manager, clerk } = await company();
  const rival = (await company()).manager;
  const { id } = await offered(manager);
  const visit = await rival.visit();
  expect([await findOwnQuote(visit, id), (await ownQuotes(visit, { skip: 0, take: 9 })).total]).toEqual([
    null,
    0,
  ]);
  expect([await codeOf(begin(id, rival)), await codeOf(declineOwnQuote(visit, id))]).toEqual([
    "NOT_FOUND",
    "NOT_FOUND",
  ]);
  const token = await begin(id, clerk);
  expect([await findQuoteCart(visit, id), await codeOf(rival.checkOut({}, token))]).toEqual([
    null,
    "NOT_FOUND",
  ]);
  await editTeam(manager.actor, { edit: "remove", id: clerk.id });
  expect(await findQuoteCart(await clerk.visit(), id)).toBeNull();
  expect(await codeOf(clerk.checkOut({}, token))).toBe("NOT_FOUND");
});

test("staff start a draft at the customer's prices, which the customer sees only once it is offered", async () => {
  const { variantId } = await product({ quantityRule: { min: 5 } });
  const list = await pricelist([{ compute: "fixed", fixedPrice: "8" }]);
  const buyer = await customer({ pricelistId: list.id });
  const start = (quantity: number) =>
    createQuote(staff, { customerId: buyer.id, lines: [{ variantId, quantity }] });
  expect((await refusal(start(2))).field).toBe("lines.0.quantity");
  const { id, ...draft } = await start(10);
  expect(draft).toMatchObject({ state: "draft", subtotal: "80.00" });
  await updateQuote(staff, id, { state: "draft", lines: [{ variantId, quantity: 10, unitPrice: "7" }] });
  expect(await codeOf(updateQuote(staff, id, { state: "declined" }))).toBe("QUOTE_IS_A_DRAFT");
  expect(await findOwnQuote(await buyer.visit(), id)).toBeNull();
  expect(await codeOf(begin(id, buyer))).toBe("NOT_FOUND");
  expect(await lastMail(buyer.email)).toBeFalsy();

  await updateQuote(staff, id, { expiresAt: "2999-01-01" });
  expect((await lastMail(buyer.email))!.text).toContain(`/my/quotes/${id}`);
  expect(await codeOf(deleteDraftQuote(staff, id))).toBe("QUOTE_NOT_A_DRAFT");
  expect((await buyer.checkOut({}, await begin(id, buyer))).total).toBe("70.00");

  const unwanted = await start(5);
  await deleteDraftQuote(staff, unwanted.id);
  expect(await codeOf(getQuote(staff, unwanted.id))).toBe("NOT_FOUND");
});
