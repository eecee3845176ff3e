import { beforeEach, expect, test } from "vitest";
import { updateLegalSettings } from "@/modules/base/sites/legal-settings";
import { findSite } from "@/modules/base/sites/shop";
import { addDays, endOfDay, today } from "@/platform/calendar/days";
import { db } from "@/platform/db/client";
import { newAddress } from "@/testing/accounts";
import { guest, product, refusal, shopper, staff, stockOf } from "@/testing/shop";
import { company } from "@/testing/trade";
import { browseOrders } from "./browse";
import { confirmOrder } from "./confirm";
import { markOrderPaid } from "./pay";
import { getOrder } from "./read";
import { withdrawReturn } from "./return-requests";
import { returnGoods } from "./returns";
import { shipOrder } from "./ship";
import { previewWithdrawal, withdrawalOfferOf, withdrawFromOrder } from "./withdraw";

const choose = async (settings: object) => updateLegalSettings(staff, (await findSite()).id, settings);
const codeOf = async (work: Promise<unknown>) => (await refusal(work)).code;
const tokenOf = ({ url }: { url: string }) => url.split("/").at(-1)!;

beforeEach(() => choose({ offersWithdrawal: true, withdrawalDays: 14, transitDays: 3 }));

/** A guest's order of ten at 10.00, out of a stock of 50. */
async function ordered(fields: object = {}, goods: object = {}) {
  const rose = await product({ variants: [{ stock: 50 }], ...goods });
  const cart = await shopper();
  await cart.add(rose.variantId, 10);
  const order = await getOrder(staff, (await cart.checkOut({ email: newAddress(), ...fields })).id);
  const lineId = order.lines[0]!.id;
  const token = tokenOf(order);
  return {
    ...order,
    lineId,
    token,
    stock: () => stockOf(rose.id),
    ship: (quantity: number) => shipOrder(staff, order.id, { lines: [{ lineId, quantity }] }),
    offer: async () => withdrawalOfferOf(await guest(), await getOrder(staff, order.id)),
    withdraw: async (quantity?: number, more: object = {}) =>
      withdrawFromOrder(await guest(), token, {
        lines: quantity === undefined ? undefined : [{ lineId, quantity }],
        ...more,
      }),
  };
}

test("a paid order that has not shipped is cancelled, restocked and waits for its refund", async () => {
  const order = await ordered();
  await markOrderPaid(staff, order.id);
  const after = await order.withdraw();
  expect(after).toMatchObject({ state: "cancelled", toRefund: "100.00", received: "100.00", returns: [] });
  expect(await order.stock()).toBe("50");
  expect((await browseOrders(staff, { task: "withdrawal", q: order.number })).total).toBe(1);
  expect(await codeOf(order.withdraw())).toBe("WITHDRAWAL_CLOSED");
});

test("an unpaid order that is withdrawn in part awaits the rest", async () => {
  expect(await (await ordered()).withdraw(4)).toMatchObject({ state: "pending", due: "60.00" });
});

test("unshipped units are taken first, the rest opens a return, and both sides are mailed", async () => {
  await db().site.updateMany({ data: { email: "shop@example.com" } });
  const order = await ordered();
  const { lineId } = order;
  await confirmOrder(staff, order.id);
  await order.ship(6);
  const plan = { cancelled: [{ lineId, quantity: "4" }], toReturn: [{ lineId, quantity: "3" }] };
  expect(await previewWithdrawal(await guest(), order.token, { lines: [{ lineId, quantity: 7 }] })).toEqual(
    plan,
  );
  expect((await getOrder(staff, order.id)).withdrawals).toEqual([]);

  const after = await order.withdraw(7);
  expect(after).toMatchObject({
    payable: "60.00",
    withdrawals: [plan],
    returns: [{ state: "requested", isWithdrawal: true, lines: plan.toReturn }],
  });
  const mails = await db().mail.findMany({
    where: { subject: { contains: "withdraw" }, text: { contains: "3 · Rose" } },
  });
  expect(mails.map(({ recipient }) => recipient).sort()).toEqual([order.email, "shop@example.com"].sort());
  expect(mails.find(({ recipient }) => recipient === order.email)!.text).toMatch(
    /^On .*\d:\d\d:\d\d.* UTC, we received.*canceled:\n4 · Rose\n\nTo be sent back:\n3 · Rose/s,
  );

  expect(await refusal(order.withdraw(4))).toMatchObject({ code: "TOO_LARGE", params: { max: 3 } });
  expect((await returnGoods(staff, order.id, { returnId: after.returns[0]!.id })).payable).toBe("30.00");
  expect((await browseOrders(staff, { task: "withdrawal", q: order.number })).total).toBe(0);
});

test("the declaration stays on record when the buyer keeps the goods after all", async () => {
  const order = await ordered();
  await confirmOrder(staff, order.id);
  await order.ship(10);
  const { returns } = await order.withdraw();
  const after = await withdrawReturn(await guest(), order.token, returns[0]!.id);
  expect([after.returns.length, after.withdrawals.length]).toEqual([0, 1]);
});

test("a confirmation that is sent twice withdraws once", async () => {
  const order = await ordered();
  await Promise.allSettled([1, 2].map(() => order.withdraw(2, { earlierWithdrawals: 0 })));
  expect((await getOrder(staff, order.id)).lines[0]!.cancelled).toBe("2");
  expect(await codeOf(order.withdraw(2, { earlierWithdrawals: 0 }))).toBe("ALREADY_WITHDRAWN");
});

test("a withdrawal needs some whole goods", async () => {
  const order = await ordered();
  expect(await codeOf(order.withdraw(0))).toBe("NOTHING_TO_SHIP");
  expect(await codeOf(order.withdraw(1.5))).toBe("TOO_MANY_DECIMALS");
});

test("the period starts when the last goods arrive, and includes its last day", async () => {
  const order = await ordered();
  await confirmOrder(staff, order.id);
  await order.ship(6);
  expect((await order.offer())!.lastDay).toBeNull();
  await order.ship(4);
  const lastDay = addDays(today(), 17);
  expect((await order.offer())!.lastDay).toBe(lastDay);
  const end = endOfDay(lastDay).getTime();
  const at = async (time: number) => ({ ...(await guest()), now: new Date(time) });
  expect(await codeOf(withdrawFromOrder(await at(end + 1), order.token))).toBe("WITHDRAWAL_CLOSED");
  expect((await withdrawFromOrder(await at(end), order.token)).withdrawals).toHaveLength(1);
});

test("the period of an order that needs no delivery starts at once", async () => {
  expect((await (await ordered({}, { needsDelivery: false })).offer())!.lastDay).toBe(addDays(today(), 14));
});

test("an order keeps the period that it was promised, and gains a longer one", async () => {
  const promised = await ordered();
  await choose({ offersWithdrawal: false });
  const other = await ordered();
  expect([(await promised.offer())?.days, await other.offer()]).toEqual([14, null]);
  expect(await codeOf(other.withdraw())).toBe("WITHDRAWAL_CLOSED");
  await choose({ offersWithdrawal: true, withdrawalDays: 30 });
  expect([(await promised.offer())?.days, (await other.offer())?.days]).toEqual([30, 30]);
});

test("a company's buyer, or one with a VAT number, cannot withdraw", async () => {
  const placed = await (await company()).manager.buy((await product()).variantId, 1);
  expect(await codeOf(withdrawFromOrder(await guest(), tokenOf(placed)))).toBe("WITHDRAWAL_CLOSED");
  expect(await (await ordered({ vatNumber: "DE136695976" })).offer()).toBeNull();
});
