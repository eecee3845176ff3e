import { MAX_VARIANTS } from "@/modules/goods/catalog/limits";
import { distinct, groupBy, patched } from "@/platform/values/collections";
import { decimal, sum } from "@/platform/numbers/decimal";
import { escapeXml } from "@/platform/text/html";
import { headingKey } from "@/platform/tables/csv";
import type { RowReader } from "../row-reader";
import type { FileFormat } from "../file-format";
import type { FileProduct, FileTax, FileVariant } from "../types";
import { externalIdOf, inEveryLanguage, oldSlug, paragraphs, splitList, withContinuations } from "./headings";
import { type AttributeLine, includesExtras, type OdooVariant, withExtraPrices } from "./odoo-extras";
import { type Field, labelled } from "./odoo-headings";
import { taxesIn } from "./product-cells";
import { withSharedStock } from "./shared-stock";
import words from "./odoo-words.json";

type Reader = RowReader<Field>;
type Rows = [Reader, ...Reader[]];

const SERVICES = new Set(inEveryLanguage(words.values)("Service").map(headingKey));

/** Splits a category's path, and drops Odoo's root category "All", which holds everything. */
export function odooCategory(text: string): string[] {
  const path = text.split(/\s+\/\s+/).filter(Boolean);
  return /^(all|alle|tous|tout|todos?|tutti|tudo|все|wszystkie|tümü)$/i.test(path[0] ?? "")
    ? path.slice(1)
    : path;
}

/** "Colour: White", several to a cell or one to a row. */
function optionsIn(rows: Reader[], field: Field): Record<string, string> {
  const values = rows.flatMap((row) => (row.text(field) ?? "").split(/,(?=[^,:]+: )/)).filter(Boolean);
  return Object.fromEntries(
    values.map((value, index) => {
      const [, name = `Option ${index + 1}`, text = value] = /^\s*(.+?): (.+)$/.exec(value) ?? [];
      return [name, text];
    }),
  );
}

function isCounted(main: Reader): boolean {
  const type = headingKey(main.text("type") ?? "");
  return main.boolean("isTracked") ?? !(SERVICES.has(type) || type.startsWith("consum") || type === "consu");
}

function readVariant(rows: Rows, main: Reader, prefix: "" | "variant "): OdooVariant {
  const [row] = rows;
  const options = optionsIn(rows, `${prefix}values`);
  const extras = rows.flatMap((one) => one.number(`${prefix}extraPrice`) ?? []);
  const stock = row.number(`${prefix}stock`);
  const kilograms = main.number("weightGrams");
  const hasOptions = Object.keys(options).length > 0;
  return {
    row: row.row.number,
    extra: extras.length > 0 ? sum(extras.map((extra) => decimal(extra))).toFixed() : undefined,
    isUntracked: !isCounted(main) && stock !== undefined,
    fields: {
      options: hasOptions ? options : undefined,
      sku: row.code(`${prefix}sku`),
      barcode: row.code(`${prefix}barcode`),
      price: row.number(`${prefix}price`) ?? undefined,
      cost: prefix || hasOptions ? row.number(`${prefix}cost`) : undefined,
      stock,
      weightGrams: kilograms == null ? kilograms : decimal(kilograms).times(1000).round().toNumber() || null,
    },
  };
}

/** An extra price stands beside the name of its value. Without such names, extras come in the order of the values. */
function readAttributeLine(line: Rows): AttributeLine {
  const [first] = line;
  const name = first.text("attribute") ?? "";
  const namesIn = (field: Field): string[] =>
    line
      .flatMap((row) => splitList(row.text(field) ?? "", ","))
      .map((value) => value.replace(`${name}: `, ""));
  const priced = line.flatMap((row) => row.text("pricedValue")?.replace(`${name}: `, "") || []);
  const listed = distinct(namesIn("attributeValues"));
  const values = listed.length > 0 ? listed : distinct(priced);
  const field = first.heading("valueExtraPrice") ? "valueExtraPrice" : "defaultExtraPrice";
  const names = field === "valueExtraPrice" && priced.length > 0 ? priced : values;
  const given = line.slice(0, names.length).map((row) => row.number(field) ?? "0");
  const hasExtras = line.some((row) => Number(row.number(field) ?? 0) !== 0);
  if (hasExtras && (given.length < names.length || line.slice(names.length).some((row) => row.text(field))))
    first.errors.push(first.problem(field, "EXTRA_PRICES_UNCLEAR"));
  const extras = first.heading(field)
    ? names.map((value, index) => [value, given[index] ?? "0"] as const)
    : [];
  return { row: first.row.number, name, values, extras: new Map(extras) };
}

