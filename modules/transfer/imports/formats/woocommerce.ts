import { at, distinct, groupBy } from "@/platform/values/collections";
import { decimal } from "@/platform/numbers/decimal";
import type { RowReader } from "../row-reader";
import type { FileFormat } from "../file-format";
import { agreedTaxes } from "../product-patch";
import type { FileProduct, FileTax, FileVariant } from "../types";
import { headingLookup, inEveryLanguage, nested, oldSlug, paragraphs, splitList } from "./headings";
import { readSale, readTags } from "./product-cells";
import { withSharedStock } from "./shared-stock";
import { GRAMS, WEIGHT_UNITS, type WeightUnit } from "./weight-units";
import words from "./woocommerce-words.json";

const said = inEveryLanguage(words);
const UNIT_WORDS: Record<WeightUnit, string[]> = {
  kg: ["kg", "кг", "公斤", "千克"],
  g: ["g", "г", "克"],
  lbs: ["lbs", "lb"],
  oz: ["oz"],
};
const ATTRIBUTES = Array.from({ length: 30 }, (_, index) => index + 1);

const HEADINGS = {
  id: said("ID"),
  type: said("Type"),
  sku: said("SKU"),
  barcode: said("GTIN, UPC, EAN, or ISBN"),
  name: said("Name"),
  published: said("Published"),
  featured: said("Is featured?"),
  summary: said("Short description"),
  description: said("Description"),
  inStock: said("In stock?"),
  stock: said("Stock"),
  backorder: said("Backorders allowed?"),
  isSoldSingly: said("Sold individually?"),
  salePrice: said("Sale price"),
  saleStartsAt: said("Date sale price starts"),
  saleEndsAt: said("Date sale price ends"),
  taxStatus: said("Tax status"),
  taxes: said("Tax class"),
  tags: said("Tags"),
  price: said("Regular price"),
  categoryId: said("Categories"),
  images: said("Images"),
  parent: said("Parent"),
  brand: said("Brands"),
};

type Field =
  keyof typeof HEADINGS | `weight ${WeightUnit}` | `${"attribute" | "values" | "visible"} ${number}`;
type Reader = RowReader<Field>;

const NUMBERED = Object.fromEntries([
  ...WEIGHT_UNITS.map((unit) => [`weight ${unit}`, nested(said("Weight"), UNIT_WORDS[unit])]),
  ...ATTRIBUTES.flatMap((place) => {
    const numbered = (headings: string[]): string[] =>
      headings.map((heading) => heading.replace("%d", String(place)));
    return [
      [`attribute ${place}`, numbered(said("Attribute %d name"))],
      [`values ${place}`, numbered(said("Attribute %d value(s)"))],
      [`visible ${place}`, numbered(said("Attribute %d visible"))],
    ];
  }),
]) as Record<Exclude<Field, keyof typeof HEADINGS>, string[]>;

function isOfType(row: Reader, pattern: RegExp): boolean {
  return splitList(row.text("type")?.toLowerCase() ?? "", ",").some((type) => pattern.test(type));
}

const isVariation = (row: Reader): boolean =>
  row.text("type") ? isOfType(row, /variation$/) : Boolean(row.text("parent"));

/** How variations name this row as their parent. */
function referencesTo(row: Reader): string[] {
  return distinct([row.text("id") ? `id:${row.whole("id")}` : null, row.code("sku") || null]);
}

function externalIdFor(reference: string): string {
  return /^id:\d+$/.test(reference) ? reference.replace("id", "woo") : `woo-sku:${reference}`;
}

function attributesOf(row: Reader): Map<string, string> {
  const pairs = ATTRIBUTES.map((place): [string, string] => [
    row.text(`attribute ${place}`) ?? "",
    (row.text(`values ${place}`) ?? "").replaceAll("\\,", ","),
  ]);
  return new Map(pairs.filter(([name]) => name));
}

/** The attributes that no variation has a value for only describe the product. */
function readAttributes(
  main: Reader,
  variants: FileVariant[],
): Pick<FileProduct, "attributes" | "hiddenAttributes"> {
  const nameAt = (place: number): string => main.text(`attribute ${place}`) ?? "";
  const options = Object.keys(variants[0]?.fields.options ?? {}).map((name) => name.toLowerCase());
  const places = ATTRIBUTES.filter(
    (place) => nameAt(place) && !options.includes(nameAt(place).toLowerCase()),
  );
  // Without its variations, the file does not show which of a product's attributes are options.
  if (places.length === 0 || (variants.length === 0 && isOfType(main, /^variable/))) return {};
  return {
    attributes: Object.fromEntries(
      places.map((place) => [nameAt(place), splitList(main.text(`values ${place}`) ?? "", ",")]),
    ),
    hiddenAttributes: places.filter((place) => main.whole(`visible ${place}`) === "0").map(nameAt),
  };
}

