import pg from "pg";
import { expect, test } from "vitest";
import { creditUsed } from "@/modules/buyers/companies/credit-limit";
import { db, sidePool } from "@/platform/db/client";
import { isRefusal } from "@/platform/errors/refusal";
import { billedOn, confirmedOrder } from "@/testing/orders";
import { staff, stockOf } from "@/testing/shop";
import { expectStockToAddUp } from "@/testing/stock";
import { company } from "@/testing/trade";
import { gatherInvoices } from "./gather";
import { reverseInvoice } from "./invoice";
import { markOrderPaid } from "./pay";
import { payBackOrder } from "./pay-back";
import { reversePayment } from "./reverse-payment";

async function countWaiting(client: pg.ClientBase) {
  await client.query("SELECT pg_stat_clear_snapshot()");
  const query =
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  return (await client.query(query)).rowCount;
}

/** Holds the orders until every step waits for them, so that all have begun before any goes on. Gives how many were taken. */
async function race(orderIds: number[], steps: (() => Promise<unknown>)[]) {
  const gate = await sidePool().connect();
  await gate.query("BEGIN");
  await gate.query(`SELECT FROM "Order" WHERE id = ANY($1) FOR UPDATE`, [orderIds]);
  const results = Promise.allSettled(steps.map((step) => step()));
  await expect.poll(() => countWaiting(gate), { timeout: 30_000 }).toBe(steps.length);
  await gate.query("COMMIT");
  gate.release();
  const failures = (await results).flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
  expect(failures.filter((error) => !isRefusal(error))).toEqual([]);
  await expectStockToAddUp();
  return steps.length - failures.length;
}

const tracked = { variants: [{ stock: 10 }] };

test("the same units are shipped or cancelled, never both", async () => {
  const order = await confirmedOrder(10, tracked);
  expect(await race([order.id], [() => order.ship(7), () => order.cancel(7), () => order.ship(7)])).toBe(1);
  const [line] = (await order.read()).lines;
  expect([line!.toShip, await stockOf(order.productId)]).toEqual(["3", line!.cancelled]);
});

test("units are invoiced once, whether staff or a payment asks", async () => {
  const order = await confirmedOrder(10);
  const paying = () => markOrderPaid(staff, order.id);
  await race([order.id], [order.invoice, order.invoice, paying, paying]);
  expect(await order.read()).toMatchObject({ received: "100.00", invoices: [{ total: "100.00" }] });
});

test("an invoice, a cancellation and an amendment at once leave books that add up", async () => {
  const order = await confirmedOrder(10, tracked);
  const amending = () => order.amend({ lines: [{ id: order.lineId, quantity: 8 }] });
  await race([order.id], [order.invoice, () => order.cancel(3), amending]);
  expect(await billedOn(order.id)).toEqual({ net: String(Number((await order.read()).payable)) });
});

test("goods come back once, and their money goes back once", async () => {
  const order = await confirmedOrder(10, tracked);
  await order.pay(100);
  await order.ship();
  const returning = () => order.takeBack(6, { restock: true });
  const payingBack = () => payBackOrder(staff, order.id);
  expect([
    await race([order.id], [returning, returning]),
    await race([order.id], [payingBack, payingBack]),
  ]).toEqual([1, 1]);
  expect([(await order.read()).toSend, await stockOf(order.productId)]).toEqual(["60.00", "6"]);
});

test("a payment and an invoice are each reversed once", async () => {
  const order = await confirmedOrder(10);
  const { payments, invoices } = await order.pay(100);
  const steps = [() => reversePayment(staff, payments[0]!.id), () => reverseInvoice(staff, invoices[0]!.id)];
  expect(await race([order.id], [...steps, ...steps])).toBe(2);
  expect([(await order.read()).due, await billedOn(order.id)]).toEqual(["100.00", {}]);
});

test("shipments are gathered once, beside an invoice by hand", async () => {
  const { id, clerk } = await company({ creditLimit: "1000" });
  const orders = [
    await confirmedOrder(1, {}, { email: clerk.email }),
    await confirmedOrder(2, {}, { email: clerk.email }),
  ];
  for (const order of orders) await order.ship();
  const ids = orders.map((order) => order.id);
  const gathering = () => gatherInvoices(staff, id);
  await race(ids, [gathering, gathering, orders[1]!.invoice]);
  const parts = await db().invoicePart.aggregate({ where: { orderId: { in: ids } }, _sum: { total: true } });
  expect([Number(parts._sum.total), Number(await creditUsed(id))]).toEqual([30, 30]);
});
