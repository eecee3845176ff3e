import { beforeEach, expect, test } from "vitest";
import { db } from "@/platform/db/client";
import { lines, run, runCase } from "@/testing/imports";
import { staff } from "@/testing/shop";
import type { ImportReport } from "../report";
import { getRun } from "../run-record";

const preview = (...rows: string[]) => run(lines(...rows), { dryRun: true });
const counts = ({ surprises }: ImportReport) => surprises.map(({ code, count }) => [code, count]);
const numbered = (count: number, row: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => row(index));

beforeEach(async () => {
  await db().priceRule.deleteMany();
  await db().pricelist.deleteMany();
  await db().product.deleteMany();
  await runCase("setup.csv");
});

test("counts the existing prices that a file touches, and names the surprising ones", async () => {
  const report = await preview("SKU,Price", "00123,1.25", "TUL-02,0.50", "VAS-9,12.35", "RIB-3,0");
  expect(report.prices).toEqual({ compared: 4, changed: 3, large: 2 });
  expect(counts(report)).toEqual([
    ["ZERO_PRICE", 1],
    ["BELOW_COST", 1],
    ["LARGE_PRICE_CHANGE", 1],
  ]);
  expect(report.surprises[1]).toEqual({
    code: "BELOW_COST",
    count: 1,
    message: "1 price below cost",
    examples: [
      { row: 4, name: "Crystal vase · VAS-9", currency: "USD", from: "1234.50", to: "12.35", cost: "800.00" },
    ],
  });
});

test("a change is large from 30% exactly, and a cost that rises above the price is noticed once", async () => {
  expect((await preview("SKU,Price", "RIB-3,15.59")).surprises).toEqual([]);
  expect(counts(await preview("SKU,Price", "RIB-3,15.60"))).toEqual([["LARGE_PRICE_CHANGE", 1]]);
  expect(counts(await run("SKU,Cost\nRIB-3,12.01"))).toEqual([["BELOW_COST", 1]]);
  expect((await run("SKU,Cost\nRIB-3,12.01")).surprises).toEqual([]);
});

test("finds the worst change in the last batch, and keeps five examples", async () => {
  const created = await run(lines("SKU,Name,Price", ...numbered(620, (n) => `S${n},Thing ${n},10`)));
  expect(counts(created)).toEqual([["MANY_PUBLISHED", 620]]);
  expect(created.prices.compared).toBe(0);
  const report = await preview("SKU,Price", ...numbered(620, (n) => `S${n},${n === 619 ? "0.10" : "20"}`));
  expect(counts(report)).toEqual([["LARGE_PRICE_CHANGE", 620]]);
  expect(report.surprises[0]?.examples.map(({ row }) => row)).toEqual([621, 2, 3, 4, 5]);
  const hide = (count: number) => preview("SKU,Published", ...numbered(count, (n) => `S${n},no`));
  expect(counts(await hide(9))).toEqual([]);
  expect(counts(await hide(10))).toEqual([["MANY_HIDDEN", 10]]);
});

test("a new pricelist is compared with the regular prices, and counts as no existing price", async () => {
  const report = await preview(
    "Pricelist,Applies to,SKU,Category,Minimum quantity,Fixed price,Percent off",
    "Trade,variant,TUL-02,,120,0.40,",
    "Trade,category,,Vases,,,35",
    "Trade,all,,,500,0.35,",
  );
  expect(report.prices).toEqual({ compared: 0, changed: 0, large: 0 });
  expect(report.ruleChanges.map(({ goods, products, price }) => [goods, products, price])).toEqual([
    [
      "Tulip Strong Gold · TUL-02",
      null,
      { name: "Tulip Strong Gold · TUL-02", quantity: "150", from: "0.45", to: "0.40" },
    ],
    ["Vases", 1, { name: "Crystal vase · VAS-9", quantity: "1", from: "1234.50", to: "802.43" }],
    ["", 4, { name: "Satin ribbon · RIB-3", quantity: "500", from: "12.00", to: "0.35" }],
  ]);
  expect(counts(report)).toEqual([
    ["BELOW_COST", 2],
    ["LARGE_PRICE_CHANGE", 2],
    ["RULE_FOR_ALL", 1],
  ]);
});

