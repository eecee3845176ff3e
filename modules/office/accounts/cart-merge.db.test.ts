import { expect, test } from "vitest";
import { addToCart } from "@/modules/selling/cart/change";
import { mergeGuestCart } from "@/modules/selling/cart/merge";
import { ensureOpenCart, findCart } from "@/modules/selling/cart/store";
import { viewCart } from "@/modules/selling/cart/view";
import { updateCustomer } from "@/modules/buyers/customers/customers";
import { openVisit } from "@/modules/storefront/visits/visit";
import { placeOrder } from "@/modules/selling/checkout/place";
import { user } from "@/testing/accounts";
import { buyer, guest, pricelist, product, shopper, staff } from "@/testing/shop";

async function signInWith(saved: number[][], asGuest: number[][], fields: object = {}) {
  const actor = await user();
  await updateCustomer(staff, actor.customerId!, fields);
  const visit = await openVisit(actor);
  const { token } = await ensureOpenCart(visit);
  for (const [variantId, quantity] of saved) await addToCart(visit, token, { variantId, quantity }, "refuse");
  const cart = await shopper();
  for (const [variantId, quantity] of asGuest) await cart.add(variantId!, quantity);
  const notes = (await Promise.all([1, 2].map(() => mergeGuestCart(visit, cart.token)))).flat();
  const view = await viewCart(visit, await ensureOpenCart(visit));
  return { visit, cart, notes, view, quantities: view.lines.map(({ quantity }) => quantity) };
}

test("carts are summed, and only once", async () => {
  const a = (await product()).variantId;
  const b = (await product()).variantId;
  expect(
    await signInWith(
      [
        [a, 3],
        [b, 1],
      ],
      [[a, 2]],
    ),
  ).toMatchObject({ quantities: ["5", "1"], notes: [] });
});

test.each([
  [1, 10, 1, "10"],
  [4, 8, 4, "8"],
])(
  "in multiples of %s with 10 in stock, %s and %s become %s, with a notice",
  async (min, saved, added, given) => {
    const { variantId } = await product({ quantityRule: { min }, variants: [{ stock: 10 }] });
    expect(await signInWith([[variantId, saved]], [[variantId, added]])).toMatchObject({
      quantities: [given],
      notes: [{ asked: `${saved + added}`, given }],
    });
  },
);

test("the guest's cart is retired, and its one-off item can still be bought", async () => {
  const { variantId } = await product({ variants: [{ stock: 1 }] });
  const { visit, cart, view } = await signInWith([], [[variantId, 1]]);
  expect([await cart.stored(), await findCart(await guest(), view.token)]).toEqual([null, null]);
  expect((await placeOrder(visit, view.token, buyer)).total).toBe("10.00");
});

test("prices follow the customer's list, or else their country's", async () => {
  const { variantId } = await product();
  const own = await pricelist([{ compute: "fixed", fixedPrice: 8 }]);
  await pricelist([{ compute: "fixed", fixedPrice: 9 }], { code: null, countries: ["CA"] });
  const addresses = [{ ...buyer.address, country: "CA" }];
  const totalFor = async (fields: object) => (await signInWith([], [[variantId, 1]], fields)).view.total;
  expect([
    await totalFor({ pricelistId: own.id, addresses }),
    await totalFor({ addresses }),
    await totalFor({}),
  ]).toEqual(["8.00", "9.00", "10.00"]);
});
