import { MAX_OPTIONS } from "@/modules/goods/catalog/limits";
import { distinct } from "@/platform/values/collections";
import type { FileFormat } from "../../file-format";
import type { RowReader } from "../../row-reader";
import type { FileProduct, FileVariant } from "../../types";
import { withContinuations } from "../headings";
import { saysNotTracked } from "../product-cells";
import { requiredPrice, saleAt, unlessZero } from "./amounts";
import { draftIfBlank, noneIfBlank } from "./availability";
import { numbered, places, shopFormat } from "./shop-format";
import { deepest, joinDescriptions, labelOf, listIn, withoutAltTexts } from "./texts";
import { readGrams, WEIGHT_FIELDS, weightHeadings } from "./weight";

const HEADINGS = {
  id: ["Product ID [Non Editable]"],
  variantId: ["Variant ID [Non Editable]"],
  type: ["Product Type [Non Editable]", "Product Type"],
  page: ["Product Page"],
  slug: ["Product URL"],
  name: ["Title"],
  description: ["Description"],
  sku: ["SKU"],
  barcode: ["GTIN"],
  price: ["Price"],
  salePrice: ["Sale Price"],
  onSale: ["On Sale"],
  stock: ["Stock"],
  categoryId: ["Categories"],
  tags: ["Tags"],
  published: ["Visible"],
  images: ["Hosted Image URLs"],
  ...numbered("option", MAX_OPTIONS, (place) => [`Option Name ${place}`]),
  ...numbered("value", MAX_OPTIONS, (place) => [`Option Value ${place}`]),
  ...weightHeadings("Weight"),
};

type Field = keyof typeof HEADINGS | `${"option" | "value"} ${number}`;
type Row = RowReader<Field>;

function readOptions(row: Row, main: Row): Record<string, string> | undefined {
  const pairs = places(MAX_OPTIONS).flatMap((place) => {
    const name = row.text(`option ${place}`) || main.text(`option ${place}`);
    const value = row.text(`value ${place}`);
    return name && value ? [[name, value] as const] : [];
  });
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

/** A sale price stays in the file after its sale has ended, so it counts only beside "On Sale". */
function readSalePrice(row: Row): string | null | undefined {
  if (row.text("onSale") === undefined) return undefined;
  if (!row.boolean("onSale")) return null;
  const price = unlessZero(row.number("salePrice"));
  if (!price) row.warnings.push(row.problem("salePrice", "PRICE_RULE_SKIPPED"));
  return price ?? null;
}

function readVariant(row: Row, main: Row): FileVariant {
  return {
    row: row.row.number,
    startingStock: noneIfBlank(row),
    specialPrices: saleAt(row.row.number, readSalePrice(row)),
    fields: {
      options: readOptions(row, main),
      sku: row.code("sku"),
      barcode: row.code("barcode"),
      price: requiredPrice(row, "price"),
      stock: saysNotTracked(row.text("stock")) ? null : (row.number("stock") ?? undefined),
      weightGrams: readGrams(row),
    },
  };
}

/** Version 7.1 puts /p/ before a product's name, and 7.0 does not. */
function readOldPaths(main: Row): string[] {
  const slug = main.text("slug")?.split("/").findLast(Boolean);
  const page = main.text("page")?.replace(/^\//, "") || "shop";
  return slug ? [`/${page}/p/${slug}`, `/${page}/${slug}`] : [];
}

function readProduct(rows: [Row, ...Row[]]): FileProduct {
  const [main] = rows;
  const id = main.text("id");
  const type = main.text("type");
  const oldPaths = readOldPaths(main);
  const product = {
    row: main.row.number,
    externalIds: distinct([id ? `squarespace-id:${id}` : oldPaths[0] && `squarespace-url:${oldPaths[0]}`]),
    oldPaths,
    fields: {
      name: main.text("name") || undefined,
      description: joinDescriptions(main.text("description")),
      published: main.boolean("published"),
      needsDelivery: type ? type.toLowerCase() === "physical" : undefined,
    },
    defaults: draftIfBlank(main, "published"),
    category: deepest(
      listIn(main.text("categoryId"), ",")?.map((path) => path.split("/").filter(Boolean).map(labelOf)),
    ),
    tags: listIn(main.text("tags"), ","),
    variants: rows.map((row) => readVariant(row, main)),
    images: withoutAltTexts(main.urls("images", listIn(main.text("images"), /\s+/) ?? [])),
  };
  return { ...product, errors: rows.flatMap((row) => row.errors) };
}

export const squarespaceProducts: FileFormat<Field> = shopFormat<Field>({
  name: "squarespace",
  source: "Squarespace",
  kind: "products",
  headings: HEADINGS,
  recognises: (has) => has("id") || has("variantId") || (has("images") && has("slug")),
  numbers: ["price", "salePrice", "stock", ...WEIGHT_FIELDS],
  read(rows) {
    // A product's later rows leave its id, address and title blank, or repeat them.
    let current: string | undefined;
    const groups = withContinuations(rows, (row) => {
      const key = row.text("id") || row.text("slug") || row.text("name");
      const starts = Boolean(key) && (key !== current || !row.text("value 1"));
      if (starts) current = key;
      return starts;
    });
    return { kind: "products", items: groups.map(readProduct) };
  },
});