test("shows what buyers pay once rules are changed or removed, the same in a dry run as for real", async () => {
  const heading = "Pricelist,SKU,Minimum quantity,Fixed price";
  await run(lines(heading, "Trade,RIB-3,0,11", ...numbered(5, (n) => `Trade,VAS-9,${n + 1},${1000 - n}`)));
  const dry = await preview(heading, "Trade,RIB-3,0,10");
  expect(dry.ruleCounts).toEqual({ created: 0, updated: 1, removed: 5 });
  expect(dry.prices).toEqual({ compared: 6, changed: 6, large: 0 });
  expect(dry.ruleChanges.slice(0, 2)).toMatchObject([
    { outcome: "updated", was: { fixedPrice: "11" }, price: { from: "11.00", to: "10.00" } },
    { outcome: "removed", price: { from: "1000.00", to: "1234.50" } },
  ]);
  expect(counts(dry)).toEqual([["MANY_RULES_REMOVED", 5]]);
  const { surprises, prices, ruleChanges } = dry;
  expect(await run(lines(heading, "Trade,RIB-3,0,10"))).toMatchObject({ surprises, prices, ruleChanges });
  expect((await preview(heading, "Trade,RIB-3,0,10")).prices).toEqual({ compared: 1, changed: 0, large: 0 });
});

test("prices a rule on its first day, through the lists that it builds on", async () => {
  await run("Pricelist,SKU,Fixed price\nTrade,VAS-9,1000");
  const report = await preview(
    "Pricelist,SKU,Starts,Ends,Percent off,Based on,Base pricelist",
    "Spring,VAS-9,2099-03-01,2099-04-01,10,pricelist,Trade",
    "Spring,RIB-3,2001-03-01,2001-04-01,10,,",
  );
  expect(report.ruleChanges.map(({ price }) => price?.to)).toEqual(["900.00", undefined]);
  expect(Object.values(report.ruleChanges[0]?.baseNames ?? {})).toEqual(["Trade"]);
});

test("a sale in a file of products is priced as a rule, and a new sale price changes it", async () => {
  const sale = await run("SKU,Price,Sale price\nRIB-3,13,10");
  expect(sale.ruleChanges).toMatchObject([{ outcome: "created", price: { from: "12.00", to: "10.00" } }]);
  const cheaper = await preview("SKU,Price,Sale price", "RIB-3,13,1");
  expect(cheaper.ruleChanges).toMatchObject([{ outcome: "updated", price: { from: "10.00", to: "1.00" } }]);
  expect(counts(cheaper)).toEqual([
    ["BELOW_COST", 1],
    ["LARGE_PRICE_CHANGE", 1],
  ]);
});

test("notices stock that stops being tracked", async () => {
  const { surprises } = await preview(
    "Handle,Title,Variant SKU,Variant Price,Variant Inventory Tracker,Variant Inventory Qty",
    "vase,Crystal vase,VAS-9,1234.50,,0",
  );
  expect(surprises).toMatchObject([{ code: "STOCK_UNTRACKED", examples: [{ row: 2, stock: "12" }] }]);
});

test("gives a new product's price, limits and state, and a change of limits or category in words", async () => {
  const { changes } = await preview(
    "SKU,Name,Category,Price,MOQ,Pack size,Published",
    "GL-1,Glove,Safety,2,24,12,no",
    "RIB-3,Satin ribbon,Trims,12,10,5,yes",
  );
  expect(changes.map(({ fields }) => fields.map(({ name, from, to }) => `${name} ${from}>${to}`))).toEqual([
    ["listPrice >2", "min >24", "step >12", "published >false"],
    ["min 5>10", "categoryId Sundries>Trims"],
  ]);
});

test("a report from before surprises existed opens with none", async () => {
  const report = { products: 1, variants: 1, created: 1, updated: 0, unchanged: 0, errors: [], warnings: [] };
  const { id } = await db().importRun.create({
    data: { filename: "old.csv", format: "shopify", kind: "products", actor: staff, state: "done", report },
  });
  expect((await getRun(staff, id)).report).toMatchObject({
    surprises: [],
    ruleChanges: [],
    prices: { compared: 0 },
  });
});
