import { MAX_VARIANTS } from "@/modules/goods/catalog/limits";
import { at } from "@/platform/values/collections";
import type { FileVariant } from "../../types";
import { requiredPrice, saleAt, unlessZero } from "./amounts";
import { shareStock, soldOut } from "./availability";
import { type BigCommerceRow, itemOf, skuOf } from "./bigcommerce-headings";
import { imagesInRow } from "./bigcommerce-images";
import { adjusted, choicesOf, rulesByVariant } from "./bigcommerce-rules";
import { readGrams } from "./weight";

type Tracking = "none" | "product" | "variant";

const TRACKINGS = new Map<string, Tracking>([
  ["none", "none"],
  ["product", "product"],
  ["by product", "product"],
  ["variant", "variant"],
  ["by option", "variant"],
  ["y", "product"],
  ["n", "none"],
]);

function trackingOf(main: BigCommerceRow): Tracking | undefined {
  if (main.boolean("inventoried") === false) return "none";
  return main.choice("tracking", (text) => TRACKINGS.get(text.toLowerCase()));
}

/** The Default template has only the price that buyers were shown. */
function basePrice(main: BigCommerceRow): string | undefined {
  if (main.text("price") !== undefined) return requiredPrice(main, "price");
  if (main.text("calculatedPrice"))
    main.warnings.push(main.problem("calculatedPrice", "TAX_IN_PRICES_UNKNOWN"));
  return requiredPrice(main, "calculatedPrice");
}

/** Weights in rules, such as "[ADD]0.5", are left out. */
function ownGrams(row: BigCommerceRow): number | undefined {
  const text = row.text("weight");
  if (!text?.startsWith("[")) return readGrams(row);
  if (/^\[FIXED\]/i.test(text)) return readGrams(row.part("weight", text.slice("[FIXED]".length)));
  row.warnings.push(row.problem("weight", "CELL_LEFT_OUT"));
  return undefined;
}

function readSimple(main: BigCommerceRow): FileVariant {
  return {
    row: main.row.number,
    startingStock: trackingOf(main) && "0",
    compareAtPrice: unlessZero(main.number("compareAtPrice")),
    specialPrices: saleAt(main.row.number, unlessZero(main.number("salePrice"))),
    fields: {
      sku: skuOf(main),
      barcode: main.code("barcode") || main.code("gtin") || undefined,
      price: basePrice(main),
      cost: unlessZero(main.number("cost")) ?? undefined,
      stock: trackingOf(main) === "none" ? null : (main.number("stock") ?? undefined),
      weightGrams: readGrams(main),
    },
  };
}

/** A variant with a price of its own does not share the product's sale. Rules adjust both prices. */
function salePriceOf(
  row: BigCommerceRow,
  rules: BigCommerceRow[],
  product: FileVariant,
): string | null | undefined {
  const setsPrice = (one: BigCommerceRow): boolean => /^(?!\[(ADD|REMOVE)\])./i.test(one.text("price") ?? "");
  if (!product.specialPrices) return undefined;
  if (rules.some(setsPrice)) return null;
  const own = unlessZero(row.number("salePrice"));
  const inherited = setsPrice(row) ? undefined : product.specialPrices[0]?.fixedPrice;
  const sale = own ?? (inherited && adjusted(inherited, row));
  return sale ? rules.reduce<string | undefined>(adjusted, sale) : null;
}

function readVariant(row: BigCommerceRow, rules: BigCommerceRow[], product: FileVariant): FileVariant {
  const choices = choicesOf(row);
  if (choices.length === 0)
    row.errors.push(row.problem(row.heading("options") ? "options" : "name", "CELL_NOT_UNDERSTOOD"));
  return {
    row: row.row.number,
    startingStock: product.startingStock,
    imageUrl: row.url("variantImage") ?? [row, ...rules].flatMap(imagesInRow)[0]?.url,
    compareAtPrice: unlessZero(row.number("compareAtPrice")) ?? product.compareAtPrice,
    specialPrices: saleAt(row.row.number, salePriceOf(row, rules, product)),
    fields: {
      options: Object.fromEntries(choices),
      sku: skuOf(row),
      barcode: row.code("barcode") || row.code("gtin") || undefined,
      price: [row, ...rules].reduce(adjusted, product.fields.price ?? undefined),
      cost: unlessZero(row.number("cost")) ?? product.fields.cost,
      stock: product.fields.stock === null ? null : (row.number("stock") ?? undefined),
      weightGrams: [row, ...rules].map(ownGrams).findLast(Boolean) ?? product.fields.weightGrams,
    },
  };
}

/** The product's variants, or the one that stands for a product with none. */
export function readVariants(main: BigCommerceRow, below: BigCommerceRow[]): FileVariant[] {
  const rows = below.filter((row) => ["variant", "sku"].includes(itemOf(row)));
  const ruleRows = below.filter((row) => itemOf(row) === "rule");
  // Every rule is tried on every variant.
  if (Math.max(rows.length, ruleRows.length) > MAX_VARIANTS) {
    main.errors.push({
      code: "TOO_MANY",
      row: main.row.number,
      field: "variants",
      params: { max: MAX_VARIANTS },
    });
    return [];
  }
  const rules = rulesByVariant(ruleRows, rows);
  const product = readSimple(main);
  if (rows.length === 0) return [product];
  const own = rows.map((row, index) => readVariant(row, at(rules, index), product));
  const stock = trackingOf(main) === "product" ? main.number("stock") : null;
  const variants = stock ? shareStock(main, stock, own) : own;
  return variants.map((variant, index) => {
    const isOff = [at(rows, index), ...at(rules, index)].some(
      (row) =>
        row.boolean("orderable") === false || (itemOf(row) === "rule" && row.boolean("published") === false),
    );
    return isOff ? soldOut(at(rows, index), variant) : variant;
  });
}
