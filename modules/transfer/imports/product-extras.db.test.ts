import { beforeEach, describe, expect, test } from "vitest";
import { findSite } from "@/modules/base/sites/shop";
import { taxes } from "@/modules/base/tax/taxes";
import { browseProducts } from "@/modules/goods/catalog/browse";
import { updateProduct } from "@/modules/goods/catalog/products";
import { createProperty, MAX_PROPERTIES } from "@/modules/goods/catalog/properties/define";
import { findProperties } from "@/modules/goods/catalog/properties/load";
import { textsOf } from "@/modules/goods/catalog/properties/values";
import { cardsOf, listCards } from "@/modules/storefront/listing/cards";
import { refreshProductIndex } from "@/modules/storefront/listing/index-products";
import { db } from "@/platform/db/client";
import { exported, lines, named, NO_CHANGE, run, runCase } from "@/testing/imports";
import { countQueries, guest, refusal, staff } from "@/testing/shop";
import { undoImport } from "./undo";

const WOO = "Type,SKU,Name,Regular price,Sale price,Date sale price starts,Date sale price ends";

const codesOf = ({ warnings }: { warnings: { code: string }[] }) => warnings.map(({ code }) => code);
const cardOf = async (name: string) => (await cardsOf(await guest(), [(await named(name)).id]))[0]!;
const ofVariants = async (name: string, field: "price" | "stock") =>
  (await named(name)).variants.map((variant) => variant[field]);

async function propertiesOf(name: string) {
  const { properties } = await named(name);
  const own = (await findProperties()).filter(({ id }) => properties[id] != null);
  return Object.fromEntries(own.map((one) => [one.name, textsOf(one, properties[one.id]!)]));
}

beforeEach(async () => {
  await db().priceRule.deleteMany();
  await db().pricelist.deleteMany();
  await db().product.deleteMany();
  await db().property.deleteMany();
  await db().tax.deleteMany();
});

describe("tags and properties", () => {
  test("Shopify's are kept, found by a search, and taken back by an undo", async () => {
    const file = lines(
      "Handle,Title,Tags,Variant Price,Variant Compare At Price,Fabric (product.metafields.shopify.fabric),Score (product.metafields.an_app.score)",
      'shirt,Shirt,"Summer, linen, summer",20,25,cotton; linen,7',
    );
    const report = await run(file);
    expect(report).toMatchObject({ format: "shopify", created: 1, errors: [], warnings: [] });
    expect((await named("Shirt")).tags).toEqual(["Summer", "linen"]);
    expect(await propertiesOf("Shirt")).toEqual({ Fabric: ["cotton", "linen"], Score: ["7"] });
    expect((await findProperties()).map(({ isShown }) => isShown)).toEqual([true, false]);
    expect(await cardOf("Shirt")).toMatchObject({ price: "20.00", was: "25.00" });
    await refreshProductIndex();
    expect((await listCards(await guest(), { search: "summer" })).total).toBe(1);
    expect((await browseProducts(staff, { tag: "Summer" })).total).toBe(1);
    expect((await browseProducts(staff, { tag: "Winter" })).total).toBe(0);
    expect(await run(file)).toMatchObject(NO_CHANGE);
    expect(await undoImport(staff, report.id!)).toMatchObject({ reverted: 1, kept: 0 });
    expect(await db().property.count()).toBe(0);
  });

  test("WooCommerce's attributes that no variation uses describe the product", async () => {
    await run(
      lines(
        "Type,SKU,Name,Regular price,Parent,Attribute 1 name,Attribute 1 value(s),Attribute 2 name,Attribute 2 value(s)",
        'variable,CAP,Cap,,,Size,"S, L",Material,Wool',
        "variation,CAP-S,,9,CAP,Size,S,,",
      ),
    );
    expect(await propertiesOf("Cap")).toEqual({ Material: ["Wool"] });
  });

  test("a property of that name is used and gains an option, which an undo takes away", async () => {
    await run(lines("Name,SKU,Category,Price", "Rose,R,Flowers > Roses,1"));
    const categoryId = (await db().category.findFirstOrThrow({ where: { name: "Flowers" } })).id;
    await createProperty(staff, {
      categoryId,
      name: "Origin",
      type: "selection",
      options: ["Kenya"],
      default: "Kenya",
    });
    await createProperty(staff, { categoryId, name: "Length", type: "integer" });
    const report = await run(lines("SKU,Property: origin,Property: Length", "R,Ecuador,long"));
    expect(codesOf(report)).toEqual(["PROPERTY_VALUE_SKIPPED"]);
    expect(report.changes[0]!.fields).toEqual([{ name: "property Origin", from: "Kenya", to: "Ecuador" }]);
    expect(await propertiesOf("Rose")).toEqual({ Origin: ["Ecuador"] });
    await undoImport(staff, report.id!);
    expect((await named("Rose")).properties).toEqual({});
    expect((await findProperties())[0]!.options).toHaveLength(1);
  });

  test("what is over a limit is left out with a warning, and the product stays", async () => {
    const numbers = Array.from({ length: MAX_PROPERTIES + 1 }, (_, index) => index);
    const tags = Array.from({ length: 251 }, (_, index) => `t${index}`).join();
    const report = await run(
      lines(
        `Name,Price,Tags,${numbers.map((one) => `Property: P${one}`).join()}`,
        `Kit,5,"${tags}",${numbers.join()}`,
      ),
    );
    expect(report).toMatchObject({ created: 1, errors: [] });
    expect(codesOf(report).sort()).toEqual(["PROPERTY_NOT_MADE", "TAGS_SKIPPED"]);
    expect((await named("Kit")).tags).toHaveLength(250);
  });

  test("a mapping can make any column a property", async () => {
    const fields = { Article: "name", Amount: "price", Wood: "property" };
    await run(lines("Article,Amount,Wood", "Desk,90,Oak"), { mapping: { kind: "products", fields } });
    expect(await propertiesOf("Desk")).toEqual({ Wood: ["Oak"] });
  });
});

