import { afterEach, beforeAll, expect, test } from "vitest";
import { updateCart } from "@/modules/selling/cart/choices";
import { cartHoldings, createCart, findCart } from "@/modules/selling/cart/store";
import { addToCart } from "@/modules/selling/cart/change";
import { viewCart } from "@/modules/selling/cart/view";
import { placeOrder } from "@/modules/selling/checkout/place";
import { updateCustomer } from "@/modules/buyers/customers/customers";
import { findProductPage } from "@/modules/storefront/browsing/product-page";
import { openVisit } from "@/modules/storefront/visits/visit";
import { updateSettings } from "@/modules/base/sites/settings";
import { createSite } from "@/modules/base/sites/sites";
import { type Actor, ANONYMOUS, customerIdOf } from "@/platform/access/access";
import { user } from "@/testing/accounts";
import { addressIn, filledCart } from "@/testing/checkout";
import { buyer, guest, product, refusal, staff } from "@/testing/shop";
import { taxes, taxRegions } from "./taxes";

const tax = async (name: string, amount: string, included = false) =>
  (await taxes.create(staff, { name, amount, included })).id;
let german: number;

beforeAll(async () => {
  german = await tax("DE 19", "19", true);
  const region = (places: string[], toIds: number[], more = {}) =>
    taxRegions.create(staff, { name: "Rule", places, mappings: [{ fromId: german, toIds }], ...more });
  await region([], []);
  await region(["DE"], [german]);
  await region(["FR"], [await tax("FR 20", "20", true)]);
  await region(["FR"], [], { needsVatNumber: true, note: "Reverse charge" });
  await region(["CA"], [await tax("GST", "5")]);
  await region(["CA-ON"], [await tax("HST", "13")]);
  await updateSettings(staff, { country: "DE" });
});

afterEach(() => updateSettings(staff, { taxDisplay: "entered", taxRounding: "line" }));

const germanCart = () => filledCart({ listPrice: "119", taxIds: [german] });

async function customer(fields: object) {
  const actor = await user();
  await updateCustomer(staff, customerIdOf(actor)!, fields);
  return actor;
}

test.each([
  ["DE", "", "", "119.00", ["DE 19"]],
  ["FR", "", "", "120.00", ["FR 20"]],
  ["FR", "", "FR40303265045", "100.00", []],
  ["FR", "", "DE136695976", "120.00", ["FR 20"]],
  ["DE", "", "DE136695976", "119.00", ["DE 19"]],
  ["CA", "Alberta", "", "105.00", ["GST"]],
  ["CA", "Ontario", "", "113.00", ["HST"]],
  ["JP", "", "", "100.00", []],
])(
  "to %s %s with VAT number %j, cart and order come to %s",
  async (country, region, vatNumber, total, names) => {
    const cart = await germanCart();
    await updateCart(await guest(), cart.token, { country, region, vatNumber });
    const expected = { untaxed: "100.00", total, taxes: names.map((name) => ({ name })) };
    expect(await cart.view()).toMatchObject(expected);
    expect(await cart.checkOut({ address: addressIn(country, region) })).toMatchObject({
      ...expected,
      vatNumber,
    });
  },
);

test("a reverse charge is noted on the order, and a mistyped number is refused", async () => {
  const cart = await germanCart();
  const order = (vatNumber: string) => cart.checkOut({ address: addressIn("FR"), vatNumber });
  expect(await refusal(order("FR40303265046"))).toMatchObject({
    code: "INVALID_VAT_NUMBER",
    field: "vatNumber",
  });
  expect((await order("FR40303265045")).taxNote).toBe("Reverse charge");
});

test("where the region decides, it must be known, and a total that it changes is not charged unseen", async () => {
  const cart = await germanCart();
  const codeFor = async (region: string) =>
    (await refusal(cart.checkOut({ address: addressIn("CA", region), expectedTotal: "119" }))).code;
  expect([await codeFor(""), await codeFor("Narnia"), await codeFor("ON")]).toEqual([
    "REQUIRED",
    "UNKNOWN_REGION",
    "TOTAL_CHANGED",
  ]);
});

/** What one visitor sees of two units, from the product page to the order. */
async function journey(actor: Actor, host: string | null, fields: object) {
  const { id: productId, variantId } = await product({ quantityRule: { min: 2 }, ...fields });
  const visit = await openVisit(actor, host);
  const { offer } = (await findProductPage(visit, { productId }, cartHoldings(null)))!;
  const { token } = await createCart(visit);
  await addToCart(visit, token, { variantId, quantity: 2 }, "refuse");
  const cart = await viewCart(visit, (await findCart(visit, token))!);
  const order = await placeOrder(visit, token, { ...buyer, address: addressIn("DE") });
  const line = { unitPrice: offer.addPrices[0]!.unitPrice, total: offer.startTotal };
  for (const later of [cart, order])
    expect(later).toMatchObject({ lines: [line], subtotal: line.total, total: cart.total });
  return [line.unitPrice, offer.taxNote, order.total];
}

