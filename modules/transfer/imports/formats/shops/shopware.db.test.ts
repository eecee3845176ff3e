import { beforeEach, expect, test } from "vitest";
import { db } from "@/platform/db/client";
import { lines, named, NO_CHANGE, run, runCase } from "@/testing/imports";
import { codesOf, customerAt, emptyShop, priceAt } from "@/testing/moving-in";

beforeEach(emptyShop);

test("a variant inherits its parent's gross price, which includes the file's tax", async () => {
  expect(await runCase("shopware-products.csv")).toMatchObject({ created: 2, errors: [] });
  expect((await named("Canvas apron")).variants).toMatchObject([{ sku: "SW-APR.1", stock: "4" }]);
  expect(await priceAt("SW-APR.1", 1)).toBe(23.8);
  const [tax] = await db().tax.findMany();
  expect([tax?.amount.toFixed(), tax?.included]).toEqual(["19", true]);
  expect(await runCase("shopware-products.csv")).toMatchObject(NO_CHANGE);
});

test("variants keep their own prices and limits, and advanced prices reach only their rule's list", async () => {
  const report = await run(
    lines(
      "id;parent_id;product_number;active;stock;name;price_net;price_gross;min_purchase;purchase_steps;max_purchase",
      "c2;c1;BAG.1;;5;;;;;;",
      "c1;;BAG;1;0;Bag;8.4033613445378;10;6;3;60",
      "c3;c1;BAG.2;0;5;;12.605042016807;15;4;;",
      "d2;d1;LOST.1;;5;;;;;;",
    ),
  );
  expect(codesOf(report.errors)).toEqual(["ROW_WITHOUT_PRODUCT"]);
  expect(codesOf(report.warnings)).toEqual(expect.arrayContaining(["OPTIONS_UNNAMED", "STEPS_FROM_ZERO"]));
  expect((await named("Bag")).variants).toMatchObject([
    { options: { Variant: "BAG.1" }, stock: "5", quantityRule: { min: "6", step: "3", max: "60" } },
    { options: { Variant: "BAG.2" }, stock: "0", quantityRule: { min: "4", step: "3", max: "60" } },
  ]);
  await run(
    lines(
      "id;product_id;rule_id;price_net;price_gross;quantity_start;quantity_end",
      "p1;c1;0123abcd;7.56;9;1;11",
      "p2;c1;0123abcd;6.72;8;12;",
    ),
  );
  const list = "Shopware rule 0123abcd";
  const prices = [
    await priceAt("BAG.1", 6, list),
    await priceAt("BAG.1", 12, list),
    await priceAt("BAG.1", 12),
  ];
  expect(prices).toEqual([9, 8, 10]);
  expect(await priceAt("BAG.2", 12, list)).toBe(15);
});

test("a customer has each of their two addresses once", async () => {
  const report = await run(
    lines(
      "customer_number;first_name;last_name;email;guest;customer_group;billing_street;billing_zipcode;billing_city;billing_country;shipping_street;shipping_zipcode;shipping_city;shipping_country",
      "1;Ida;Berg;ida@example.com;0;Standard customer group;Weg 1;01067;Dresden;DE;Weg 1;01067;Dresden;DE",
      "2;Ida;Berg;IDA@example.com;1;Standard customer group;Weg 1;01067;Dresden;DE;Hof 2;1010;Wien;AT",
    ),
  );
  expect(report).toMatchObject({ created: 1, errors: [], warnings: [] });
  expect((await customerAt("ida@example.com")).addresses).toMatchObject([
    { country: "DE" },
    { country: "AT" },
  ]);
});