describe("sale prices", () => {
  test("hold between their dates, go when the file drops them, and come back with an undo", async () => {
    const file = lines(
      WOO,
      "simple,A,Apron,20,15,2020-01-01 0:00:00,2999-01-01 23:59:59",
      "simple,B,Bowl,8,5,,2020-01-31",
    );
    const first = await run(file);
    expect(first).toMatchObject({ created: 2, errors: [], warnings: [] });
    expect(await cardOf("Apron")).toMatchObject({ price: "15.00", was: "20.00" });
    expect(await cardOf("Bowl")).toMatchObject({ price: "8.00", was: null });
    expect(await run(file)).toMatchObject(NO_CHANGE);
    const rules = await db().priceRule.findMany({ orderBy: { id: "asc" } });
    const second = await run(lines(WOO, "simple,A,Apron,20,,,"));
    expect(second.ruleChanges).toMatchObject([{ outcome: "removed", price: { from: "15.00", to: "20.00" } }]);
    expect((await cardOf("Apron")).price).toBe("20.00");
    await undoImport(staff, second.id!);
    expect(await db().priceRule.findMany({ orderBy: { id: "asc" } })).toEqual(rules);
    expect(await undoImport(staff, first.id!)).toMatchObject({ reverted: 2, kept: 0 });
    expect([await db().pricelist.count(), (await findSite()).pricelistId]).toEqual([0, null]);
  });

  test("dates under headings in a language that we do not know are found by their place", async () => {
    await run(
      lines(
        "Type,Name,Description,Alkaa,Päättyy,Verotila,Veroluokka,In stock?,Sale price,Regular price",
        "simple,Bowl,,,2020-01-31,taxable,,1,5,8",
      ),
    );
    expect((await cardOf("Bowl")).price).toBe("8.00");
  });

  test("cost as many queries for many products as for few", async () => {
    const queriesFor = (prefix: string, length: number) => {
      const rows = Array.from({ length }, (_, index) => `${prefix}${index},${prefix}${index},9,7,x,Oak`);
      return countQueries(() => run(lines("SKU,Name,Price,Sale price,Tags,Property: Wood", ...rows)));
    };
    await queriesFor("a", 1);
    const few = await queriesFor("b", 2);
    expect(await queriesFor("c", 200)).toBeLessThanOrEqual(few + 5);
  });

  test("a table whose only price is called a sale price is asked about, unless it has a cost", async () => {
    expect(await refusal(run(lines("SKU,Name,Sale price", "A,Apron,15")))).toMatchObject({
      code: "AMBIGUOUS_COLUMN",
    });
    await run(lines("SKU,Name,Sale price,Cost", "A,Apron,15,9"));
    expect([(await named("Apron")).listPrice, await db().priceRule.count()]).toEqual(["15.00", 0]);
  });
});

