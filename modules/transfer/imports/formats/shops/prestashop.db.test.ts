import { beforeEach, expect, test } from "vitest";
import { taxes } from "@/modules/base/tax/taxes";
import { db } from "@/platform/db/client";
import { lines, named, NO_CHANGE, run, runCase } from "@/testing/imports";
import { codesOf, customerAt, emptyShop, priceAt } from "@/testing/moving-in";
import { staff } from "@/testing/shop";

beforeEach(emptyShop);

test("the price is never the price of a litre, and an inactive product is a draft", async () => {
  expect(await runCase("prestashop-products.csv")).toMatchObject({ created: 3, errors: [] });
  expect(await named("Olive oil 5 l")).toMatchObject({
    published: true,
    quantityRule: { min: "4", step: "1" },
  });
  expect(await priceAt("PS-OIL5", 5)).toBe(40);
  expect(await named("Vinegar 2 l")).toMatchObject({ published: false });
  expect(await runCase("prestashop-products.csv")).toMatchObject(NO_CHANGE);
});

test("a default tax that is added to prices is not added to a gross price", async () => {
  await taxes.create(staff, { name: "VAT", amount: "20", included: false, isDefault: true });
  await runCase("prestashop-products.csv");
  const { taxIds } = await named("Funnel");
  expect(await db().tax.findMany({ where: { id: { in: taxIds } } })).toMatchObject([{ included: true }]);
  expect(await runCase("prestashop-products.csv")).toMatchObject(NO_CHANGE);
});

test("combinations cost their product's price plus their impact, however often they are imported", async () => {
  const products = lines(
    "Product ID;Active (0/1);Name *;Price tax excluded;Discount amount;Discount percent;Discount to (yyyy-mm-dd);Reference #;Weight;Tags (x,y,z...);Feature(Name:Value:Position)",
    "1;1;Jug;20;;10;0000-00-00;JUG;0.5;glass, kitchen;Material:Glass:1,Origin:Spain:2",
    "2;1;Lid;5;;;;LID;;;",
    "3;1;Cup;8;1.5;50;;CUP;;;",
  );
  const combinations = lines(
    "Product ID*;Product Reference;Attribute (Name:Type:Position)*;Value (Value:Position)*;Reference;Impact on price;Quantity",
    "1;;Size:select:0, Colour:color:1;1 l:0, Blue:1;JUG-1;0;3",
    "1;;Size:select:0, Colour:color:1;1,5 l:1, Blue:1;JUG-15;10;4",
    ";LID;Size:select:0;Large:0;LID-L;2;9",
  );
  await run(products);
  expect(await run(combinations)).toMatchObject({ updated: 2, errors: [] });
  expect(await run(combinations)).toMatchObject(NO_CHANGE);
  await run(products);
  expect(await named("Jug")).toMatchObject({
    tags: ["glass", "kitchen"],
    variants: [{ weightGrams: 500 }, { options: { Size: "1,5 l", Colour: "Blue" }, stock: "4" }],
  });
  const prices = await Promise.all(["JUG-1", "JUG-15", "LID-L", "CUP"].map((sku) => priceAt(sku, 1)));
  expect(prices).toEqual([18, 27, 7, 6.5]);
});

test("the back office's list gives gross prices, and drafts where its status cannot be trusted", async () => {
  const headings =
    "Product ID;Image;Name;Reference;Category;Price (tax excl.);Price (tax incl.);Quantity;Status";
  await run(lines(headings, "1;;Mug;MUG;Home;10.000000;12;5;1", "2;;Pot;POT;Home;10.000000;12;5;0"));
  expect(await named("Mug")).toMatchObject({ published: true });
  expect(await priceAt("MUG", 1)).toBe(12);
  const report = await run(lines(headings, "3;;Pan;PAN;Home;10.00;0;0;1", "4;;Wok;WOK;Home;10.00;0;5;0"));
  expect(codesOf(report.warnings)).toEqual(["NET_PRICES_USED", "STATUS_UNKNOWN"]);
  expect(await named("Pan")).toMatchObject({ published: false });
  expect(await priceAt("PAN", 1)).toBe(10);
});

test("addresses join their customers, and a supplier's address is passed over", async () => {
  await run(
    lines(
      "ID;Active (0/1);Email *;Password *;Last Name *;First Name *;Groups (x,y,z...);Default group ID",
      "1;1;jo@example.com;secret;Roux;Jo;Customer;3",
    ),
  );
  const report = await run(
    lines(
      "Address ID;Alias*;Customer e-mail*;Supplier;Lastname*;Firstname*;Address 1*;Zipcode*;City*;Country*;Mobile Phone",
      "1;Work;jo@example.com;;Blanc;Al;1 rue Haute;75001;Paris;France;0600000000",
      "2;Depot;;Acme;Noir;Bo;2 rue Basse;75002;Paris;France;",
    ),
  );
  expect(report).toMatchObject({ created: 0, updated: 1, errors: [] });
  expect(await customerAt("jo@example.com")).toMatchObject({
    name: "Jo Roux",
    addresses: [{ name: "Al Blanc", country: "FR", phone: "0600000000" }],
  });
});
