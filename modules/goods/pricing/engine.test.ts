import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decimal } from "@/platform/numbers/decimal";
import { book, item, list } from "@/testing/price-books";
import { priceOf } from "./engine";
import type { RuleDraft } from "./rule-record";
import type { PriceBook } from "./types";
import vectors from "./vectors.json";
import { chooseList } from "./visitor-list";

const NOW = new Date("2025-06-01T00:00:00Z");
const price = (from: PriceBook, of = item("100"), quantity = 1) =>
  priceOf(from, of, decimal(quantity), NOW).unitPrice.toFixed();
const fixed = (fixedPrice: string, minQuantity = "0", maxQuantity = "0") => ({
  fixedPrice,
  minQuantity,
  maxQuantity,
});

describe("the price vectors", () => {
  test("are all here", () => expect(vectors.cases).toHaveLength(110));

  test.each(vectors.cases)("$id", (vector) => {
    const idIn = (records: { key: string }[], key?: string | null) =>
      records.findIndex((record) => record.key === key) + 1 || null;
    const lineage = (key: string | null): number[] =>
      key
        ? [
            idIn(vector.categories, key)!,
            ...lineage(vector.categories.find((one) => one.key === key)!.parent),
          ]
        : [];
    const lists = vector.pricelists.map(({ rules }, index) =>
      list(
        index + 1,
        rules.map(({ category, basePricelist, ...rule }) => ({
          ...rule,
          productId: 1,
          variantId: 1,
          categoryId: idIn(vector.categories, category),
          basePricelistId: idIn(vector.pricelists, basePricelist),
        })),
      ),
    );
    const { listPrice, priceExtra, cost, category } = vector.product;
    const { unitPrice } = priceOf(
      book(lists, { list: lists[idIn(vector.pricelists, vector.pricelist)! - 1] }),
      item(decimal(listPrice).plus(priceExtra).toFixed(), cost, lineage(category)),
      decimal(vector.quantity),
      vector.date ? new Date(vector.date) : NOW,
    );
    expect(unitPrice.toFixed()).toBe(decimal(vector.expectedUnitPrice).toFixed());
  });
});

test("floors and ceilings are both inclusive, and a gap falls back to the list price", () => {
  const bands = book([list(1, [fixed("100", "1", "10"), fixed("90", "11", "20"), fixed("85", "21", "30")])]);
  expect([10, 11, 20, 21, 30, 31].map((quantity) => price(bands, item("120"), quantity))).toEqual([
    "100",
    "90",
    "90",
    "85",
    "85",
    "120",
  ]);
});

test("above a ceiling every unit loses the discount", () => {
  const offer = book([
    list(1, [{ compute: "percentage", percent: "50", minQuantity: "2", maxQuantity: "5" }]),
  ]);
  expect([price(offer, item("100"), 5), price(offer, item("100"), 8)]).toEqual(["50", "100"]);
});

test("the highest floor reached wins, in whatever order the tiers were entered", () => {
  const tiers = [fixed("10", "2"), fixed("8", "3"), fixed("7", "4"), fixed("12", "1")];
  fc.assert(
    fc.property(fc.shuffledSubarray(tiers, { minLength: 4 }), (rules) => {
      expect(price(book([list(1, rules)]), item("20"), 3)).toBe("8");
    }),
  );
});

test("it says why each other rule lost", () => {
  const near = { appliesTo: "category", categoryId: 2, minQuantity: "5" } as const;
  const rules: Partial<RuleDraft>[] = [
    { appliesTo: "product", productId: 9 },
    { ...near, minQuantity: "11" },
    { ...near, maxQuantity: "9" },
    { ...near, startsAt: "2025-06-01T00:00:01Z" },
    { ...near, endsAt: "2025-05-31T23:59:59Z" },
    { minQuantity: "10" },
    { ...near, minQuantity: "4" },
    near,
    near,
    { ...near, categoryId: 1 },
  ];
  const [ruling] = priceOf(book([list(1, rules)]), item("100", "0", [2, 1]), decimal(10), NOW).rulings;
  expect(ruling!.winner!.id).toBe(9);
  expect(ruling!.skipped.map(({ reason }) => reason).join(" ")).toBe(
    "OTHER_PRODUCT BELOW_FLOOR ABOVE_CEILING NOT_STARTED ENDED LESS_SPECIFIC LOWER_FLOOR OLDER WIDER_CATEGORY",
  );
});

describe("currencies", () => {
  const EUR = { code: "EUR", decimals: 2 };
  const JPY = { code: "JPY", decimals: 0 };
  const rates = new Map([
    ["EUR", decimal("0.9")],
    ["JPY", decimal("151.37")],
  ]);

  test("the base is converted, and a fixed price is not", () => {
    expect(price(book([list(1, [], EUR)], { rates }))).toBe("90");
    expect(price(book([list(1, [fixed("5")], EUR)], { rates }))).toBe("5");
    expect(
      price(
        book([list(1, [{ compute: "formula", base: "cost", surcharge: "1" }], EUR)], { rates }),
        item("100", "10"),
      ),
    ).toBe("10");
  });

  test("another list's result is converted unrounded, and rounded once", () => {
    const outer = list(1, [{ compute: "percentage", base: "pricelist", basePricelistId: 2 }], JPY);
    expect(price(book([outer, list(2, [fixed("0.004")], EUR)], { rates }))).toBe("1");
  });

  test("a missing rate is an error, never 1", () => {
    expect(() => price(book([list(1, [], EUR)]))).toThrow("MISSING_RATE");
  });
});

test("a shop can keep more decimals than its currency has", () => {
  expect([price(book([]), item("0.035")), price(book([], { priceDecimals: 3 }), item("0.035"))]).toEqual([
    "0.04",
    "0.035",
  ]);
});

test("a visitor's list is the first that they have a claim to, and a coded list is no fallback", () => {
  const lists = [
    { id: 1, codeKey: "vip", countries: ["DE"] },
    { id: 2, selectable: true },
    { id: 3 },
    { id: 4, countries: ["DE"] },
    { id: 5 },
  ].map((fields) => ({ name: "", codeKey: null, selectable: false, countries: [], ...fields }));
  const claims = { code: " VIP", pickedId: 2, customerListId: 3, country: "DE" };
  const dropping = (count: number) =>
    chooseList(lists, Object.fromEntries(Object.entries(claims).slice(count)), 5)?.id;
  expect([0, 1, 2, 3, 4].map(dropping)).toEqual([1, 2, 3, 4, 5]);
  expect(chooseList(lists, { pickedId: 3 }, 1)).toBeNull();
});
