import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { groupBy } from "@/platform/values/collections";
import { type Decimal, decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { roundMoney } from "@/platform/numbers/money";
import {
  computeTaxes,
  restatePrice,
  type Rounding,
  ROUNDINGS,
  type TaxableLine,
  type TaxRate,
} from "./compute";
import vectors from "./vectors.json";

const percent = (amount: string, included = false, id = 1): TaxRate => ({
  id,
  kind: "percent",
  amount: decimal(amount),
  included,
});

const line = (unitPrice: string, quantity: string, taxes: TaxRate[], discount = "0"): TaxableLine => ({
  unitPrice: decimal(unitPrice),
  quantity: decimal(quantity),
  discount: decimal(discount),
  taxes,
});

const text = (untaxed: Decimal, tax: Decimal) => ({
  untaxed: untaxed.toFixed(2),
  tax: tax.toFixed(2),
  total: untaxed.plus(tax).toFixed(2),
});

function totals(lines: TaxableLine[], rounding: Rounding, decimals = 2) {
  const taxed = computeTaxes(lines, rounding, decimals);
  return text(
    sum(taxed.map(({ net }) => net)),
    sum(taxed.flatMap(({ taxes }) => taxes.map(({ amount }) => amount))),
  );
}

test("all 32 vectors are here", () => expect(vectors.cases).toHaveLength(32));

test.each(vectors.cases)("vector $id", ({ lines, rounding, expected }) => {
  const keys = lines.flatMap(({ taxes }) => taxes.map((tax) => JSON.stringify(tax)));
  const given = lines.map(({ unitPrice, quantity, taxes }) =>
    line(
      unitPrice,
      quantity,
      taxes.map((tax, place) => {
        // Equal taxes on one line are different taxes. On different lines they are the same.
        const twins = taxes
          .slice(0, place)
          .filter((one) => JSON.stringify(one) === JSON.stringify(tax)).length;
        const id = keys.indexOf(JSON.stringify(tax)) + 100 * twins;
        return { id, kind: tax.kind as TaxRate["kind"], amount: decimal(tax.amount), included: tax.included };
      }),
    ),
  );
  expect(totals(given, rounding as Rounding)).toEqual(expected);
});

describe.each(ROUNDINGS)("with %s rounding", (rounding) => {
  test("pitfall 30: tax is worked out on the line, never on the unit", () => {
    expect(totals([line("3.60", "10", [percent("5.5")])], rounding).total).toBe("37.98");
  });

  test("pitfall 31: a price that includes tax is the total", () => {
    expect(totals([line("8.01", "1", [percent("20", true)])], rounding)).toEqual({
      untaxed: "6.67",
      tax: "1.34",
      total: "8.01",
    });
  });

  test("pitfall 32: net and tax come from the line's gross", () => {
    expect(totals([line("38.23", "10", [percent("20", true)])], rounding)).toEqual({
      untaxed: "318.58",
      tax: "63.72",
      total: "382.30",
    });
  });

  test("pitfall 33: the discount is rounded first, so one line totals the same", () => {
    expect(totals([line("348.35", "16", [percent("22")], "222.944")], rounding)).toEqual({
      untaxed: "5350.66",
      tax: "1177.15",
      total: "6527.81",
    });
  });

  test("a line that is wholly discounted leaves nothing, even if its price had a fraction of a cent", () => {
    const screws = line("0.035", "1", [percent("20")], "0.04");
    expect(totals([screws, screws, screws], rounding).total).toBe("0.00");
  });
});

test("a price is restated with the seller's net kept", () => {
  const restated = (to: TaxRate[]) => restatePrice(decimal(119), [percent("19", true)], to).toFixed(2);
  expect([restated([]), restated([percent("21", true)]), restated([percent("21")])]).toEqual([
    "100.00",
    "121.00",
    "100.00",
  ]);
});

const TAXES: TaxRate[] = [
  percent("21", true, 1),
  percent("5.5", true, 2),
  percent("20", true, 3),
  percent("19", false, 4),
  percent("8.875", false, 5),
  percent("-10", false, 6),
  { id: 7, kind: "fixed", amount: decimal("0.125"), included: true },
  { id: 8, kind: "fixed", amount: decimal("0.333"), included: false },
];

const linesWith = (taxes: TaxRate[]) =>
  fc.array(
    fc
      .tuple(
        fc.integer({ min: 10_000, max: 999_999 }),
        fc.integer({ min: 1, max: 80 }),
        fc.nat(60),
        fc.subarray(taxes, { maxLength: 3 }),
      )
      .map(([thousandths, quarters, off, chosen]) => {
        const unitPrice = decimal(thousandths).div(1000);
        const quantity = decimal(quarters).div(4);
        return {
          unitPrice,
          quantity,
          discount: unitPrice.times(quantity).times(off).div(100),
          taxes: chosen,
        };
      }),
    { minLength: 1, maxLength: 8 },
  );

/** The five steps and the two sums, as the rules word them. */
function byTheRules(lines: TaxableLine[], rounding: Rounding, decimals: number) {
  const round = (amount: Decimal) => roundMoney(roundMoney(amount, 30), decimals);
  const r = rounding === "line" ? round : (amount: Decimal) => amount;
  const worked = lines.map(({ unitPrice, quantity, discount = ZERO, taxes }) => {
    const of = (kind: string, included: boolean) =>
      taxes.filter((tax) => tax.kind === kind && tax.included === included);
    const gross = r(unitPrice.times(quantity).minus(round(discount)));
    const due = new Map<TaxRate, Decimal>();
    const dueFor = (some: TaxRate[]) => sum(some.map((tax) => due.get(tax)!));
    for (const tax of [...of("fixed", true), ...of("fixed", false)])
      due.set(tax, r(tax.amount.times(quantity)));
    const whole = sum(of("percent", true).map(({ amount }) => amount)).plus(100);
    for (const tax of of("percent", true))
      due.set(
        tax,
        r(
          gross
            .minus(dueFor(of("fixed", true)))
            .times(tax.amount)
            .div(whole),
        ),
      );
    const net = gross.minus(dueFor(taxes.filter(({ included }) => included)));
    for (const tax of of("percent", false)) due.set(tax, r(net.times(tax.amount).div(100)));
    return { gross, net, due, taxes };
  });
  const tax = sum(TAXES.map((one) => round(sum(worked.map(({ due }) => due.get(one) ?? ZERO)))));
  const sets = [...groupBy(worked, ({ taxes }) => taxes.map(({ id }) => id).join()).values()];
  const summed = (part: "net" | "gross") => sum(sets.map((set) => round(sum(set.map((one) => one[part])))));
  return { tax, untaxed: summed("net"), gross: summed("gross") };
}

const modes = [fc.constantFrom(...ROUNDINGS), fc.constantFrom(0, 2)] as const;

test("where each line has a tax on top, or none, the totals are those of the rules", () =>
  fc.assert(
    fc.property(linesWith(TAXES), ...modes, (all, rounding, decimals) => {
      const lines = all.filter(({ taxes }) => taxes.length === 0 || taxes.some(({ included }) => !included));
      const { untaxed, tax } = byTheRules(lines, rounding, decimals);
      expect(totals(lines, rounding, decimals)).toEqual(text(untaxed, tax));
    }),
    { numRuns: 300 },
  ));

test("where all taxes are included, the tax is rounded and taken off the prices shown", () =>
  fc.assert(
    fc.property(
      linesWith(TAXES.filter(({ included }) => included)),
      ...modes,
      (lines, rounding, decimals) => {
        const { gross, tax } = byTheRules(lines, rounding, decimals);
        expect(totals(lines, rounding, decimals)).toEqual(text(gross.minus(tax), tax));
      },
    ),
    { numRuns: 300 },
  ));

test("in any mix, every amount is rounded, the tax is that of the rules, and the order of lines is no matter", () =>
  fc.assert(
    fc.property(linesWith(TAXES), ...modes, (lines, rounding, decimals) => {
      const amounts = computeTaxes(lines, rounding, decimals).flatMap(({ net, taxes }) => [
        net,
        ...taxes.map(({ amount }) => amount),
      ]);
      expect(amounts.filter((amount) => amount.decimalPlaces() > decimals)).toEqual([]);
      expect(totals(lines, rounding, decimals).tax).toBe(
        byTheRules(lines, rounding, decimals).tax.toFixed(2),
      );
      expect(totals(lines.toReversed(), rounding, decimals)).toEqual(totals(lines, rounding, decimals));
    }),
    { numRuns: 500 },
  ));
