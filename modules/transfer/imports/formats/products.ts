import { MAX_OPTIONS } from "@/modules/goods/catalog/limits";
import type { Unit } from "@/modules/goods/catalog/units";
import { at, distinct, groupBy } from "@/platform/values/collections";
import { refuse } from "@/platform/errors/refusal";
import type { Table } from "@/platform/tables/csv";
import { decimal } from "@/platform/numbers/decimal";
import type { RowReader } from "../row-reader";
import type { FileFormat } from "../file-format";
import type { FileProduct, FileVariant, RowFields } from "../types";
import { agreedTaxes } from "../product-patch";
import { readContentCell } from "./content-cell";
import { asHtml, canBeName } from "./description";
import { externalIdOf, headingLookup, splitList } from "./headings";
import { readSale, readTags, readTaxCell, saysNotTracked } from "./product-cells";
import { type PropertyField, propertyFieldOf, readProperties } from "./property-columns";

const OPTION_PLACES = Array.from({ length: MAX_OPTIONS }, (_, index) => index + 1);

/** The first heading is the one that exports write. The words that other kinds of file share are in `TERMS`. */
const OWN = {
  externalId: ["External ID", "ID", "Product ID"],
  handle: ["Handle", "Slug"],
  name: ["Name"],
  description: ["Description"],
  brand: ["Brand"],
  tags: ["Tags", "Product tags", "Schlagwörter", "Étiquettes", "Etiquetas"],
  taxes: ["Tax", "Taxes", "Tax rate", "Tax class", "VAT rate", "Steuersatz", "MwSt-Satz", "Taux de TVA"],
  categoryId: ["Category", "Categories"],
  unit: ["Sold by"],
  content: ["Product net content"],
  published: ["Published", "Active", "Visible", "Enabled", "Aktiv"],
  productStatus: ["Status"],
  featured: ["Featured"],
  needsDelivery: ["Needs delivery"],
  listPrice: ["List price"],
  cost: ["Cost", "Cost price"],
  min: ["Minimum quantity"],
  step: ["Quantity multiple"],
  max: ["Maximum quantity"],
  countBy: ["Count by"],
  seoTitle: ["SEO title", "Meta title"],
  seoDescription: ["SEO description", "Meta description"],
  images: ["Images", "Image", "Image URL", "Image link", "Picture", "Photo", "Bild"],
  oldUrl: ["Old URL", "URL", "Link", "Product URL", "Permalink"],
  sku: ["SKU"],
  barcode: ["Barcode"],
  price: ["Price", "Regular price"],
  compareAtPrice: ["Compare-at price", "Was price", "Streichpreis", "Prix barré"],
  salePrice: [
    "Sale price",
    "Special price",
    "Angebotspreis",
    "Aktionspreis",
    "Prix promo",
    "Precio de oferta",
  ],
  saleStartsAt: ["Sale start", "Sale starts", "Sale start date", "Sale from"],
  saleEndsAt: ["Sale end", "Sale ends", "Sale end date", "Sale until", "Sale to"],
  variantCost: ["Variant cost"],
  stock: ["Stock"],
  exportedStock: ["Stock when exported"],
  backorder: ["Backorder"],
  weightGrams: ["Weight (g)", "Grams"],
  variantContent: ["Net content", "Inhalt", "Füllmenge", "Contenance", "Contenido neto"],
  variantMin: ["Variant minimum"],
  variantStep: ["Variant multiple"],
  variantMax: ["Variant maximum"],
  variantImage: ["Variant image"],
  size: ["Size", "Größe", "Taille", "Talla"],
  colour: ["Colour", "Color", "Farbe", "Couleur"],
};

const TERMS: FileFormat<ProductField>["terms"] = {
  sku: "sku",
  barcode: "barcode",
  name: "name",
  description: "description",
  brand: "brand",
  category: "categoryId",
  price: "price",
  cost: "cost",
  stock: "stock",
  quantity: "stock",
  minimum: "min",
  multiple: "step",
  maximum: "max",
};

export type ProductField = keyof typeof OWN | `option${number}Name` | `option${number}Value`;
type Reader = RowReader<ProductField | PropertyField>;

export const PRODUCT_HEADINGS: Record<ProductField, string[]> = {
  ...OWN,
  ...Object.fromEntries(
    OPTION_PLACES.flatMap((place) => [
      [`option${place}Name`, [`Option ${place} name`]],
      [`option${place}Value`, [`Option ${place} value`]],
    ]),
  ),
};

