import { beforeAll, expect, test } from "vitest";
import { duplicateOrder } from "@/modules/selling/orders/duplicate";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { db } from "@/platform/db/client";
import { newAddress } from "@/testing/accounts";
import { filledCart } from "@/testing/checkout";
import { stepsOn } from "@/testing/orders";
import { buyer, guest, refusal, staff } from "@/testing/shop";
import { placeOrder } from "./place";

const NAME_ONLY = { name: "Ada", country: "US" };
const NO_STREET = { code: "REQUIRED", field: "address.street" };

const methods = { post: 0, counter: 0 };

beforeAll(async () => {
  methods.post = (await deliveryMethods.create(staff, { name: "Post" })).id;
  methods.counter = (await deliveryMethods.create(staff, { name: "Counter", kind: "pickup" })).id;
});

test("the API takes an address that the checkout form refuses", async () => {
  const cart = await filledCart();
  const input = { ...buyer, address: { ...buyer.address, postcode: "abc" }, paymentProvider: "transfer" };
  const onScreen = placeOrder(await guest(), cart.token, input, { checksAddresses: true });
  expect(await refusal(onScreen)).toMatchObject({ code: "REQUIRED", field: "address.region" });
  expect((await cart.checkOut(input)).address?.postcode).toBe("abc");
});

test("only a pick-up goes without a street, at checkout and when staff edit or copy the order", async () => {
  const cart = await filledCart();
  expect(await refusal(cart.checkOut({ address: NAME_ONLY }))).toMatchObject(NO_STREET);
  const order = await cart.checkOut({ address: NAME_ONLY, deliveryMethodId: methods.counter });
  const { amend } = stepsOn(order);
  expect((await amend({ address: { ...NAME_ONLY, phone: "555" } })).address?.phone).toBe("555");
  expect((await duplicateOrder(staff, order.id)).delivery?.isPickup).toBe(true);
  expect(await refusal(amend({ deliveryMethodId: methods.post }))).toMatchObject(NO_STREET);
  expect(await refusal(duplicateOrder(staff, order.id, { deliveryMethodId: methods.post }))).toMatchObject(
    NO_STREET,
  );
});

test("the confirmation mail says where the goods go", async () => {
  const email = newAddress();
  const address = { name: "Ada", street: "Weg 1", postcode: "04275", city: "Leipzig", country: "DE" };
  await (await filledCart()).checkOut({ email, address });
  const { text } = await db().mail.findFirstOrThrow({ where: { recipient: email } });
  expect(text).toContain("Deliver to:\nAda\nWeg 1\n04275 Leipzig\nGermany");
});
