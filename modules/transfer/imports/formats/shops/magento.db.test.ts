import { beforeEach, expect, test } from "vitest";
import { db } from "@/platform/db/client";
import { lines, named, NO_CHANGE, run, runCase } from "@/testing/imports";
import { codesOf, customerAt, emptyShop, priceAt } from "@/testing/moving-in";

beforeEach(emptyShop);

test("a configurable product takes its children, their limits and its old address", async () => {
  expect(await runCase("magento-products.csv")).toMatchObject({ format: "magento", created: 2, errors: [] });
  expect(await named("Work glove")).toMatchObject({
    published: true,
    quantityRule: { min: "24", step: "12", max: "480" },
    oldPaths: expect.arrayContaining(["/work-glove.html"]) as unknown,
    variants: [
      { sku: "MG-GL-S", options: { Size: "S" }, stock: "600" },
      { sku: "MG-GL-L", options: { Size: "L" }, stock: "600" },
    ],
  });
  expect(await priceAt("MG-GL-L", 24)).toBe(2.7);
  expect(await named("Recalled helmet")).toMatchObject({ published: false });
  expect(await runCase("magento-products.csv")).toMatchObject(NO_CHANGE);
});

test("limits and stock follow the use_config flags, and a minimum alone is no multiple", async () => {
  const report = await run(
    lines(
      "sku,product_online,name,price,qty,is_in_stock,manage_stock,use_config_manage_stock,allow_backorders,use_config_backorders,min_cart_qty,use_config_min_sale_qty,max_cart_qty,use_config_max_sale_qty,qty_increments,enable_qty_increments",
      "A,1,Stale,1,7.0000,1,0,1,1,1,50,1,90,1,5,0",
      "B,1,Own,1,7.0000,1,0,0,2,0,4.0000,0,10000.0000,0,0,0",
      "C,1,Withheld,1,7,0,1,0,1,0,1,0,0,0,0,0",
      "D,,Unsaid,1,,1,1,0,0,0,1,0,0,0,0,0",
    ),
  );
  expect(codesOf(report.warnings)).toEqual(["STOCK_WITHHELD"]);
  expect(await named("Stale")).toMatchObject({
    quantityRule: { min: null, step: null, max: null },
    variants: [{ stock: "7", backorder: false }],
  });
  expect(await named("Own")).toMatchObject({
    quantityRule: { min: "4", step: "1", max: null },
    variants: [{ stock: null, backorder: true }],
  });
  expect(await named("Withheld")).toMatchObject({ variants: [{ stock: "0", backorder: false }] });
  expect(await named("Unsaid")).toMatchObject({ published: false, variants: [{ stock: "0" }] });
});

test("store views change nothing, and what cannot be bought on its own page is a draft", async () => {
  const headings =
    "sku,store_view_code,product_type,name,product_online,visibility,price,configurable_variations,configurable_variation_labels";
  const report = await run(
    lines(
      headings,
      'P,,configurable,Rope,1,"Catalog, Search",,"sku=P-1,len=1,5 m|sku=P-2,len=3 m|sku=GONE,len=9 m",len=Length',
      "P-1,fr,simple,Corde,,,99,,",
      "P-1,,simple,Rope 1,1,Not Visible Individually,4,,",
      "P-2,,simple,Rope 2,2,Not Visible Individually,6,,",
      "PART,,simple,Part,1,Not Visible Individually,1,,",
      'SET,,bundle,Set,1,"Catalog, Search",,,',
    ),
  );
  expect(codesOf(report.warnings)).toEqual(["KEPT_AS_DRAFT", "STORE_VIEW_SKIPPED", "VARIANT_NOT_IN_FILE"]);
  expect((await named("Rope")).variants).toMatchObject([
    { options: { Length: "1,5 m" }, stock: null },
    { options: { Length: "3 m" }, stock: "0" },
  ]);
  expect(await db().product.count({ where: { published: true } })).toBe(1);
  expect(await run(lines(headings, "P-1,fr,simple,Corde,,,99,,"))).toMatchObject(NO_CHANGE);
  expect(await priceAt("P-1", 1)).toBe(4);
});

test("special prices keep their dates, and tier prices come on top by group", async () => {
  await run(
    lines(
      "sku,attribute_set_code,name,price,special_price,special_price_from_date,special_price_to_date,additional_attributes",
      'NOW,Default,Now,10,8,1/15/20,12/31/49,"manufacturer=Acme, Inc.,cost=3.500000,has_options=0,material=Oak|Ash"',
      "PAST,Default,Past,10,8,1/15/20,1/31/20,",
    ),
  );
  expect(await named("Now")).toMatchObject({ brand: "Acme, Inc." });
  expect((await db().property.findMany()).map(({ name }) => name)).toEqual(["Material"]);
  const tiers = await run(
    lines(
      "sku,tier_price_website,tier_price_customer_group,tier_price_qty,tier_price,tier_price_value_type",
      "NOW,All Websites [USD],ALL GROUPS,10.0000,7.0000,Fixed",
      "NOW,base,Wholesale,20.0000,50.00,Discount",
      "NOW,outlet,ALL GROUPS,2,1,Fixed",
      "PAST,base,,2,1,Fixed",
      "PAST,All Websites [JPY],ALL GROUPS,2,1,Fixed",
    ),
  );
  expect(tiers.errors).toMatchObject([{ row: 5, code: "REQUIRED" }, { row: 6 }]);
  const prices = [await priceAt("NOW", 2), await priceAt("NOW", 20), await priceAt("NOW", 20, "Wholesale")];
  expect(prices).toEqual([8, 7, 5]);
  expect(await priceAt("PAST", 2)).toBe(10);
});

test("a customer comes with their address and VAT number", async () => {
  expect(await runCase("magento-customers.csv")).toMatchObject({ format: "magento-customers", created: 1 });
  expect(await customerAt("buyer-mg@example.com")).toMatchObject({
    name: "Test Buyer",
    vatNumber: "DE136695976",
    addresses: [{ company: "Example GmbH", street: "1 Test St", postcode: "01067", country: "DE" }],
  });
});

test("continuation rows and the address file add addresses, the default one first", async () => {
  await run(lines("Pricelist,Applies to,Discount %", "Wholesale,all,5"));
  const composite = lines(
    "email,_website,firstname,lastname,group_id,taxvat,_address_street,_address_city,_address_postcode,_address_country_id,_address_default_billing_",
    "ann@example.com,base,Ann,Lee,2,none,1 Old Rd,Bonn,53111,DE,",
    ',,,,,,"2 New Rd\nRear",Kiel,24103,DE,1',
  );
  expect(codesOf((await run(composite)).warnings)).toEqual(["GROUP_NAME_ASSUMED", "VAT_NUMBER_SKIPPED"]);
  expect(await run(composite)).toMatchObject(NO_CHANGE);
  await run(
    lines(
      "_website,_email,_entity_id,city,country_id,firstname,lastname,postcode,street",
      "base,ann@example.com,7,Ulm,DE,Goods,Inward,89073,3 Dock Rd",
    ),
  );
  expect(await customerAt("ann@example.com")).toMatchObject({
    name: "Ann Lee",
    pricelistId: (await db().pricelist.findFirstOrThrow({ where: { name: "Wholesale" } })).id,
    addresses: [{ name: "Goods Inward" }, { street: "2 New Rd", street2: "Rear" }, { city: "Bonn" }],
  });
});