test("prices show as the site or the customer wants, and the total stays the same", async () => {
  await createSite(staff, {
    name: "Trade",
    host: "trade.example.com",
    country: "DE",
    taxDisplay: "excluded",
  });
  const goods = { listPrice: "119", taxIds: [german] };
  const gross = ["119.00", "included", "238.00"];
  const net = ["100.00", "excluded", "238.00"];
  expect(await journey(ANONYMOUS, null, goods)).toEqual(gross);
  expect(await journey(ANONYMOUS, "trade.example.com", goods)).toEqual(net);
  expect(await journey(await customer({ taxDisplay: "excluded" }), null, goods)).toEqual(net);
  expect(await journey(await customer({ taxDisplay: "included" }), "trade.example.com", goods)).toEqual(
    gross,
  );
});

test("pitfall 30: a price shown with its tax is still taxed by the line, on page, cart and order", async () => {
  await updateSettings(staff, { taxDisplay: "included" });
  const goods = { listPrice: "3.70", taxIds: [await tax("Low", "5.5")] };
  expect(await journey(ANONYMOUS, null, goods)).toEqual(["3.90", "included", "7.81"]);
});

test("an exempt customer pays the net, but not a guest who types their address", async () => {
  const exempt = await customer({ taxExempt: true });
  expect(await journey(exempt, null, { listPrice: "119", taxIds: [german] })).toEqual([
    "100.00",
    null,
    "200.00",
  ]);
  expect((await (await germanCart()).checkOut({ email: exempt.email, address: addressIn("DE") })).total).toBe(
    "119.00",
  );
});

test("the shop's rounding decides the tax on many small lines", async () => {
  const goods = { listPrice: "0.04", taxIds: [await tax("Ten", "10")] };
  const cart = await filledCart(goods);
  await cart.add((await product(goods)).variantId, 1);
  expect((await cart.view()).tax).toBe("0.00");
  await updateSettings(staff, { taxRounding: "global" });
  expect((await cart.view()).tax).toBe("0.01");
});

test("an order keeps its tax when the rate changes, and a tax in use cannot be deleted", async () => {
  const id = await tax("Passing", "10");
  const cart = await filledCart({ taxIds: [id] });
  await cart.checkOut();
  await taxes.update(staff, id, { amount: "50" });
  expect((await cart.checkOut()).total).toBe("11.00");
  expect((await refusal(taxes.remove(staff, id))).code).toBe("TAX_IN_USE");
});

test("a tax is refused if it cannot work, if it is stale, or from someone without the right", async () => {
  const refused = [
    () => taxes.create(staff, { name: "Odd", amount: "-5", included: true }),
    () => taxRegions.create(staff, { name: "Odd", mappings: [{ fromId: 9999, toIds: [] }] }),
    () => taxes.update(staff, german, { version: 9, amount: "1" }),
    async () => taxes.remove(await user("editor"), german),
  ];
  const codes = await Promise.all(refused.map(async (work) => (await refusal(work())).code));
  expect(codes).toEqual(["TOO_SMALL", "UNKNOWN_REFERENCE", "EDIT_CONFLICT", "FORBIDDEN"]);
});

test.each([
  [{ amount: "19", vatCategory: "E" }, "CATEGORY_NEEDS_ZERO_RATE"],
  [{ amount: "0", vatCategory: "S" }, "CATEGORY_NEEDS_RATE"],
  [{ amount: "-15", vatCategory: "L" }, "CATEGORY_NEEDS_RATE"],
])("the tax %j is refused, since its category and rate disagree", async (fields, code) => {
  expect(await refusal(taxes.create(staff, { name: "VAT", ...fields }))).toMatchObject({
    code,
    field: "vatCategory",
  });
});

test("a tax and a region keep their VAT category, which is blank until one is chosen", async () => {
  const zero = await taxes.create(staff, { name: "Medical care", amount: "0" });
  expect(zero.vatCategory).toBe("");
  expect((await taxes.update(staff, zero.id, { vatCategory: "E" })).vatCategory).toBe("E");
  const region = { name: "Norway", places: ["NO"], mappings: [{ fromId: german, toIds: [] }] };
  expect((await refusal(taxRegions.create(staff, { ...region, vatCategory: "S" }))).field).toBe(
    "vatCategory",
  );
  expect((await taxRegions.create(staff, { ...region, vatCategory: "G" })).vatCategory).toBe("G");
});
