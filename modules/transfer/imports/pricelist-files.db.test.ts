import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { db } from "@/platform/db/client";
import { lines, named, NO_CHANGE, priceOn, run, runCase } from "@/testing/imports";
import { product, refusal } from "@/testing/shop";

beforeAll(async () => {
  await runCase("setup.csv");
  const variants = ["S", "L"].map((Size) => ({ sku: `BOX-${Size}`, options: { Size } }));
  await product({ name: "Box", listPrice: 2, variants });
});
beforeEach(() => db().pricelist.deleteMany());

const errorsOf = async (...rows: string[]) => {
  const { errors } = await run(lines(...rows));
  expect(await db().pricelist.count()).toBe(0);
  return errors.map(({ row, code }) => [row, code]);
};

describe("headings", () => {
  test("an item code names the goods", async () => {
    await runCase("pl-item-code.csv");
    expect(await priceOn("Itemcode", "VAS-9")).toBe("1100.00");
    expect(await priceOn("Itemcode", "TUL-02", 50)).toBe("0.40");
    expect(await priceOn("Itemcode", "RIB-3", 5)).toBe("12.00");
  });

  test("From and To are quantities or days, by their cells", async () => {
    await runCase("pl-from-to.csv");
    expect(await priceOn("Fromto", "TUL-02", 450)).toBe("0.40");
    expect(await priceOn("Fromto", "TUL-02", 500)).toBe("0.45");
    await run("Pricelist,SKU,From,To,Price\nDays,VAS-9,2027-03-15,2027-04-30,1000");
    expect(await priceOn("Days", "VAS-9", 1, "2027-04-30")).toBe("1000.00");
    expect(await priceOn("Days", "VAS-9", 1, "2027-05-01")).toBe("1234.50");
  });

  test("a file that names a pricelist leaves the products alone", async () => {
    const before = await named("Tulip Strong Gold");
    expect(await runCase("pl-min-max-one.csv")).toMatchObject({ kind: "pricelists", created: 1 });
    expect(await priceOn("Trade two", "TUL-02", 500)).toBe("0.35");
    expect(await named("Tulip Strong Gold")).toEqual(before);
  });

  test("a list's name is the same in any letter case", async () => {
    expect(await runCase("pl-name-case.csv")).toMatchObject({ pricelists: 1, rules: 2, created: 1 });
    expect(await runCase("pl-name-case.csv")).toMatchObject(NO_CHANGE);
  });

  test.each(["Code", "Product", "Item"])("SKUs under %s mean their variant alone", async (heading) => {
    expect(await run(`Pricelist,${heading},Price\nTrade,BOX-S,1`)).toMatchObject({ created: 1 });
    expect([await priceOn("Trade", "BOX-S"), await priceOn("Trade", "BOX-L")]).toEqual(["1.00", "2.00"]);
    expect(await db().pricelist.findFirst()).toMatchObject({ code: null });
  });
});

describe("no rule is widened", () => {
  test("by a blank SKU", async () => {
    const report = await runCase("pl-blank-sku.csv");
    expect(report).toMatchObject({
      created: 0,
      errors: [{ row: 3, column: "SKU", code: "RULE_WITHOUT_GOODS" }],
    });
  });

  test("to the category or the product that stands beside a blank SKU", async () => {
    expect(await errorsOf("Pricelist,Category,SKU,Price", "A,Vases,VAS-9,1000", "A,Vases,,0.35")).toEqual([
      [3, "RULE_WITHOUT_GOODS"],
    ]);
    expect(await errorsOf("Pricelist,Product,SKU,Price", "A,Box,BOX-S,1", "A,Box,,0.35")).toEqual([
      [3, "AMBIGUOUS_PRODUCT"],
    ]);
  });

  test("by a blank floor on the better tier", async () => {
    const head = "Pricelist,SKU,Floor,Price";
    expect(await errorsOf(head, "A,TUL-02,50,0.40", "A,TUL-02,,0.35")).toEqual([[3, "TIER_WITHOUT_FLOOR"]]);
    expect(await run(lines(head, "A,TUL-02,,0.40", "A,TUL-02,500,0.35"))).toMatchObject({ created: 1 });
  });

  test.each([
    ["Pricelist,SKU,Price,Discount", "A,VAS-9,1234.50,10", "PRICE_AND_PERCENT"],
    ["Pricelist,SKU,Discount", "A,VAS-9,0.15", "PERCENT_OR_FRACTION"],
    ["Pricelist,SKU,Discount", "A,VAS-9,-10%", "NEGATIVE_DISCOUNT"],
    ["Pricelist,SKU,Price", "A,VAS-9,", "REQUIRED"],
    ["Pricelist,SKU,Price", ",VAS-9,1", "REQUIRED"],
    ["Pricelist,SKU,Floor,Price", "A,VAS-9,ten,1", "CELL_NOT_A_NUMBER"],
    ["Pricelist,Applies to,SKU,Price", "A,all,VAS-9,1", "RULE_CONTRADICTS_GOODS"],
  ])("nor is one guessed under %s from %s", async (head, row, code) =>
    expect(await errorsOf(head, row)).toEqual([[2, code]]),
  );

  test.each([
    ["Pricelist,SKU,Volume,Price", "A,TUL-02,500,0.35", "Volume"],
    ["Pricelist,SKU,Good till,Price", "A,TUL-02,2027-01-31,0.35", "Good till"],
    ["Pricelist,SKU,Price,Bulk price", "A,TUL-02,0.40,0.35", "Bulk price"],
    ["Pricelist,SKU,Country,Price", "A,TUL-02,DE,0.35", "Country"],
    ["Pricelist,Code,Product,Price", "A,T2,Tulip Strong Gold,0.35", "Code"],
  ])("by an unread column, as in %s", async (head, row, column) =>
    expect(await refusal(run(lines(head, row)))).toMatchObject({
      code: "AMBIGUOUS_COLUMN",
      params: { column },
    }),
  );

  test("to all products, unless the file or the user says so", async () => {
    const file = "Pricelist,Note,Percent off\nA,tulips,10";
    expect((await refusal(run(file))).code).toBe("AMBIGUOUS_GOODS");
    await run(file, { allProducts: true });
    await run("Pricelist,Applies to,Percent off\nB,All products,10");
    await run("Pricelist,SKU,Percent off\nC,*,10");
    for (const list of ["A", "B", "C"]) expect(await priceOn(list, "RIB-3", 5)).toBe("10.80");
  });
});