function readAttributeLines(rows: Rows): AttributeLine[] {
  return withContinuations(rows, (row) => row.text("attribute"))
    .map(readAttributeLine)
    .filter(({ name, values }) => name && values.length > 0);
}

/** Every combination of the product's attribute values, as Odoo makes them. */
function combine(main: Reader, lines: AttributeLine[]): FileVariant[] {
  let combinations: Record<string, string>[] = [{}];
  for (const { row, name, values } of lines) {
    if (combinations.length * values.length > MAX_VARIANTS) {
      main.errors.push({
        ...main.problem("attributeValues", "TOO_MANY"),
        row,
        params: { max: MAX_VARIANTS },
      });
      break;
    }
    combinations = combinations.flatMap((options) => values.map((value) => ({ ...options, [name]: value })));
  }
  return combinations.map((options) => ({ row: main.row.number, fields: { options } }));
}

/** A variant's values may take several rows. The next variant starts with a cell of its own, or an option again. */
function subRecords(rows: Rows): Rows[] {
  const own = ["sku", "barcode", "price", "cost", "stock"] as const;
  const hasOwn = (row: Reader): boolean => own.some((field) => row.text(`variant ${field}`));
  let seen: string[] = [];
  return withContinuations(
    rows.filter((row) => hasOwn(row) || row.text("variant values")),
    (row) => {
      const names = Object.keys(optionsIn([row], "variant values"));
      const isNext = hasOwn(row) || names.some((name) => seen.includes(name));
      seen = isNext ? names : [...seen, ...names];
      return isNext;
    },
  );
}

function listVariants(records: Rows[], lines: AttributeLine[]): OdooVariant[] {
  const [rows] = records as [Rows];
  if (rows[0].text("values")) return records.map((one) => readVariant(one, one[0], ""));
  const listed = subRecords(rows).map((one) => readVariant(one, rows[0], "variant "));
  if (listed.length > 1) return listed;
  // An only variant shares its codes and stock with its template, in whose columns they may be.
  if (listed[0])
    return [{ ...listed[0], fields: patched(readVariant(rows, rows[0], "").fields, listed[0].fields) }];
  const combinations = combine(rows[0], lines);
  return combinations.length > 1 ? combinations : [readVariant(rows, rows[0], "")];
}

/** A template's stock is the sum of its variants', which the file may not give one by one. */
function withTemplateStock(main: Reader, variants: FileVariant[]): FileVariant[] {
  const total = main.number("stock");
  const hasOwnStocks = variants.length === 1 || main.text("values") || main.heading("variant stock");
  if (!total || hasOwnStocks || !isCounted(main)) return variants;
  return withSharedStock(variants, variants, { row: main.row.number, total }, main.warnings);
}

function readVariants(records: Rows[], lines: AttributeLine[]): FileVariant[] {
  const [[main]] = records as [Rows];
  const isVariantExport = Boolean(main.text("values"));
  const listed = listVariants(records, lines);
  const priced = withExtraPrices(
    listed,
    lines,
    isVariantExport ? undefined : (main.number("price") ?? undefined),
    includesExtras(main.heading("variant price") ?? main.heading("price")),
  );
  if (!priced) main.errors.push({ code: "EXTRA_PRICES_UNCLEAR", row: main.row.number, field: "price" });
  const compareAtPrice = main.number("compareAtPrice");
  return withTemplateStock(main, priced ?? listed).map((variant) => ({ ...variant, compareAtPrice }));
}

/** The attributes that are not options, such as one with a single value. */
function readAttributes(lines: AttributeLine[], variants: FileVariant[]): FileProduct["attributes"] {
  const options = Object.keys(variants[0]?.fields.options ?? {});
  const others = lines.filter(
    ({ name, values }) => !options.includes(name) && (options.length > 0 || values.length === 1),
  );
  return others.length > 0 ? Object.fromEntries(others.map(({ name, values }) => [name, values])) : undefined;
}

/** Several to a cell, or one to a row. An amount is a rate only if the name says so, since a fixed tax has one too. */
function readTaxes(rows: Rows): FileTax[] | undefined {
  const taxes = rows.flatMap((row): FileTax[] => {
    const name = row.text("taxes") ?? "";
    if (!name || !row.text("taxAmount")) return taxesIn(name).map((tax) => ({ name: tax.name }));
    const percent = name.includes("%") ? (row.number("taxAmount") ?? undefined) : undefined;
    // Odoo writes false as a blank.
    const included = row.text("isTaxIncluded") === "" ? false : row.boolean("isTaxIncluded");
    return [{ name, percent, included }];
  });
  return taxes.length > 0 ? taxes : undefined;
}

