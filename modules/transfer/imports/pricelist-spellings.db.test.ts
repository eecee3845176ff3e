import { utils, write } from "@e965/xlsx";
import fc from "fast-check";
import { expect, test } from "vitest";
import { getPricelist } from "@/modules/goods/pricing/pricelists";
import { db } from "@/platform/db/client";
import { isRefusal, orRefusal } from "@/platform/errors/refusal";
import vocabulary from "@/platform/tables/vocabulary.json";
import { run, runCase } from "@/testing/imports";
import { staff } from "@/testing/shop";

const RUNS = 200;
const SKUS = ["00123", "TUL-02", "VAS-9"];

const day = fc
  .integer({ min: 0, max: 300 })
  .map((days) => new Date(Date.UTC(2027, 0, 1 + days)).toISOString().slice(0, 10));

const rule = fc.record({
  sku: fc.constantFrom(...SKUS),
  floor: fc.constantFrom(1, 50, 500, 1000, 2500),
  ceiling: fc.constantFrom(null, 4999, 12000),
  mills: fc.oneof(
    fc.integer({ min: 1, max: 200_000 }).map((cents) => cents * 10),
    fc.constantFrom(125, 1250),
  ),
  percent: fc.constantFrom(5, 12.5, 15),
  starts: fc.option(day),
});

/** Known headings, with a few that are not. */
const heading = (known: string[], unknown: string[]) =>
  fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...known) },
    { weight: 1, arbitrary: fc.constantFrom(...unknown) },
  );

const spelling = fc.record({
  headings: fc.tuple(
    heading(vocabulary.pricelist, ["Tariff", "Level"]),
    heading([...vocabulary.sku, "Item", "Product"], ["Material", "Our no."]),
    heading([...vocabulary.floor, ...vocabulary.minimum, ...vocabulary.from, "Qty"], ["Volume", "At least"]),
    heading([...vocabulary.ceiling, ...vocabulary.maximum, ...vocabulary.to], ["Cap", "At most"]),
    heading(vocabulary.startsAt, ["Live on", "Day one"]),
  ),
  priceHeading: heading([...vocabulary.price, "Price (USD)"], ["Rate", "Yours"]),
  percentHeading: heading(vocabulary.percentOff, ["Off", "Rebate"]),
  isPercent: fc.boolean(),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
  container: fc.constantFrom(",", ";", "\t", "xlsx"),
  encoding: fc.constantFrom("utf8" as const, "utf16le" as const),
  locale: fc.constantFrom("en-US", "en-GB", "de", "fr", "de-CH"),
  useGrouping: fc.boolean(),
  dateStyle: fc.constantFrom("iso", "short" as const, "medium" as const, "long" as const),
  hasSign: fc.boolean(),
  isUpperCase: fc.boolean(),
  hasTitle: fc.boolean(),
  /** As people do, it leaves out what the row above has said. */
  omitsRepeats: fc.constantFrom(null, null, 0, 1),
});

type Rule = typeof rule extends fc.Arbitrary<infer Value> ? Value : never;
type Spelling = typeof spelling extends fc.Arbitrary<infer Value> ? Value : never;

function cellsOf(one: Rule, index: number, how: Spelling) {
  const { locale, useGrouping, dateStyle } = how;
  const isBook = how.container === "xlsx";
  const number = (value: number, minimumFractionDigits = 0) =>
    isBook
      ? value
      : new Intl.NumberFormat(locale, {
          useGrouping,
          minimumFractionDigits,
          maximumFractionDigits: 3,
        }).format(value);
  const date = (text: string) =>
    dateStyle === "iso"
      ? text
      : new Intl.DateTimeFormat(locale, { dateStyle, timeZone: "UTC" }).format(new Date(text));
  const percent = isBook
    ? { t: "n", v: one.percent / 100, z: "0.0%" }
    : `${number(one.percent)}${how.hasSign ? " %" : ""}`;
  const price = how.hasSign && !isBook ? `$${number(one.mills / 1000, 2)}` : number(one.mills / 1000, 2);
  return [
    index % 2 && how.isUpperCase ? "TRADE" : "Trade",
    one.sku,
    number(one.floor),
    one.ceiling ? number(one.ceiling) : "",
    one.starts ? date(one.starts) : "",
    how.isPercent ? percent : price,
  ];
}

function spell(rules: Rule[], how: Spelling): Buffer {
  const headings = [...how.headings, how.isPercent ? how.percentHeading : how.priceHeading];
  const body = rules.map((one, index) =>
    cellsOf(one, index, how).map((cell, column) => {
      const isRepeat = index > 0 && (column === 0 || rules[index - 1]!.sku === one.sku);
      return column === how.omitsRepeats && isRepeat ? "" : cell;
    }),
  );
  const table = [headings.map((text) => (how.isUpperCase ? text.toUpperCase() : text)), ...body];
  const rows = [
    ...(how.hasTitle ? [["Prices for spring"], []] : []),
    ...table.map((row) => how.order.map((at) => row[at])),
  ];
  if (how.container === "xlsx")
    return write(utils.book_new(utils.aoa_to_sheet(rows), "Prices"), { type: "buffer", bookType: "xlsx" });
  const quoted = (cell: unknown) => (String(cell).includes(how.container) ? `"${cell}"` : cell);
  return Buffer.from(
    `\ufeff${rows.map((row) => row.map(quoted).join(how.container)).join("\r\n")}`,
    how.encoding,
  );
}

const catalogue = () => db().variant.findMany({ orderBy: { id: "asc" }, include: { product: true } });

test("however a pricelist is spelt, it imports to the same rules, or is refused and changes nothing", async () => {
  await runCase("setup.csv");
  const before = await catalogue();
  const skuOf = new Map(before.flatMap(({ id, sku }) => [[id, sku]]));
  let imported = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(rule, { minLength: 1, maxLength: 4 }), spelling, async (rules, how) => {
      await db().pricelist.deleteMany();
      const report = await orRefusal(run(spell(rules, how)));
      expect(await catalogue()).toEqual(before);
      const lists = await db().pricelist.findMany();
      if (isRefusal(report) || report.errors.length > 0) return void expect(lists).toEqual([]);
      imported++;
      expect(lists.map(({ name }) => name)).toEqual(["Trade"]);
      const stored = (await getPricelist(staff, lists[0]!.id)).rules.map((one) => ({
        sku: skuOf.get(one.variantId!),
        floor: Number(one.minQuantity),
        ceiling: Number(one.maxQuantity) || null,
        starts: one.startsAt?.slice(0, 10) ?? null,
        price: one.compute === "fixed" ? Number(one.fixedPrice) : `${one.percent}%`,
      }));
      expect(stored).toEqual(
        rules.map(({ mills, percent, ...one }) => ({
          ...one,
          price: how.isPercent ? `${percent}%` : mills / 1000,
        })),
      );
    }),
    { numRuns: RUNS },
  );
  // Refusing everything would pass too.
  expect(imported).toBeGreaterThan(RUNS * 0.4);
}, 120_000);