/** A blank class is the standard one. Only the product has a status, and a variation may have a class of its own. */
function readTaxes(row: Reader, main: Reader): FileTax[] | undefined {
  const status = main.text("taxStatus")?.toLowerCase();
  if (status === "none" || status === "shipping") return [];
  const name = [row.text("taxes"), main.text("taxes")].find(
    (text) => text && text.toLowerCase() !== "parent",
  );
  if (!name) return status ? [{}] : undefined;
  if (/^standard$/i.test(name)) return [{}];
  return [/^zero[- ]rate$/i.test(name) ? { name, percent: "0" } : { name }];
}

function usesParentStock(row: Reader): boolean {
  return row.text("stock")?.toLowerCase() === "parent";
}

function isSoldOut(row: Reader): boolean {
  return row.boolean("inStock", { backorder: true }) === false;
}

function readStock(row: Reader): string | null | undefined {
  const counted = usesParentStock(row) ? null : row.number("stock");
  return counted ?? (isSoldOut(row) ? "0" : counted);
}

function readWeight(row: Reader): number | null | undefined {
  const unit = WEIGHT_UNITS.find((one) => row.text(`weight ${one}`) !== undefined);
  const weight = unit && row.number(`weight ${unit}`);
  return unit && weight
    ? decimal(weight).times(GRAMS[unit]).round().toNumber()
    : weight === null
      ? null
      : undefined;
}

function imagesOf(row: Reader): string[] {
  return row.urls("images", splitList(row.text("images") ?? "", ","));
}

function readVariant(row: Reader, main: Reader, options?: Record<string, string>): FileVariant {
  if (row.text("price") === "") row.errors.push(row.problem("price", "REQUIRED"));
  const isSwitchedOff =
    row !== main && /^(0|-1)$/.test(row.whole("published") ?? "") && main.whole("published") === "1";
  const isCounted = Boolean(row.text("stock")) && !usesParentStock(row);
  const holder = isCounted || !main.text("stock") ? row : main;
  const isOffSale = isSwitchedOff || (!isCounted && isSoldOut(row));
  const isUnknown = usesParentStock(row) && row === main;
  if (isUnknown) row.warnings.push(row.problem("stock", "STOCK_NOT_GIVEN"));
  return {
    row: row.row.number,
    specialPrices: readSale(row),
    isInStock: !isOffSale && row.boolean("inStock", { backorder: true }),
    startingStock: isUnknown ? "0" : undefined,
    imageUrl: options && imagesOf(row)[0],
    fields: {
      options: options && Object.keys(options).length > 0 ? options : undefined,
      sku: row.code("sku"),
      barcode: row.code("barcode"),
      price: row.number("price") ?? undefined,
      stock: isSwitchedOff ? "0" : readStock(row),
      backorder: isOffSale ? false : holder.boolean("backorder", { notify: true }),
      weightGrams: readWeight(row) ?? readWeight(main),
    },
  };
}

/** A variation with a blank attribute stands for any of its values. */
function readVariations(main: Reader | null, rows: Reader[]): FileVariant[] {
  const attributes = rows.map(attributesOf);
  const named = distinct(attributes.flatMap((one) => [...one.keys()]));
  const names = named.filter((name) => attributes.some((one) => one.get(name)));
  for (const name of named.filter((one) => !names.includes(one))) {
    const { warnings, row } = main ?? at(rows, 0);
    warnings.push({ code: "OPTION_SKIPPED", row: row.number, params: { name } });
  }
  return rows.map((row, index) =>
    readVariant(
      row,
      main ?? row,
      Object.fromEntries(names.map((name) => [name, at(attributes, index).get(name) || "Any"])),
    ),
  );
}

/** A variation that has no stock figure draws on its parent's. */
function withParentStock(main: Reader, variants: FileVariant[]): FileVariant[] {
  const total = main.number("stock");
  if (!total) return variants;
  const sharing = variants.filter(({ fields }) => fields.stock == null);
  return withSharedStock(variants, sharing, { row: main.row.number, total }, main.warnings);
}

function readDescription(row: Reader): string | undefined {
  const parts = distinct([row.text("summary"), row.text("description")]);
  const asHtml = (text: string): string =>
    /<(p|div|ul|ol|h\d|table|blockquote)\b/i.test(text) ? text : paragraphs(text);
  return parts.length > 0
    ? parts.map((text) => asHtml(text.replace(/(?<!\\)\\n/g, "\n"))).join("")
    : undefined;
}

/** Of several categories, the deepest. */
function readCategory(row: Reader): string[] | undefined {
  const paths = splitList(row.text("categoryId") ?? "", ",").map((path) => splitList(path, ">"));
  return row.text("categoryId") === undefined
    ? undefined
    : (paths.sort((a, b) => b.length - a.length)[0] ?? []);
}