/** The product's addresses in the Odoo shop, which become redirects. */
function oldPathsOf(main: Reader, name: string | undefined, databaseId: string | undefined): string[] {
  return distinct([
    URL.parse(main.text("url") || "/", "http://shop")?.pathname.replace(/^\/$/, "") || null,
    name && databaseId ? `/shop/${oldSlug(name)}-${databaseId}` : null,
    name && databaseId && main.text("sku")
      ? `/shop/${oldSlug(`${main.text("sku")} ${name}`)}-${databaseId}`
      : null,
  ]);
}

/** In an export of variants, the id columns are the variant's, so only the template's id names the product. */
function readIds(
  main: Reader,
  isVariantExport: boolean,
): { externalIds: string[]; databaseId: string | undefined } {
  const externalId = main.text("templateId") || (isVariantExport ? "" : main.text("id"));
  const databaseId =
    /product_template_(\d+)_[\da-f]{8}$/.exec(externalId ?? "")?.[1] ??
    (isVariantExport ? "" : main.text("databaseId"));
  return { externalIds: externalIdOf("odoo", externalId || databaseId), databaseId };
}

/** The web shop's HTML description, or else the plain sales description. */
function readDescription(main: Reader): string | undefined {
  const plain = main.text("plainDescription");
  const html = main.text("description");
  return html || plain === undefined ? html : paragraphs(escapeXml(plain));
}

function readPublished(main: Reader): boolean | undefined {
  if (main.boolean("isActive") === false || main.boolean("isSold") === false) return false;
  return main.text("published") === "" ? false : main.boolean("published");
}

/** Odoo's modules write "no limit" as zero. */
function readQuantityLimit(main: Reader, field: "min" | "step" | "max"): string | null | undefined {
  const limit = main.number(field);
  return limit === "0" ? null : (limit ?? undefined);
}

function readProduct(records: Rows[]): FileProduct {
  const [rows] = records as [Rows];
  const [main] = rows;
  const isVariantExport = Boolean(main.text("values"));
  const name = main.text("name") || main.text("template") || undefined;
  const lines = readAttributeLines(rows);
  const variants = readVariants(records, lines);
  const { externalIds, databaseId } = readIds(main, isVariantExport);
  const type = main.text("type");
  const quantityRule = {
    min: readQuantityLimit(main, "min"),
    step: readQuantityLimit(main, "step"),
    max: readQuantityLimit(main, "max"),
  };
  return {
    row: main.row.number,
    externalIds,
    liftsLimits: true,
    oldPaths: oldPathsOf(main, name, databaseId),
    fields: {
      name,
      description: readDescription(main),
      listPrice: isVariantExport ? undefined : (main.number("price") ?? undefined),
      cost: isVariantExport ? undefined : (main.number("cost") ?? undefined),
      published: readPublished(main),
      needsDelivery: type ? !SERVICES.has(headingKey(type)) : undefined,
      quantityRule,
    },
    category: main.text("categoryId") === undefined ? undefined : odooCategory(main.text("categoryId") ?? ""),
    tags: main.heading("tags") ? rows.flatMap((row) => splitList(row.text("tags") ?? "", ",")) : undefined,
    attributes: readAttributes(lines, variants),
    taxes: readTaxes(rows),
    // A blank is how Odoo writes no tax. It is trusted only for a new product.
    defaults: main.heading("taxes") && !readTaxes(rows) ? { taxIds: [] } : undefined,
    variants,
    images: [],
    errors: records.flat().flatMap((row) => row.errors),
  };
}

export const odoo: FileFormat<Field> = {
  name: "odoo",
  kind: "products",
  source: "Odoo",
  sharesHeadings: true,
  fieldOf: (heading) =>
    heading.trim() === ".id" ? "databaseId" : heading.endsWith("/.id") ? undefined : labelled(heading),
  recognises: (has) =>
    (has("name") || has("id") || has("sku")) &&
    (["price", "sku", "stock", "published", "min", "max", "attribute"] as const).some(has),
  hallmark: "list_price",
  numbers: [
    "price",
    "cost",
    "stock",
    "weightGrams",
    "min",
    "step",
    "max",
    "compareAtPrice",
    "extraPrice",
    "valueExtraPrice",
    "defaultExtraPrice",
    "taxAmount",
    "variant extraPrice",
    "variant price",
    "variant cost",
    "variant stock",
  ],
  allowsRepeats: true,
  read(rows) {
    const records = withContinuations(rows, (row) =>
      (["id", "name", "sku", "price"] as const).some((field) => row.text(field)),
    );
    // An export of variants has a record for each, and their template's name holds them together.
    const groups = groupBy(records, ([row]) =>
      row.text("values") ? row.text("templateId") || row.text("template") || row.text("name") : row,
    );
    return { kind: "products", items: [...groups.values()].map(readProduct) };
  },
};