describe("taxes", () => {
  const tax = async (name: string, amount: number, fields: object = {}) =>
    (await taxes.create(staff, { name, amount, ...fields })).id;
  const taxIdsOf = async (...names: string[]) =>
    Promise.all(names.map(async (name) => (await named(name)).taxIds));

  test("WooCommerce's status and class choose among the shop's", async () => {
    const usual = await tax("VAT", 20, { isDefault: true });
    const reduced = await tax("Reduced rate", 5);
    const report = await run(
      lines(
        "Type,Name,Regular price,Tax status,Tax class",
        "simple,A,1,taxable,",
        "simple,B,1,taxable,reduced-rate",
        "simple,C,1,none,",
        "simple,D,1,taxable,zero-rate",
        "simple,E,1,taxable,luxury",
      ),
    );
    expect(await taxIdsOf("A", "B", "C", "D", "E")).toEqual([[usual], [reduced], [], [], [usual]]);
    expect(report.warnings).toMatchObject([{ code: "TAX_NOT_FOUND", row: 6, column: "Tax class" }]);
  });

  test("variants that disagree, or lines for only some of them, change nothing", async () => {
    const usual = await tax("VAT", 20, { isDefault: true });
    const head = "Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Taxable";
    const report = await run(
      lines(head, "a,A,Size,S,A-S,1,false", "a,,,L,A-L,1,true", "b,B,Size,S,B-S,1,false"),
    );
    expect(codesOf(report)).toEqual(["TAXES_DIFFER"]);
    expect(codesOf(await run(lines("SKU,Tax", "A-S,No tax")))).toEqual(["TAXES_DIFFER"]);
    expect(await taxIdsOf("A", "B")).toEqual([[usual], []]);
  });

  test("Odoo's match by rate, and one with a stated rate and inclusion is made until an undo", async () => {
    const usual = await tax("VAT", 21);
    const file = lines(
      "name,list_price,taxes_id/name,taxes_id/amount,taxes_id/price_include",
      "A,1,21% G,21,",
      "B,1,6% incl.,6,True",
    );
    const report = await run(file);
    const made = await db().tax.findFirstOrThrow({ where: { name: "6% incl.", included: true } });
    expect([codesOf(report), await taxIdsOf("A", "B")]).toEqual([["TAX_MADE"], [[usual], [made.id]]]);
    expect(await run(file)).toMatchObject({ ...NO_CHANGE, warnings: [] });
    await undoImport(staff, report.id!);
    expect(await db().tax.count()).toBe(1);
  });

  test("a rate that two taxes have, or that is included in only one shop, is not guessed", async () => {
    await tax("Net", 19);
    await tax("Gross", 19, { included: true });
    await tax("Low", 7);
    const report = await run(lines("Name,Price,Tax", "A,1,19%", "B,1,7% incl."));
    expect([codesOf(report), await taxIdsOf("A", "B")]).toEqual([
      ["TAX_UNCLEAR", "TAX_NOT_FOUND"],
      [[], []],
    ]);
  });
});

describe("Odoo's extra prices", () => {
  const LINES = "Product Attributes/Attribute,Product Attributes/Product Attribute Values";

  test("are added to each combination, and the template's stock is shared out", async () => {
    const report = await run(
      lines(
        `Name,Sales Price,Quantity On Hand,Product Tags,${LINES},Product Attributes/Product Attribute Values/Value Price Extra`,
        "Desk,750,9,Office,Legs,Legs: Steel,0",
        ",,,Oak,,Legs: Aluminium,50.4",
        ",,,,Colour,Colour: White,0",
        ",,,,,Colour: Black,10",
      ),
    );
    expect(report).toMatchObject({ format: "odoo", errors: [] });
    expect(await ofVariants("Desk", "price")).toEqual(["750.00", "760.00", "800.40", "810.40"]);
    expect(await ofVariants("Desk", "stock")).toEqual(["3", "2", "2", "2"]);
    expect((await named("Desk")).tags).toEqual(["Office", "Oak"]);
  });

  test.each([
    ["Sales Price", "100", "100"],
    ["Sales Price", "100", "120"],
    ["list_price", "100", "100"],
    ["lst_price", "100", "120"],
  ])("are counted once in an export of variants with %s of %s and %s", async (heading, small, large) => {
    await run(
      lines(
        `Name,Variant Values,${heading},Variant Price Extra`,
        `Box,Size: S,${small},0`,
        `Box,Size: L,${large},20`,
      ),
    );
    expect(await ofVariants("Box", "price")).toEqual(["100.00", "120.00"]);
  });

  test("that may or may not be in the price are an error", async () => {
    const report = await run(
      lines("Name,Variant Values,Sales Price,Variant Price Extra", "Box,Size: L,100,20"),
    );
    expect(report).toMatchObject({ created: 0, errors: [{ code: "EXTRA_PRICES_UNCLEAR" }] });
  });
});

