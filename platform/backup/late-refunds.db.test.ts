import { expect, test } from "vitest";
import { getOrder } from "@/modules/selling/orders/read";
import { returnGoods } from "@/modules/selling/orders/returns";
import { getSettings } from "@/modules/base/sites/settings";
import { billedOn } from "@/testing/orders";
import { staff } from "@/testing/shop";
import { moveToEmptyDatabase } from "@/testing/stored-shop";
import { sidePool } from "../db/client";
import { knownMigrations, migrate } from "../db/migrate";

const FIRST_VERSION = "20261221040749_addon_threads";

/** As the first version stored 100 units at 10.00 that were paid, 90 shipped, cancelled and then refunded by amount. */
async function storeOldOrder(id: number, refund: number) {
  const document = (quantity: number, net: number) => ({
    language: "en",
    lines: [{ lineId: id, quantity: String(quantity), net: net.toFixed(2), taxes: [] }],
    totals: { untaxed: net.toFixed(2), taxes: [] },
  });
  await sidePool().query(`
    INSERT INTO "Order" (id, number, token, "siteId", state, email, "paidAt", language, "paymentProvider", currency, "currencyDecimals", untaxed, tax, total)
    VALUES (${id}, 'S${id}', 't${id}', 1, 'cancelled', 'ada@example.com', now(), 'en', 'transfer', 'USD', 2, 1000, 0, 1000);
    INSERT INTO "OrderLine" (id, "orderId", name, "variantName", unit, quantity, shipped, "unitPrice", total, "tookStock", terms)
    VALUES (${id}, ${id}, 'Rose', '', 'piece', 100, 90, 10, 1000, false, '{}');
    INSERT INTO "Shipment" ("orderId", carrier, tracking, lines) VALUES (${id}, '', '', '[{"lineId": ${id}, "quantity": "90"}]');
    INSERT INTO "Change" (at, model, "recordId", action, "actorKind", before, after)
    VALUES (now() - interval '1 hour', 'order', ${id}, 'updated', 'system', '{}', '{"state": "cancelled"}');
    INSERT INTO "Invoice" (number, token, kind, "orderId", total, document) VALUES
      ('I${id}', 'i${id}', 'invoice', ${id}, 1000, '${JSON.stringify(document(100, 1000))}'),
      ('C${id}', 'c${id}', 'creditNote', ${id}, ${refund}, '${JSON.stringify(document(0, refund))}');
    INSERT INTO "Payment" (reference, token, "orderId", provider, operation, state, "isTest", "paidOrder", amount) VALUES
      ('P${id}', 'p${id}', ${id}, 'transfer', 'offline', 'done', false, true, 1000),
      ('R${id}', 'r${id}', ${id}, 'transfer', 'refund', 'done', false, false, ${refund})`);
}

test("an amount that the first version refunded after a cancellation paid for the cancelled goods", async () => {
  await moveToEmptyDatabase("late_refunds");
  await migrate({ only: (await knownMigrations()).filter((name) => name <= FIRST_VERSION) });
  await sidePool().query(
    `INSERT INTO "Site" (name) VALUES ('Old'); INSERT INTO "Currency" (code, decimals, rate) VALUES ('USD', 2, 1)`,
  );
  for (const [index, refund] of [60, 100, 190].entries()) await storeOldOrder(index + 1, refund);
  await migrate();

  const orders = [await getOrder(staff, 1), await getOrder(staff, 2), await getOrder(staff, 3)];
  expect(
    orders.map(({ payable, toRefund, due, needsReview }) => [payable, toRefund, due, needsReview]),
  ).toEqual([
    ["900.00", "40.00", "0.00", true],
    ["900.00", "0.00", "0.00", false],
    ["810.00", "0.00", "0.00", false],
  ]);
  await returnGoods(staff, 2, { lines: [{ lineId: 2, quantity: 1 }] });
  expect(await billedOn(2)).toEqual({ net: "890" });
  expect((await getSettings(staff)).ordersOnAccount).toBe(false);
});