/** A status can say many things, such as "In stock". Only these bear on whether the product is shown. */
const WITHDRAWN =
  /^(draft|discontinued|inactive|disabled|archived|hidden|deleted|obsolete|entwurf|inaktiv|ausgelistet)$/i;

function readOptions(row: Reader, main: Reader): Record<string, string> | undefined {
  const pairs = [
    ...OPTION_PLACES.map((place) => [
      row.text(`option${place}Name`) || main.text(`option${place}Name`),
      row.text(`option${place}Value`),
    ]),
    ...(["size", "colour"] as const).map((field) => [row.heading(field), row.text(field)]),
  ].filter(([name, value]) => name && value);
  return pairs.length > 0 ? (Object.fromEntries(pairs) as Record<string, string>) : undefined;
}

/** "+5" adds to the stock. "-5" sets it to minus five, since files can hold negative stock. */
function readStock(row: Reader): string | null | undefined {
  if (saysNotTracked(row.text("stock"))) return null;
  const stock = row.number("stock");
  return stock && row.text("stock")?.startsWith("+") ? `+${stock}` : stock;
}

/** Exports that have no compare-at price are from before there was a word for it, and left the cell blank. */
function isUntracked(row: Reader): boolean {
  const isOldExport = Boolean(row.heading("exportedStock")) && !row.heading("compareAtPrice");
  return saysNotTracked(row.text("stock")) || (isOldExport && row.text("stock") === "");
}

/** Each row has these, and only the rows together show whether they are the product's or the variant's. */
function readRowFields(row: Reader): RowFields {
  const own = (field: ProductField, ofVariant: ProductField): string | undefined =>
    row.text(ofVariant) ? undefined : (row.number(field) ?? undefined);
  return {
    cost: own("cost", "variantCost"),
    min: own("min", "variantMin"),
    step: own("step", "variantStep"),
    max: own("max", "variantMax"),
  };
}

function readVariant(row: Reader, main: Reader): FileVariant {
  const grams = row.number("weightGrams");
  const price = row.number("price");
  return {
    row: row.row.number,
    imageUrl: row.url("variantImage"),
    exportedStock: row.number("exportedStock"),
    isUntracked: isUntracked(row),
    compareAtPrice: row.number("compareAtPrice"),
    specialPrices: readSale(row),
    rowFields: row.heading("exportedStock") ? undefined : readRowFields(row),
    fields: {
      options: readOptions(row, main),
      sku: row.code("sku"),
      barcode: row.code("barcode"),
      // If the file has a list price, a blank variant price means that the variant uses the list price.
      price: price ?? (main.text("listPrice") ? price : undefined),
      cost: row.number("variantCost"),
      stock: readStock(row),
      backorder: row.boolean("backorder"),
      weightGrams: grams == null ? grams : decimal(grams).round().toNumber(),
      content: readContentCell(row, "variantContent"),
      quantityRule: {
        min: row.number("variantMin"),
        step: row.number("variantStep"),
        max: row.number("variantMax"),
      },
    },
  };
}

function readProduct(rows: Reader[]): FileProduct {
  const main = rows.find((row) => row.text("name")) ?? at(rows, 0);
  const category = main.text("categoryId");
  const countBy = main.text("countBy");
  const oldUrl = main.text("oldUrl");
  const description = main.text("description");
  return {
    row: main.row.number,
    externalIds: externalIdOf("file", main.code("externalId")),
    handle: main.text("handle") || undefined,
    oldPaths: distinct([oldUrl ? URL.parse(oldUrl, "http://shop")?.href : null]),
    nameIfNew: !main.heading("name") && canBeName(description) ? description : undefined,
    fields: {
      name: main.text("name") || undefined,
      description: main.heading("exportedStock") ? description : description && asHtml(description),
      brand: main.text("brand"),
      seoTitle: main.text("seoTitle"),
      seoDescription: main.text("seoDescription"),
      unit: (main.text("unit")?.toLowerCase() || undefined) as Unit | undefined,
      content: readContentCell(main, "content"),
      published:
        main.boolean("published") ?? (WITHDRAWN.test(main.text("productStatus") ?? "") ? false : undefined),
      featured: main.boolean("featured"),
      needsDelivery: main.boolean("needsDelivery"),
      listPrice: main.number("listPrice") ?? undefined,
      cost: main.number("cost") ?? undefined,
      quantityRule: {
        min: main.number("min"),
        step: main.number("step"),
        max: main.number("max"),
        countBy: countBy === "" ? null : countBy?.toLowerCase(),
      },
    },
    category: category === undefined ? undefined : splitList(category, ">"),
    tags: readTags(rows.find((row) => row.text("tags")) ?? main, "tags"),
    taxes: agreedTaxes(
      rows.map((row) => readTaxCell(row.text("taxes"))),
      main.row.number,
      main.warnings,
    ),
    ...readProperties(rows),
    variants: rows.map((row) => readVariant(row, main)),
    images: main
      .urls("images", (main.text("images") ?? "").split(/[\s,;|]+(?=https?:)/i))
      .map((url) => ({ url, alt: "" })),
    errors: rows.flatMap((row) => row.errors),
  };
}

