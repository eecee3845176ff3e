import fc from "fast-check";
import { expect, test } from "vitest";
import { decimal, sum } from "@/platform/numbers/decimal";
import { pastAmounts } from "./amounts";
import { BLANK_DETAILS } from "./record";

const line = { name: "Glove", sku: "", quantity: "12", unitPrice: "10", discount: "0" };
const order = { ...BLANK_DETAILS, currency: "EUR", lines: [line], total: "120" };
const shown = (fields: object) => {
  const { rows, included } = pastAmounts({ ...order, ...fields });
  return [rows, included].map((some) => some.map(({ kind, amount }) => `${kind} ${amount}`).join(", "));
};

test("tax is added or included, whichever gives the total", () => {
  expect(shown({ tax: "20", total: "140" })).toEqual(["subtotal 120.00, tax 20.00", ""]);
  expect(shown({ tax: "20" })).toEqual(["subtotal 120.00", "tax 20.00"]);
});

test("a line's discount counts once, whether or not the order's covers it", () => {
  const lines = [{ ...line, discount: "5" }];
  expect(shown({ lines, total: "115" })[0]).toBe("subtotal 120.00, discount -5.00");
  expect(shown({ lines, discount: "5", total: "115" })[0]).toBe("subtotal 120.00, discount -5.00");
});

test("what the export does not explain is shown apart, in the currency's own decimals", () => {
  expect(shown({ currency: "JPY", total: "130" })[0]).toBe("subtotal 120, other 10");
});

test("the rows always add up to the total", () => {
  const amount = fc.nat(100_000).map((cents) => decimal(cents).div(100).toFixed());
  const charges = fc.record({
    total: amount,
    tax: amount,
    discount: amount,
    shipping: amount,
    duties: amount,
  });
  fc.assert(
    fc.property(charges, amount, amount, (given, unitPrice, discount) => {
      const { rows } = pastAmounts({ ...order, ...given, lines: [{ ...line, unitPrice, discount }] });
      expect(sum(rows.map((row) => decimal(row.amount))).toFixed()).toBe(given.total);
    }),
  );
});
