import { parse } from "csv-parse/sync";
import { beforeAll, expect, test } from "vitest";
import { deleteProduct, updateProduct } from "@/modules/goods/catalog/products";
import { countQueries, guest, pricelist, product, shopper, staff } from "@/testing/shop";
import { customer, type Customer } from "@/testing/trade";
import { knownCodes } from "./codes";
import { readOrder } from "./order-reading";
import { ownPriceList } from "./price-list";
import { readOrderText } from "./read-order";
import { gridOrder, orderAgain, quickOrder, type RowsAnswer } from "./rows";

const brief = ({ rows }: RowsAnswer) =>
  rows.map(({ outcome, problem }) => problem?.code ?? `${outcome!.added} at ${outcome!.unitPrice}`);
const typed = async (text: string) =>
  brief(await quickOrder(await guest(), { preview: null }, readOrderText(text)));

let dealer: Customer;

beforeAll(async () => {
  dealer = await customer({
    pricelistId: (await pricelist([{ compute: "percentage", percent: 50, minQuantity: 50 }])).id,
  });
  await product({
    listPrice: "2",
    quantityRule: { min: 10, max: 100 },
    variants: [{ sku: "ROSE", barcode: "96385074" }],
  });
  await product({ name: "Pot | clay", variants: [{ sku: "POT 12", stock: 3 }] });
  await product({ name: "=HYPERLINK(1)", variants: [{ sku: "+PLUS" }] });
  await product({ published: false, variants: [{ sku: "DRAFT" }] });
});

test("good rows survive bad ones, and a preview says the same without adding", async () => {
  const cart = await shopper();
  const rows = readOrderText(
    "rose 25\nNOPE 1\nDRAFT 1\nROSE,many\nROSE 1,000\nPOT 12\t9\nROSE 0\n96385074 90",
  );
  const preview = await quickOrder(await guest(), { preview: await cart.stored() }, rows);
  expect((await cart.view()).lines).toEqual([]);
  const answer = await quickOrder(await guest(), cart, rows);
  expect(brief(answer)).toEqual([
    "30 at 2.00",
    "UNKNOWN_SKU",
    "UNKNOWN_SKU",
    "INVALID_QUANTITY",
    "AMBIGUOUS_QUANTITY",
    "3 at 10.00",
    "70 at 2.00",
  ]);
  expect(answer.rows[0]!.outcome!.correction).toMatchObject({ asked: "25", given: "30" });
  expect(answer).toEqual(preview);
  expect(await cart.view()).toMatchObject({
    lines: [{ quantity: "100" }, { quantity: "3" }],
    total: answer.total,
  });
});

test("a code alone orders the least, even if it ends in a number", async () =>
  expect(await typed("ROSE\nPOT 12")).toEqual(["10 at 2.00", "1 at 10.00"]));

test("a SKU that is typed exactly wins over other readings, which are never guessed between", async () => {
  await product({ listPrice: "1", variants: [{ sku: "TIE", barcode: "111" }] });
  await product({
    listPrice: "3",
    variants: [
      { sku: "TWINE", barcode: "TIE" },
      { sku: "CORD", barcode: "111" },
    ],
  });
  expect(await typed("TIE 1\n111 1")).toEqual(["1 at 1.00", "AMBIGUOUS_SKU"]);
});

test("rows add to the cart's lines, which keep their place", async () => {
  const cart = await shopper();
  const other = await product();
  await quickOrder(await guest(), cart, readOrderText("ROSE 10"));
  await cart.add(other.variantId, 1);
  await quickOrder(await guest(), cart, readOrderText("+PLUS 2\nROSE 10"));
  expect((await cart.view()).lines.map(({ quantity }) => quantity)).toEqual(["20", "1", "2"]);
});