/** A supplier's list puts a word such as "ROSES" on a row of its own, above each group of products. */
function isSectionRow(row: Reader): boolean {
  const filled = row.row.cells.filter(Boolean);
  const label = row.text("sku") || row.text("name") || row.text("description") || row.text("categoryId");
  const isList =
    row.heading("price") && row.heading("sku") && (row.heading("name") ?? row.heading("description"));
  return Boolean(isList && label && filled.length === 1 && !(row.text("sku") && /\d/.test(label)));
}

function withoutSections(rows: Reader[]): Reader[] {
  return rows.filter((row) => {
    if (!isSectionRow(row)) return true;
    const value = row.row.cells.join("").slice(0, 80);
    row.warnings.push({ code: "SECTION_ROW_SKIPPED", row: row.row.number, params: { value } });
    return false;
  });
}

/** Rows with one SKU and one name are one product twice, and which of their prices is meant cannot be known. */
function refuseRepeats(products: FileProduct[]): FileProduct[] {
  const lines = products.filter(
    (one) => !one.handle && one.externalIds.length === 0 && one.variants[0]?.fields.sku,
  );
  const named = lines.filter(({ fields, nameIfNew }) => fields.name ?? nameIfNew);
  const keyOf = ({ fields, nameIfNew, variants }: FileProduct): string =>
    `${variants[0]?.fields.sku}\n${(fields.name ?? nameIfNew)?.toLowerCase()}`;
  for (const same of groupBy(named, keyOf).values())
    for (const [index, { errors, row }] of same.length > 1 ? same.entries() : [])
      errors.push({
        code: "ROW_REPEATS",
        row,
        field: "sku",
        params: { first: at(same, index === 0 ? 1 : 0).row },
      });
  return products;
}

/** Where no other column has a price, "Sale price" may be what the goods always sell for, as it is beside a cost. */
function settleSalePrice(located: Map<string, number>, { headings }: Table): void {
  const index = located.get("salePrice");
  const signsOfSale = ["price", "listPrice", "saleStartsAt", "saleEndsAt"];
  if (index === undefined || signsOfSale.some((field) => located.has(field))) return;
  if (located.has("cost")) {
    located.delete("salePrice");
    located.set("price", index);
  } else if (located.has("name")) {
    refuse("AMBIGUOUS_COLUMN", undefined, { column: headings[index] ?? "" });
  }
}

const ownFieldOf = headingLookup(PRODUCT_HEADINGS);

/** Our own export, and any table of products whose columns have been mapped to it. A row is a variant. */
export const productTable: FileFormat<ProductField | PropertyField> = {
  name: "products",
  kind: "products",
  fieldOf: (heading) => propertyFieldOf(heading) ?? ownFieldOf(heading),
  settleColumns: settleSalePrice,
  terms: TERMS,
  recognises: (has) =>
    has("sku") ||
    has("handle") ||
    (has("externalId") && (has("price") || has("stock"))) ||
    (has("name") && (has("price") || has("listPrice") || has("salePrice"))),
  numbers: [
    "listPrice",
    "price",
    "compareAtPrice",
    "salePrice",
    "cost",
    "variantCost",
    "stock",
    "exportedStock",
    "weightGrams",
    "min",
    "step",
    "max",
    "variantMin",
    "variantStep",
    "variantMax",
  ],
  dates: ["saleStartsAt", "saleEndsAt"],
  allowsRepeats: true,
  read(rows) {
    let above: unknown;
    const productOf = (row: Reader): unknown => {
      const isVariant = readOptions(row, row) || row.text("option1Value");
      return (above =
        row.text("externalId") ||
        row.text("handle") ||
        (isVariant && (row.text("name") || (row.text("name") === "" && above))) ||
        row);
    };
    return {
      kind: "products",
      items: refuseRepeats([...groupBy(withoutSections(rows), productOf).values()].map(readProduct)),
    };
  },
};
