import { beforeEach, expect, test } from "vitest";
import { lines, named, NO_CHANGE, run, runCase } from "@/testing/imports";
import { codesOf, customerAt, emptyShop, priceAt } from "@/testing/moving-in";

beforeEach(emptyShop);

test("Wix's newer layout gives each variant its price and stock", async () => {
  expect(await runCase("wix-products.csv")).toMatchObject({ format: "wix", created: 1, errors: [] });
  expect((await named("Wool cap")).variants).toMatchObject([
    { sku: "WX-S", options: { Size: "S" }, stock: null },
    { sku: "WX-L", options: { Size: "L" }, stock: "5" },
  ]);
  expect([await priceAt("WX-S", 1), await priceAt("WX-L", 1)]).toEqual([12, 14]);
  expect(await runCase("wix-products.csv")).toMatchObject(NO_CHANGE);
});

test("Wix's older layout adds surcharges before discounts, and options with no rows become variants", async () => {
  const file = lines(
    "handleId,fieldType,name,collection,sku,price,surcharge,visible,discountMode,discountValue,inventory,productOptionName1,productOptionDescription1",
    'a,Product,Scarf,Wool;Gifts,,20.0,,true,PERCENT,10.0,InStock,Colour,"#ff0000:Red;rgb(0, 0, 255):Blue"',
    "a,Variant,,,SC-R,,,true,,,OutOfStock,,#ff0000:Red",
    'a,Variant,,,SC-B,,5.0,true,,,3,,"rgb(0, 0, 255):Blue"',
    "b,Product,Sock,,SOCK,8.0,,false,AMOUNT,1.5,5,Size,S;L",
    "c,Product,Free,,FREE,8.0,,true,AMOUNT,8,5,,",
  );
  expect(codesOf((await run(file)).errors)).toEqual(["DISCOUNT_ABOVE_PRICE"]);
  expect(await named("Scarf")).toMatchObject({
    tags: ["Gifts"],
    variants: [
      { options: { Colour: "Red" }, stock: "0" },
      { options: { Colour: "Blue" }, stock: "3" },
    ],
  });
  expect(await named("Sock")).toMatchObject({ published: false, variants: [{ stock: "3" }, { stock: "2" }] });
  const prices = await Promise.all(["SC-R", "SC-B", "SOCK"].map((sku) => priceAt(sku, 1)));
  expect(prices).toEqual([18, 22.5, 6.5]);
  expect(await run(file)).toMatchObject({ created: 0, updated: 0 });
});

test("Squarespace's later rows are variants of the product above", async () => {
  expect(await runCase("squarespace-products.csv")).toMatchObject({ created: 1, errors: [] });
  expect([await priceAt("SQ-S", 1), await priceAt("SQ-L", 1)]).toEqual([4, 7]);
  expect(await runCase("squarespace-products.csv")).toMatchObject(NO_CHANGE);
});

test("Squarespace's sale price counts only while the product is on sale", async () => {
  const file = (onSale: string): string =>
    lines(
      "Product ID [Non Editable],Product Page,Product URL,Title,SKU,Price,Sale Price,On Sale,Stock,Visible",
      `5f1,store,candle,Candle,C,12.00,9.00,${onSale},Unlimited,Yes`,
      "5f2,store,match,Match,M,,0.00,No,4,Yes",
    );
  expect(codesOf((await run(file("Yes"))).errors)).toEqual(["REQUIRED"]);
  expect(await priceAt("C", 1)).toBe(9);
  await run(file("No"));
  expect(await priceAt("C", 1)).toBe(12);
  expect(await named("Candle")).toMatchObject({ oldPaths: ["/store/p/candle", "/store/candle"] });
});

test("contacts come with their addresses, and one with no name goes by their email address", async () => {
  await run(
    lines(
      "First Name,Last Name,Email 1,Phone 1,Address 1 - Street,Address 1 - City,Address 1 - State/Region,Address 1 - Zip,Address 1 - Country,Email subscriber status",
      "Kim,Oh,kim@example.com,'+1 555-0100,1 Elm St,Boston,US-MA,02134,United States,Subscribed",
    ),
  );
  await run(
    lines(
      "Email,First Name,Last Name,Subscriber Since,Has Account,Shipping Name,Shipping Address 1,Shipping City,Shipping Zip,Shipping Country",
      "lu@example.com,,,2024-01-02,false,Lu Fox,2 Elm St,Leeds,LS1 1AA,GB",
      "news@example.com,,,2024-01-02,false,,,,,",
    ),
  );
  expect(await customerAt("kim@example.com")).toMatchObject({
    phone: "+1 555-0100",
    addresses: [{ region: "MA", postcode: "02134" }],
  });
  expect(await customerAt("lu@example.com")).toMatchObject({
    name: "Lu Fox",
    addresses: [{ city: "Leeds" }],
  });
  expect(await customerAt("news@example.com")).toMatchObject({ name: "news@example.com", addresses: [] });
});