test("the grid pools minimums and tiers", async () => {
  const { id, variantIds } = await product({
    quantityRule: { min: 6, step: 1, countBy: "product" },
    variants: [{}, {}],
  });
  const visit = await guest(
    (await pricelist([{ compute: "fixed", fixedPrice: "5", productId: id, minQuantity: 10 }])).code,
  );
  const grid = async (red: string, blue: string) =>
    brief(await gridOrder(visit, { preview: null }, { [variantIds[0]!]: red, [variantIds[1]!]: blue }));
  expect(await grid("2", "")).toEqual(["QUANTITY_BELOW_MINIMUM"]);
  expect(await grid("2", "4")).toEqual(["2 at 10.00", "4 at 10.00"]);
  expect(await grid("5", "5")).toEqual(["5 at 5.00", "5 at 5.00"]);
});

test.each([
  ["en", "1.125", "1.125 at 10.00"],
  ["de", "1,125", "1.125 at 10.00"],
  ["de", "1.125", "AMBIGUOUS_QUANTITY"],
])("in %s the grid reads %s as %s", async (language, quantity, answer) => {
  const { variantId } = await product({ quantityRule: { min: "0.125" } });
  expect(
    brief(await gridOrder({ ...(await guest()), language }, { preview: null }, { [variantId]: quantity })),
  ).toEqual([answer]);
});

test("ordering again goes by today's rules, and says what changed", async () => {
  const first = await shopper();
  const same = await product();
  const changed = await product();
  const gone = await product();
  for (const { variantId } of [same, changed, gone]) await first.add(variantId, 3);
  const order = await first.checkOut();
  await updateProduct(staff, changed.id, { listPrice: "12", quantityRule: { min: 5 } });
  await deleteProduct(staff, gone.id);
  const answer = await orderAgain(await guest(), await shopper(), order);
  expect(brief(answer)).toEqual(["3 at 10.00", "5 at 12.00", "NOT_FOR_SALE"]);
  expect(answer.rows.map(({ was }) => was)).toEqual([undefined, "10.00", undefined]);
});

test.each(["en", "de", "es", "fr", "mn", "ar"])(
  "a price list in %s has no formulas, and can be sent back",
  async (language) => {
    const visit = { ...(await dealer.visit()), language };
    let text = "";
    for await (const part of await ownPriceList(visit)) text += part;
    const rows: string[][] = parse(text, { bom: true });
    expect(rows.flat().filter((cell) => /^[=+@]|DRAFT/.test(cell))).toEqual([]);
    expect(rows.filter(([sku]) => sku === "ROSE").map((row) => row.slice(6, 9))).toEqual([
      ["10", "40", "2.00"],
      ["50", "100", "1.00"],
    ]);
    const filled = text
      .replace(/^ROSE,.*/m, "$&50")
      .replace(/^POT 12,.*/m, "$&2")
      .replace(/^'\+PLUS,.*/m, "$&1");
    const file = { name: "prices.csv", bytes: Buffer.from(filled) };
    const reading = await readOrder({ file, text: "", choices: {} }, (codes) => knownCodes(visit, codes));
    expect(brief(await quickOrder(visit, { preview: null }, reading.rows))).toEqual([
      "50 at 1.00",
      "2 at 10.00",
      "1 at 10.00",
    ]);
  },
);

test("500 rows take as many queries as 5", async () => {
  const skus = Array.from({ length: 500 }, (_, index) => `BULK-${index}`);
  for (let start = 0; start < 500; start += 100)
    await product({ variants: skus.slice(start, start + 100).map((sku) => ({ sku })) });
  const visit = await guest((await pricelist([{ compute: "percentage", percent: 10 }])).code);
  const counts = [];
  for (const length of [5, 500]) {
    const cart = await shopper();
    counts.push(
      await countQueries(() => quickOrder(visit, cart, readOrderText(skus.slice(0, length).join("\n")))),
    );
    expect((await cart.stored()).lines).toHaveLength(length);
  }
  expect(counts[1]).toBe(counts[0]);
});

test("a quantity in cases is not taken for pieces", async () =>
  expect(await typed("SKU,Qty,UOM\nROSE,10,Case\nROSE,10 boxes,\nROSE,10,each")).toEqual([
    "QUANTITY_IN_OTHER_UNIT",
    "QUANTITY_IN_OTHER_UNIT",
    "10 at 2.00",
  ]));
