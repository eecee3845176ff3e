import fc from "fast-check";
import { expect, test } from "vitest";
import { setCoupon } from "@/modules/selling/cart/choices";
import { documentOf } from "@/modules/selling/invoices/document";
import { refundOrder } from "@/modules/selling/orders/refund";
import { promotions } from "@/modules/selling/promotions/promotions";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { updateSettings } from "@/modules/base/sites/settings";
import { ROUNDINGS } from "@/modules/base/tax/compute";
import { TAX_DISPLAYS } from "@/modules/base/tax/display";
import { taxes } from "@/modules/base/tax/taxes";
import { db } from "@/platform/db/client";
import { decimal, sum } from "@/platform/numbers/decimal";
import { randomToken } from "@/platform/access/secrets";
import { checkOut, withCard } from "@/testing/checkout";
import { guest, product, shopper, staff } from "@/testing/shop";
import { sumCharges } from "./charges";
import { totalRows } from "./rows";
import type { Totals } from "./types";

const TAXES = [
  { amount: "21", included: true },
  { amount: "5.5", included: true },
  { amount: "19" },
  { amount: "8.875" },
  { amount: "-4" },
  { amount: "0.125", kind: "fixed" },
  { amount: "0.05", kind: "fixed", included: true },
];

const price = fc.integer({ min: 2000, max: 99_999 }).map((thousandths) => String(thousandths / 1000));
const add = (amounts: string[]) => sum(amounts.map(decimal)).toFixed(2);
const sums = ({ taxes: each, untaxed, tax, total }: Pick<Totals, "taxes" | "untaxed" | "tax" | "total">) => ({
  each,
  untaxed,
  tax,
  total,
});

function anySale(ids: number[]) {
  const taxIds = fc.subarray(ids, { maxLength: 3 });
  return fc.record({
    settings: fc.record({
      taxRounding: fc.constantFrom(...ROUNDINGS),
      taxDisplay: fc.constantFrom(...TAX_DISPLAYS),
    }),
    goods: fc.array(fc.record({ listPrice: price, taxIds, quarters: fc.integer({ min: 4, max: 30 }) }), {
      minLength: 1,
      maxLength: 4,
    }),
    delivery: fc.record({ price, taxIds }),
    coupon: fc.option(
      fc.record({ kind: fc.constantFrom("percent", "amount"), amount: fc.integer({ min: 1, max: 70 }) }),
    ),
    refunds: fc.array(
      fc.oneof(fc.record({ line: fc.nat(3) }), fc.record({ cents: fc.integer({ min: 1, max: 30 }) })),
      { maxLength: 3 },
    ),
  });
}

test("cart, payment, invoice and the sum of refunds agree to the cent", async () => {
  await withCard();
  await updateSettings(staff, { priceDecimals: 3 });
  const ids = [];
  for (const tax of TAXES) ids.push((await taxes.create(staff, { name: tax.amount, ...tax })).id);
  const method = await deliveryMethods.create(staff, { name: "Post" });

  await fc.assert(
    fc.asyncProperty(anySale(ids), async ({ settings, goods, delivery, coupon, refunds }) => {
      await updateSettings(staff, settings);
      await deliveryMethods.update(staff, method.id, delivery);
      const cart = await shopper();
      for (const { quarters, ...fields } of goods)
        await cart.add((await product({ ...fields, quantityRule: { min: 0.25 } })).variantId, quarters / 4);
      if (coupon) {
        const { code } = await promotions.create(staff, { name: "Sale", code: randomToken(), ...coupon });
        await setCoupon(await guest(), cart.token, code);
      }
      const view = await cart.view();
      const rows = totalRows(view, (key) => key).filter(({ isWithin }) => !isWithin);
      expect(add(rows.map(({ amount }) => amount ?? "0"))).toBe(view.total);
      expect(add(view.lines.map(({ total }) => total))).toBe(view.subtotal);

      const sale = await checkOut(cart, "card", { expectedTotal: view.total });
      await sale.report("done");
      for (const part of refunds) {
        const input =
          "cents" in part
            ? { amount: part.cents / 100 }
            : { lines: [{ lineId: sale.placed.lines[part.line % goods.length]!.id, quantity: 0.25 }] };
        await refundOrder(staff, sale.id, input);
      }
      const order = await refundOrder(staff, sale.id, {});
      const [invoice, ...credits] = (
        await db().invoice.findMany({ where: { orderId: sale.id }, orderBy: { id: "asc" } })
      ).map(documentOf);
      const credited = sumCharges(
        credits.flatMap(({ lines }) => lines),
        { decimals: 2 },
      );
      for (const totals of [order, invoice!.totals, credited]) expect(sums(totals)).toEqual(sums(view));
      const [paid, ...returned] = order.payments.map(({ amount }) => amount);
      expect([paid, add(returned), order.refunded]).toEqual([view.total, view.total, view.total]);
    }),
    { numRuns: 25 },
  );
});
