import fc from "fast-check";
import { expect, test } from "vitest";
import { computeTaxes } from "@/modules/base/tax/compute";
import { sumCharges } from "@/modules/selling/billing/charges";
import { decimal, sum } from "@/platform/numbers/decimal";
import { categoryOfSupply } from "../vat";
import { figuresOf } from "./figures";

const goods = fc.record({
  price: fc.integer({ min: 0, max: 5_000_000 }).map((units) => decimal(units).div(10_000)),
  quantity: fc.integer({ min: 1, max: 9_000_000 }).map((units) => decimal(units).div(units % 2 ? 1000 : 1)),
  rate: fc.constantFrom(null, 0, 5.5, 7, 19),
  hasDeposit: fc.boolean(),
  percentOff: fc.constantFrom(0, 0, 10, 100),
});

test("whatever is sold, the figures keep the standard's sums and come to the invoice's total", () => {
  const shops = fc.record({
    decimals: fc.constantFrom(0, 2),
    included: fc.boolean(),
    rounding: fc.constantFrom("line", "global"),
  });
  fc.assert(
    fc.property(
      fc.array(goods, { minLength: 1, maxLength: 30 }),
      shops,
      (sold, { decimals, included, rounding }) => {
        const taxable = sold.map(({ price, quantity, rate, hasDeposit, percentOff }) => ({
          quantity,
          unitPrice: price,
          discount: price.times(quantity).times(percentOff).div(100),
          taxes: [
            ...(rate === null
              ? []
              : [{ id: rate * 10 + 1, kind: "percent" as const, amount: decimal(rate), included }]),
            ...(hasDeposit
              ? [{ id: 999, kind: "fixed" as const, amount: decimal("0.25"), included: false }]
              : []),
          ],
        }));
        const lines = computeTaxes(taxable, rounding, decimals).map(({ net, taxes }, index) => ({
          lineId: index + 1,
          quantity: sold[index].quantity.toFixed(),
          unitPrice: sold[index].price.toFixed(),
          net: net.toFixed(decimals),
          taxes: taxes.map(({ tax, amount }) => ({
            id: tax.id,
            name: "Tax",
            rate: tax.kind === "fixed" ? null : tax.amount.toFixed(),
            amount: amount.toFixed(decimals),
            isInPrices: tax.included,
          })),
        }));
        const totals = sumCharges(lines, { decimals });
        const figures = figuresOf({ lines, totals });
        for (const { quantity, price, discount, net } of figures.lines) {
          expect(quantity.times(price).minus(discount).minus(net).abs().lte("0.02")).toBe(true);
          expect([price.gte(0), discount.gte(0), discount.decimalPlaces() <= 2]).toEqual([true, true, true]);
        }
        for (const { base, rate, tax } of figures.groups)
          expect(base.times(rate).div(100).minus(tax).abs().lt("1.005")).toBe(true);
        expect(
          sum(figures.groups.map(({ base }) => base)).eq(figures.lineTotal.plus(figures.levyTotal)),
        ).toBe(true);
        expect(figures.lineTotal.eq(totals.untaxed)).toBe(true);
        if (decimals === 2) expect(figures.rounding.isZero()).toBe(true);
      },
    ),
  );
});

const area = (prefix: string) => ({ prefix, isEu: ["DE", "FR", "XI"].includes(prefix) });

test.each([
  ["DE", "DE", {}, null],
  ["DE", "FR", {}, "K"],
  ["DE", "FR", { isGoods: false }, "AE"],
  ["DE", "FR", { buyerHasVatNumber: false }, null],
  ["DE", "XI", {}, "K"],
  ["DE", "CH", {}, "G"],
  ["GB", "DE", {}, "G"],
  ["GB", "XI", {}, null],
  ["US", "CA", { isSellerRegistered: false }, null],
])("an untaxed supply from %s to %s with %j is in category %s", (from, to, more, category) => {
  const usual = { isSellerRegistered: true, buyerHasVatNumber: true, isGoods: true };
  expect(categoryOfSupply({ ...usual, ...more, from: area(from), to: area(to) })).toBe(category);
});