describe("a file of rules that names no pricelist", () => {
  const tiers = "SKU,Name,Qty,Price\nTUL-02,Tulip Strong Gold,50,0.40\nTUL-02,Tulip Strong Gold,500,0.35";

  test.each([
    tiers,
    "SKU,Min,Max,Price\nTUL-02,500,5000,0.35",
    "Level,SKU,Price\nGold,TUL-02,0.35",
    "SKU,Floor,Price\nTUL-02,500,0.35",
    "SKU,Quantity,Price\nTUL-02,500,0.35",
    "SKU,1-49,50+\nTUL-02,0.45,0.35",
    "SKU,Price,Valid until\nTUL-02,0.35,2027-01-31",
  ])("is not taken for products: %s", async (file) =>
    expect(await refusal(run(file))).toMatchObject({
      code: "AMBIGUOUS_KIND",
      params: { choices: ["products", "pricelists"] },
    }),
  );

  test("goes into the list that the user names", async () => {
    expect((await refusal(run(tiers, { kind: "pricelists" }))).code).toBe("AMBIGUOUS_PRICELIST");
    await run(tiers, { kind: "pricelists", pricelist: "Trade" });
    expect(await priceOn("Trade", "TUL-02", 500)).toBe("0.35");
  });
});

test("columns can be mapped by hand, and one that is left out is warned of", async () => {
  const fields = { Liste: "name", Teil: "sku", Schwelle: "minQuantity", Betrag: "fixedPrice" };
  const report = await run("Liste;Teil;Schwelle;Betrag;Altpreis\nHandel;TUL-02;500;0,35;0,50", {
    mapping: { kind: "pricelists", fields },
  });
  expect(report.warnings).toMatchObject([{ code: "COLUMN_NOT_READ", column: "Altpreis" }]);
  expect([await priceOn("Handel", "TUL-02", 450), await priceOn("Handel", "TUL-02", 500)]).toEqual([
    "0.45",
    "0.35",
  ]);
});

test.each([
  "Pricelist,SKU,Up to,Price\nT,TUL-02,999,0.35\nT,TUL-02,499,0.40\nT,TUL-02,,0.30",
  "Pricelist,SKU,Qty,Price\nT,TUL-02,< 500,0.40\nT,TUL-02,500-999,0.35\nT,TUL-02,1.000+,0.30",
  "Pricelist,SKU,1-499,500-999,1000+\nT,TUL-02,0.40,0.35,0.30\nT,RIB-3,11,,\nTotal,,11.40,0.35,0.30",
  "Pricelist;SKU;Preis;Preis ab 500;ab 1.000\nT;TUL-02;0,40;0,35;0,30",
  "Pricelist,SKU,Unit,Price,Price 500+,Price (1000+)\nT,TUL-02,each,0.40,0.35,0.30",
])("one ladder comes from %s", async (file) => {
  expect((await run(file)).errors).toEqual([]);
  const prices = await Promise.all(
    [50, 450, 500, 950, 1000].map((quantity) => priceOn("T", "TUL-02", quantity)),
  );
  expect(prices).toEqual(["0.40", "0.40", "0.35", "0.35", "0.30"]);
});

test("two prices from one quantity are an error", async () =>
  expect(await errorsOf("Pricelist,SKU,Min qty,Price", "A,TUL-02,50,0.40", "A,TUL-02,50,0.30")).toEqual([
    [3, "TIER_REPEATS"],
  ]));
