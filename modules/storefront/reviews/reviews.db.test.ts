import { expect, test } from "vitest";
import { updateOrder } from "@/modules/selling/orders/edit";
import { markOrderPaid, recordPayment } from "@/modules/selling/orders/pay";
import { guest, product, refusal, staff } from "@/testing/shop";
import { customer } from "@/testing/trade";
import { browseReviews, moderateReview, productReviews, writeReview } from "./reviews";

test("only a buyer who has paid may review, and only what staff approve is shown", async () => {
  const ada = await customer({ name: "Ada King Lovelace" });
  const { id: productId, variantId } = await product();
  const write = (rating: number) => writeReview(ada.actor, { productId, rating, text: "Lasted a week" });
  const shown = async () => productReviews(await guest(), productId);
  const order = await ada.buy(variantId, 1);
  expect((await refusal(write(5))).code).toBe("NOT_A_BUYER");
  await markOrderPaid(staff, order.id);
  expect((await refusal(write(6))).field).toBe("rating");
  await write(5);
  expect(await shown()).toMatchObject({ count: 0, items: [], own: null });
  expect((await productReviews(await ada.visit(), productId)).own).toMatchObject({
    review: { state: "pending" },
  });

  const { id } = (await browseReviews(staff, { state: "pending" })).items[0]!;
  expect(() => moderateReview(ada.actor, id, "approved")).toThrow();
  await moderateReview(staff, id, "approved");
  expect(await shown()).toMatchObject({ count: 1, average: "5.0", items: [{ author: "Ada L." }] });

  await write(2);
  expect((await shown()).count).toBe(0);
  expect(await browseReviews(staff, {})).toMatchObject({
    total: 1,
    items: [{ rating: 2, state: "pending" }],
  });
  await moderateReview(staff, id, "rejected");
  expect((await shown()).count).toBe(0);
});

test("a token payment makes no buyer, and a buyer stays one when more becomes due", async () => {
  const ada = await customer();
  const { id: productId, variantId } = await product();
  const mayReview = async () => (await productReviews(await ada.visit(), productId)).own !== null;
  const { id } = await ada.buy(variantId, 1);
  await recordPayment(staff, id, { amount: "1" });
  expect(await mayReview()).toBe(false);
  const { lines } = await markOrderPaid(staff, id);
  const kept = { id: lines[0]!.id, variantId, quantity: 1 };
  const added = { variantId: (await product()).variantId, quantity: 1 };
  expect((await updateOrder(staff, id, { lines: [kept, added] })).paidAt).toBeNull();
  expect(await mayReview()).toBe(true);
});
