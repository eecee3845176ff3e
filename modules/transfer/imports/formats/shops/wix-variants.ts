import { MAX_VARIANTS } from "@/modules/goods/catalog/limits";
import { decimal } from "@/platform/numbers/decimal";
import type { FileSpecialPrice, FileVariant } from "../../types";
import { readContentCell } from "../content-cell";
import { reducedBy, requiredPrice, unlessZero } from "./amounts";
import { shareStock, soldOut } from "./availability";
import { places } from "./shop-format";
import { listIn } from "./texts";
import { readGrams } from "./weight";
import { WIX_SETS, type WixRow } from "./wix-headings";

type Options = Record<string, string>;

/** A colour's code comes before its name: "#ffffff:White". */
const withoutColour = (choice: string): string => choice.replace(/^(#[\da-f]{3,8}|rgba?\([^)]*\)):\s*/i, "");

function readStock(row: WixRow): string | null | undefined {
  const word = row.text("stock")?.replace(/[\s_]/g, "").toLowerCase();
  if (word === "instock") return null;
  return word === "outofstock" ? "0" : (row.number("stock") ?? undefined);
}

/** The newer layout gives a variant its own price, and the older one a surcharge on the product's. */
function readPrice(row: WixRow, main: WixRow): string | undefined {
  if (row !== main && row.text("price")) return row.number("price") ?? undefined;
  const price = requiredPrice(main, "price");
  const surcharge = row === main ? null : row.number("surcharge");
  return price && surcharge ? decimal(price).plus(surcharge).toFixed() : price;
}

function readDiscount(main: WixRow, price: string | undefined): FileSpecialPrice[] | undefined {
  const discount = unlessZero(main.percent("discount"));
  if (!discount) return discount === null ? [] : undefined;
  const row = main.row.number;
  if (!main.text("discountMode"))
    main.errors.push({ ...main.problem("discount", "REQUIRED"), column: "discountMode" });
  if (main.boolean("discountMode", { percent: true, amount: false })) return [{ row, percent: discount }];
  return price ? [{ row, fixedPrice: reducedBy(main, "discount", price, discount) }] : undefined;
}

function readVariant(row: WixRow, main: WixRow, options?: Options): FileVariant {
  const price = readPrice(row, main);
  const content = unlessZero(row.number("content"));
  const stock = readStock(row);
  return {
    row: row.row.number,
    compareAtPrice: unlessZero((row.text("price") ? row : main).number("compareAtPrice")),
    specialPrices: readDiscount(main, price),
    fields: {
      options,
      sku: row.code("sku") || (options ? row : main).code("sku"),
      barcode: row.code("barcode"),
      price,
      cost: unlessZero(row.number("cost") ?? main.number("cost")) ?? undefined,
      stock,
      backorder: row.boolean("backorder"),
      weightGrams: readGrams(row) ?? readGrams(main),
      content: content
        ? readContentCell(row, "content", `${content} ${row.text("contentUnit") ?? ""}`)
        : undefined,
    },
  };
}

function readOptions(row: WixRow, main: WixRow): Options | undefined {
  const pairs = places(WIX_SETS).flatMap((place) => {
    const name = row.text(`option ${place}`) || main.text(`option ${place}`);
    const choice = row.text(`choices ${place}`);
    return name && choice ? [[name, withoutColour(choice)] as const] : [];
  });
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

/** Every combination of the choices on a product's own row. */
function combinationsOf(main: WixRow): Options[] {
  let combinations: Options[] = [{}];
  for (const place of places(WIX_SETS)) {
    const name = main.text(`option ${place}`);
    const choices = listIn(main.text(`choices ${place}`), ";") ?? [];
    if (!name || choices.length === 0) continue;
    if (combinations.length * choices.length > MAX_VARIANTS) {
      main.errors.push({ ...main.problem(`choices ${place}`, "TOO_MANY"), params: { max: MAX_VARIANTS } });
      return [];
    }
    combinations = combinations.flatMap((options) =>
      choices.map((choice) => ({ ...options, [name]: withoutColour(choice) })),
    );
  }
  return combinations;
}

/** Variants with no stock of their own draw on the product's. */
function withProductStock(main: WixRow, variants: FileVariant[]): FileVariant[] {
  const stock = readStock(main);
  if (stock === undefined || variants.some(({ fields }) => fields.stock !== undefined)) return variants;
  if (stock !== null) return shareStock(main, stock, variants);
  return variants.map((variant) => ({ ...variant, fields: { ...variant.fields, stock } }));
}

/** Wix writes rows for variants only where they differ in price, stock or SKU. */
export function readVariants(main: WixRow, rows: WixRow[]): FileVariant[] {
  if (rows.length > 0) {
    const variants = withProductStock(
      main,
      rows.map((row) => readVariant(row, main, readOptions(row, main))),
    );
    return variants.map((variant, index) =>
      rows[index]?.boolean("published") === false ? soldOut(main, variant) : variant,
    );
  }
  const combinations = combinationsOf(main);
  const product = readVariant(main, main);
  if (Object.keys(combinations[0] ?? {}).length === 0) return [product];
  return withProductStock(
    main,
    combinations.map((options) => ({ ...product, fields: { ...product.fields, options, stock: undefined } })),
  );
}