function readProduct(main: Reader, variations: Reader[]): FileProduct {
  // Grouped and external products cannot be bought on their own page, so they are imported as drafts.
  const isUnsold = isOfType(main, /^(grouped|external)$/);
  if (isUnsold) main.warnings.push(main.problem("type", "KEPT_AS_DRAFT"));
  const isSimple = variations.length === 0 && !isUnsold && !isOfType(main, /^variable/);
  const variants = isSimple
    ? [readVariant(main, main)]
    : withParentStock(main, readVariations(main, variations));
  const name = main.text("name") || undefined;
  return {
    row: main.row.number,
    externalIds: referencesTo(main)
      .filter((reference) => !isSimple || reference.startsWith("id:"))
      .map(externalIdFor),
    oldPaths: name ? [`/product/${oldSlug(name)}`] : [],
    fields: {
      name,
      description: readDescription(main),
      brand: main.text("brand"),
      published: isUnsold ? undefined : main.boolean("published", { "-1": false, "2": false }),
      featured: main.boolean("featured"),
      needsDelivery: main.text("type")
        ? !(variations.length > 0 ? variations : [main]).every((row) => isOfType(row, /^virtual$/))
        : undefined,
      quantityRule: main.boolean("isSoldSingly") ? { max: "1", countBy: "product" } : undefined,
    },
    defaults: isUnsold ? { published: false, listPrice: main.number("price") ?? "0" } : undefined,
    tags: readTags(main, "tags"),
    ...readAttributes(main, variants),
    taxes: agreedTaxes(
      (variations.length > 0 ? variations : [main]).map((row) => readTaxes(row, main)),
      main.row.number,
      main.warnings,
    ),
    category: readCategory(main),
    variants,
    images: imagesOf(main).map((url) => ({ url, alt: "" })),
    errors: [main, ...variations].flatMap((row) => row.errors),
  };
}

/** Variations whose parent is not in the file belong to a product that the shop has already. */
function readOrphans(parent: string, rows: Reader[]): FileProduct {
  const variants = readVariations(null, rows);
  return {
    row: at(rows, 0).row.number,
    externalIds: parent ? [externalIdFor(parent)] : [],
    oldPaths: [],
    fields: {},
    variants,
    images: [],
    errors: rows.flatMap((row) => row.errors),
  };
}

const AFTER_DESCRIPTION = ["saleStartsAt", "saleEndsAt", "taxStatus", "taxes"] as const;

/**
 * An export's columns come in one order in every language, so these are found by their place where we do not know
 * their headings. Without its dates, a sale that has ended would start again.
 */
function placeByNeighbours(located: Map<Field, number>): void {
  const taken = new Set(located.values());
  const place = (field: Field, index: number): void => {
    if (!located.has(field) && !taken.has(index)) located.set(field, index);
  };
  const description = located.get("description") ?? NaN;
  if (located.get("inStock") !== description + AFTER_DESCRIPTION.length + 1) return;
  AFTER_DESCRIPTION.forEach((field, offset) => place(field, description + offset + 1));
  const category = located.get("categoryId") ?? NaN;
  if (located.get("images") === category + 3) place("tags", category + 1);
}

export const woocommerce: FileFormat<Field> = {
  name: "woocommerce",
  kind: "products",
  source: "WooCommerce",
  sharesHeadings: true,
  fieldOf: headingLookup({ ...HEADINGS, ...NUMBERED }),
  recognises: (has) =>
    (has("sku") || has("name") || has("id")) &&
    ((has("type") && has("price")) ||
      has("salePrice") ||
      has("inStock") ||
      has("parent") ||
      (has("id") && has("price"))),
  settleColumns: placeByNeighbours,
  dates: ["saleStartsAt", "saleEndsAt"],
  hallmark: "Regular price",
  numbers: ["price", "salePrice", "stock", ...WEIGHT_UNITS.map((unit) => `weight ${unit}` as const)],
  allowsRepeats: true,
  read(rows) {
    const waiting = groupBy(rows.filter(isVariation), (row) => row.code("parent") ?? "");
    const claim = (reference: string): Reader[] => {
      const variations = waiting.get(reference) ?? [];
      waiting.delete(reference);
      return variations;
    };
    const products = rows
      .filter((row) => !isVariation(row))
      .map((row) => readProduct(row, referencesTo(row).flatMap(claim)));
    const orphans = [...waiting].flatMap(([parent, group]) =>
      parent ? [readOrphans(parent, group)] : group.map((row) => readOrphans("", [row])),
    );
    return { kind: "products", items: [...products, ...orphans] };
  },
};
