import { beforeAll, expect, test } from "vitest";
import { waysToPay } from "@/modules/selling/checkout/start";
import { decideOrder } from "@/modules/selling/orders/approval";
import { createOrder } from "@/modules/selling/orders/create";
import { updateOrder } from "@/modules/selling/orders/edit";
import { getOrder } from "@/modules/selling/orders/read";
import { findOwnReceipt, ownReceipts } from "@/modules/selling/orders/receipt";
import { cancelOrder } from "@/modules/selling/orders/cancel";
import { confirmOrder } from "@/modules/selling/orders/confirm";
import { markOrderPaid } from "@/modules/selling/orders/pay";
import { createCurrency } from "@/modules/base/sites/currencies";
import { lastMail } from "@/testing/accounts";
import { withCard } from "@/testing/checkout";
import { pricelist, product, refusal, staff, stockOf } from "@/testing/shop";
import { company, customer } from "@/testing/trade";
import { companies } from "./companies";
import { creditUsed } from "./credit-limit";

const onAccount = { paymentProvider: "account" };
const used = async (id: number) => (await creditUsed(id)).toFixed();
let variantId: number;

beforeAll(async () => {
  await withCard();
  ({ variantId } = await product());
});

test("orders on account stop at the limit, and paying or cancelling frees it", async () => {
  const { id, manager, clerk } = await company({ creditLimit: "100" });
  const first = await manager.buy(variantId, 6, onAccount);
  const second = await clerk.buy(variantId, 4, onAccount);
  expect(first.state).toBe("confirmed");
  const { text } = await lastMail(manager.email);
  expect([text.includes("your company pays later"), text.includes("Please transfer")]).toEqual([true, false]);
  expect(await refusal(clerk.buy(variantId, 1, onAccount))).toMatchObject({
    code: "CREDIT_LIMIT_EXCEEDED",
    params: { over: "$10.00" },
  });
  const lines = [{ variantId, quantity: 7 }];
  for (const work of [
    () => updateOrder(staff, first.id, { lines }),
    () => createOrder(staff, { email: clerk.email, lines, ...onAccount }),
  ])
    expect((await refusal(work())).code).toBe("CREDIT_LIMIT_EXCEEDED");
  expect((await refusal(companies.remove(staff, id))).code).toBe("COMPANY_HAS_OPEN_ORDERS");
  await markOrderPaid(staff, first.id);
  expect(await used(id)).toBe("40");
  await cancelOrder(staff, second.id);
  expect(await used(id)).toBe("0");
});

test("the limit holds under simultaneous orders", async () => {
  const { id, manager, clerk } = await company({ creditLimit: "100" });
  const buyers = [manager, clerk, await customer({ companyId: id }), await customer({ companyId: id })];
  // A product each, or the lock on its stock would make them take turns anyway.
  for (const one of buyers) await one.add((await product()).variantId, 4);
  const results = await Promise.allSettled(buyers.map((one) => one.checkOut(onAccount)));
  expect(results.flatMap((result) => (result.status === "rejected" ? [result.reason] : []))).toMatchObject(
    Array(2).fill({ problems: [{ code: "CREDIT_LIMIT_EXCEEDED" }] }),
  );
  expect(await used(id)).toBe("80");
});

test("the limit and the threshold are in the shop's currency", async () => {
  await createCurrency(staff, { code: "EUR", rate: "0.5" });
  const { id, clerk } = await company({
    creditLimit: "100",
    approvalAbove: "70",
    pricelistId: (await pricelist([], { currency: "EUR" })).id,
  });
  expect(await clerk.buy(variantId, 8, onAccount)).toMatchObject({ total: "40.00", needsApproval: true });
  expect(await used(id)).toBe("80");
});

test("with no limit there is no account", async () =>
  expect((await refusal((await company()).manager.buy(variantId, 1, onAccount))).code).toBe(
    "PAYMENT_NOT_OFFERED",
  ));

test("an order above the threshold goes nowhere until its own manager approves", async () => {
  const { manager, clerk } = await company({ creditLimit: "500", approvalAbove: "50" });
  const rival = await company();
  expect((await clerk.buy(variantId, 5, onAccount)).needsApproval).toBe(false);
  expect((await manager.buy(variantId, 6, onAccount)).needsApproval).toBe(false);
  expect((await refusal(clerk.buy(variantId, 6, { paymentProvider: "card" }))).code).toBe(
    "PAYMENT_NOT_OFFERED",
  );
  const order = await clerk.checkOut(onAccount);
  expect((await lastMail(manager.email))!.text).toContain(`/my/orders/${order.id}`);
  expect(await waysToPay(await clerk.visit(), order)).toEqual([]);
  for (const step of [confirmOrder, markOrderPaid]) await refusal(step(staff, order.id));
  expect((await refusal(decideOrder(clerk.actor, order.id, true))).code).toBe("FORBIDDEN");
  expect((await refusal(decideOrder(rival.manager.actor, order.id, true))).code).toBe("NOT_FOUND");
  await decideOrder(manager.actor, order.id, true);
  expect(await getOrder(staff, order.id)).toMatchObject({ state: "confirmed", needsApproval: false });
  expect((await refusal(decideOrder(manager.actor, order.id, false))).code).toBe("ALREADY_DECIDED");

  expect((await ownReceipts(manager.actor, { skip: 0, take: 9 })).total).toBe(3);
  expect((await ownReceipts(rival.manager.actor, { skip: 0, take: 9 })).total).toBe(0);
  expect(await findOwnReceipt(manager.actor, order.id)).toMatchObject({ id: order.id });
  expect(await findOwnReceipt(rival.manager.actor, order.id)).toBeNull();
});

test("declining frees the stock and the credit", async () => {
  const { id, manager, clerk } = await company({ creditLimit: "100", approvalAbove: "0" });
  const scarce = await product({ variants: [{ stock: 9 }] });
  const order = await clerk.buy(scarce.variantId, 2, onAccount);
  expect([await used(id), await stockOf(scarce.id)]).toEqual(["20", "7"]);
  await decideOrder(manager.actor, order.id, false);
  expect([await used(id), await stockOf(scarce.id)]).toEqual(["0", "9"]);
  expect((await lastMail(clerk.email))!.subject).toContain(order.number);
});