describe("stock and blank cells", () => {
  test("variations that share their parent's stock cannot sell more than it has", async () => {
    expect(codesOf(await runCase("woo-parent-stock.csv"))).toEqual(["STOCK_SHARED_OUT"]);
    expect(await ofVariants("Printed mug", "stock")).toEqual(["5", "5"]);
    expect((await cardOf("Sold-out jug")).isAvailable).toBe(false);
    expect(await runCase("woo-parent-stock.csv")).toMatchObject(NO_CHANGE);
  });

  test("a variant that is in stock again, with no figure, stays sold out and the report says so", async () => {
    await runCase("woo-parent-stock.csv");
    const report = await run(lines("Type,SKU,Regular price,In stock?,Stock", "simple,WC-SOLD,15,1,"));
    expect([codesOf(report), await ofVariants("Sold-out jug", "stock")]).toEqual([["STILL_SOLD_OUT"], ["0"]]);
  });

  test("Shopify's tracked variants start sold out where the file has no stock", async () => {
    const report = await run(lines("Handle,Title,Variant Inventory Tracker,Variant Price", "a,A,shopify,1"));
    expect([codesOf(report), await ofVariants("A", "stock")]).toEqual([["STOCK_NOT_GIVEN"], ["0"]]);
  });

  test.each([
    "SKU,Stock\nVAS-9,\nRIB-3,300",
    "SKU,Name,Category,Cost,Minimum quantity,Quantity multiple,Maximum quantity\nRIB-3,Satin ribbon,,,,,",
    "Type,SKU,Regular price,Stock,In stock?\nsimple,RIB-3,12,,1",
    "default_code,qty_available,sale_min_qty\nRIB-3,,",
  ])("a blank widens nothing in %j", async (file) => {
    await runCase("setup.csv");
    expect(await run(file)).toMatchObject(NO_CHANGE);
  });

  test("tracking stops at a word, or at a blank in one of the first exports", async () => {
    await runCase("setup.csv");
    await run(lines("SKU,Stock", "VAS-9,not tracked"));
    await run(lines("SKU,Stock,Stock when exported", "RIB-3,,300"));
    await run(lines("SKU,Stock,Stock when exported,Compare-at price", "TUL-02,,15000,"));
    expect(await ofVariants("Crystal vase", "stock")).toEqual([null]);
    expect(await ofVariants("Satin ribbon", "stock")).toEqual([null]);
    expect(await ofVariants("Tulip Strong Gold", "stock")).toEqual(["15000"]);
  });
});

test.each(["csv", "xlsx"])("an export as %s holds it all, for this shop or an empty one", async (format) => {
  await taxes.create(staff, { name: "VAT, low", amount: 5.5 });
  await run(
    lines(
      "Name,SKU,Size,Price,Compare-at price,Sale price,Sale end,Tax,Property: Wood,Hidden property: Supplier",
      'Desk,D-S,S,90,120,80,2999-01-31,"5,5","Oak, oiled",Acme',
      "Desk,D-L,L,99,,,,,,",
    ),
  );
  await updateProduct(staff, (await named("Desk")).id, { tags: ["a, b", "c\\", "=d"] });
  const state = async () => {
    const { tags, taxIds, variants } = await named("Desk");
    const { price, was } = await cardOf("Desk");
    const rule = await db().priceRule.findFirstOrThrow({ select: { endsAt: true } });
    const shown = (await findProperties()).map(({ isShown }) => isShown);
    return [tags, taxIds.length, variants[0]!.stock, price, was, rule, shown, await propertiesOf("Desk")];
  };
  const before = await state();
  expect(before.slice(1, 5)).toEqual([1, null, "80.00", "120.00"]);
  const file = await exported("products", format);
  expect(await run(file, { filename: `a.${format}` })).toMatchObject({ ...NO_CHANGE, warnings: [] });
  await db().product.deleteMany();
  await db().property.deleteMany();
  expect(await run(file, { filename: `a.${format}` })).toMatchObject({ created: 1, errors: [] });
  expect(await state()).toEqual(before);
});
