import { beforeEach, expect, test } from "vitest";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { updateCart } from "@/modules/selling/cart/choices";
import { db } from "@/platform/db/client";
import { addressIn, filledCart } from "@/testing/checkout";
import { confirmedOrder } from "@/testing/orders";
import { guest, refusal, staff } from "@/testing/shop";
import { deliveryMethods } from "./methods";

const ISLANDS = ["PA67*", "KW15...KW17"];

const at = (country: string, postcode: string) => ({ ...addressIn(country), postcode });

beforeEach(() => db().deliveryMethod.deleteMany());

test("a method goes only to its postcodes, and not to those that it leaves out", async () => {
  const mainland = ISLANDS.map((pattern) => `!${pattern}`);
  await deliveryMethods.create(staff, { name: "Mainland", price: "5", places: ["GB"], postcodes: mainland });
  const ferry = await deliveryMethods.create(staff, {
    name: "Ferry",
    price: "15",
    places: ["GB"],
    postcodes: ISLANDS,
  });
  const cart = await filledCart();
  async function offeredAt(postcode: string) {
    await updateCart(await guest(), cart.token, { country: "GB", postcode });
    return (await cart.view()).deliveryOptions.map(({ name }) => name);
  }
  expect([await offeredAt("kw163ab"), await offeredAt("PA6 7LN")]).toEqual([["Ferry"], ["Mainland"]]);
  const toLondon = cart.checkOut({ address: at("GB", "N1 1AA"), deliveryMethodId: ferry.id });
  expect((await refusal(toLondon)).code).toBe("DELIVERY_NOT_OFFERED");
  expect((await cart.checkOut({ address: at("GB", "PA67 6AB") })).total).toBe("25.00");
});

test("a postcode is asked for where a zone turns on it, even if the country can do without", async () => {
  await deliveryMethods.create(staff, { name: "Post", places: ["IE"], postcodes: ["!H91*"] });
  const cart = await filledCart();
  expect(await refusal(cart.checkOut({ address: at("IE", "") }))).toMatchObject({
    code: "REQUIRED",
    field: "address.postcode",
  });
});

test("a tax region with postcodes comes before its country's, and tax follows a corrected postcode", async () => {
  const full = await taxes.create(staff, { name: "Full", amount: "24" });
  const reduced = await taxes.create(staff, { name: "Islands", amount: "17" });
  await taxRegions.create(staff, { name: "Greece", places: ["GR"] });
  const mappings = [{ fromId: full.id, toIds: [reduced.id] }];
  await taxRegions.create(staff, { name: "Lesbos", places: ["GR"], postcodes: ["811*"], mappings });
  const order = await confirmedOrder(10, { taxIds: [full.id] }, { address: at("GR", "811 00") });
  expect(order.placed.tax).toBe("17.00");
  expect((await order.amend({ address: at("GR", "105 57") })).tax).toBe("24.00");
});

test("a wrong pattern is refused by name", async () => {
  const saving = deliveryMethods.create(staff, { name: "Post", postcodes: ["PA67*", "KW17...KW15"] });
  expect(await refusal(saving)).toMatchObject({ code: "INVALID_POSTCODE_RANGE", field: "postcodes.1" });
});
