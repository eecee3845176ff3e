import { beforeEach, expect, test } from "vitest";
import { db } from "@/platform/db/client";
import { lines, named, NO_CHANGE, run, runCase } from "@/testing/imports";
import { codesOf, customerAt, emptyShop, priceAt } from "@/testing/moving-in";

beforeEach(emptyShop);

test("the modern export gives variants that are not counted, and keeps a hidden product a draft", async () => {
  expect(await runCase("bigcommerce-products.csv")).toMatchObject({ created: 2, errors: [] });
  expect((await named("Linen apron")).variants).toMatchObject([
    { sku: "BC-AP-S", options: { Size: "S" }, stock: null },
    { sku: "BC-AP-L", options: { Size: "L" }, stock: null },
  ]);
  expect(await named("Oak board")).toMatchObject({ published: false });
  expect(await runCase("bigcommerce-products.csv")).toMatchObject(NO_CHANGE);
});

test("a variant shares its product's sale unless it has a price, and no more is in stock than the product had", async () => {
  const report = await run(
    lines(
      "Item,ID,Name,SKU,Options,Inventory Tracking,Current Stock,Price,Sale Price,Custom Fields,Is Visible",
      "Variant,9,,STRAY,Type=Radio|Name=Size|Value=S,,,,,,",
      'Product,1,Towel,T,,product,5,20.00,15.00,"[{""id"":1,""name"":""Fibre"",""value"":""Linen""}]",TRUE',
      "Variant,1,,T-S,Type=Rectangle|Name=Size|Value=SType=Swatch|Name=Colour|Value=Red[#ff0000],,0,,,,",
      "Variant,2,,T-L,Type=Rectangle|Name=Size|Value=LType=Swatch|Name=Colour|Value=Red[#ff0000],,0,26.00,,,",
    ),
  );
  expect(codesOf(report.errors)).toEqual(["ROW_WITHOUT_PRODUCT"]);
  expect((await named("Towel")).variants).toMatchObject([
    { options: { Size: "S", Colour: "Red" }, stock: "3" },
    { options: { Size: "L", Colour: "Red" }, stock: "2" },
  ]);
  expect([await priceAt("T-S", 1), await priceAt("T-L", 1)]).toEqual([15, 26]);
  expect(await db().property.count({ where: { name: "Fibre" } })).toBe(1);
});

test("the older export's rules adjust prices in order, and one for no variant is reported", async () => {
  const report = await run(
    lines(
      "Item Type,Product ID,Product Name,Product Code/SKU,Price,Allow Purchases?,Track Inventory,Current Stock Level,Category,Stop Processing Rules",
      "Product,1,Shirt,SH,20.00,Y,by option,0,Sale;Men/Shirts,",
      '  SKU,1,"[RB]Size=S,[CS]Colour=Red:#ff0000",SH-S,,,,4,,',
      '  SKU,2,"[RB]Size=M,[CS]Colour=Red:#ff0000",SH-M,,,,4,,',
      '  SKU,3,"[RB]Size=L,[CS]Colour=Red:#ff0000",SH-L,,,,4,,',
      '  SKU,4,"[RB]Size=L,[CS]Colour=Tan:#d2b48c",SH-T,,,,4,,',
      "  Rule,1,,SH-T,[FIXED]50.00,N,,,,Y",
      '  Rule,2,"[RB]Size=M,[RB]Size=L",,[ADD]5.00,Y,,,,N',
      "  Rule,3,[RB]Size=L,,[REMOVE]10%,Y,,,,N",
      "  Rule,4,[C]Gift wrap=Yes,,[ADD]3.00,Y,,,,N",
    ),
  );
  expect(report.errors).toEqual([]);
  expect(codesOf(report.warnings)).toEqual(["PRICE_RULE_SKIPPED", "STOCK_WITHHELD"]);
  const prices = await Promise.all(["SH-S", "SH-M", "SH-L", "SH-T"].map((sku) => priceAt(sku, 1)));
  expect(prices).toEqual([20, 25, 22.5, 50]);
  expect((await named("Shirt")).variants.map(({ stock }) => stock)).toEqual(["4", "4", "4", "0"]);
});

test("customers come with addresses from columns or from one cell, and store credit is reported", async () => {
  await run(
    lines(
      "Email Address,First Name,Last Name,Address Line 1 - 1,Address City - 1,Address Zip - 1,Address Country - 1",
      "al@example.com,Al,Ray,1 Main St,Austin,73301,United States",
    ),
  );
  const report = await run(
    lines(
      "First Name,Last Name,Email,Store Credit,Addresses",
      'Bo,Ray,bo@example.com,12.00,"Address First Name: Bo, Address Line 1: 2 Main St, Rear, City/Suburb: Austin, Zip/Postcode: 73301, Country: United States"',
    ),
  );
  expect(codesOf(report.warnings)).toEqual(["CELL_LEFT_OUT"]);
  expect((await customerAt("al@example.com")).addresses).toMatchObject([{ name: "Al Ray", country: "US" }]);
  expect((await customerAt("bo@example.com")).addresses).toMatchObject([{ street: "2 Main St, Rear" }]);
});
