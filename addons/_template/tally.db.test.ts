import { expect, test } from "vitest";
import { createOrder } from "@/modules/selling/orders/create";
import { markOrderPaid } from "@/modules/selling/orders/pay";
import { withAddon, workOffJobs } from "@/testing/addons";
import { buyer, product, staff } from "@/testing/shop";
import manifest from "./manifest";
import { countOrder, loadTally } from "./tally";

test("counts each order that is paid, once", async () => {
  await withAddon(manifest);
  const { variantId } = await product();
  const order = await createOrder(staff, { email: buyer.email, lines: [{ variantId, quantity: 1 }] });
  await markOrderPaid(staff, order.id);
  await workOffJobs();
  await countOrder({ name: "order.paid", id: order.id, before: {}, after: {} });
  expect(await loadTally()).toEqual({ greeting: "Hello", count: 1 });
});
