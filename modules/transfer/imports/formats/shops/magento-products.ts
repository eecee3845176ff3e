import { MAX_OLD_NAMES } from "@/modules/goods/catalog/limits";
import { at, distinct, groupBy } from "@/platform/values/collections";
import type { FileFormat } from "../../file-format";
import type { FileProduct, FileTax } from "../../types";
import { oldSlug } from "../headings";
import { allOn, draftIfBlank } from "./availability";
import { shareLimits } from "./limits";
import { BRAND_CODES, describing, readPairs, readVariations } from "./magento-attributes";
import { MAGENTO_HEADINGS, type MagentoField, type MagentoRow } from "./magento-headings";
import { isEnabled, readLimits, readVariant } from "./magento-variants";
import { shopFormat, warnIfSet } from "./shop-format";
import { attributesFrom, deepest, joinDescriptions, listIn, pictureUrls, withoutAltTexts } from "./texts";
import { WEIGHT_FIELDS } from "./weight";

interface Child {
  row: MagentoRow;
  options: Record<string, string>;
}

/** Magento writes visibility in the administrator's language. Each visible kind names the catalogue or the search. */
const VISIBLE = /^[234]$|[ck]at[aá]log|search|suche|recherche|b[uú]s(queda|ca)|zoek|ricerca|pesquisa/i;

const typeOf = (row: MagentoRow): string => row.text("type")?.toLowerCase() ?? "";
const skuKey = (sku: string | undefined): string => sku?.toLowerCase() ?? "";

function isVisible(row: MagentoRow): boolean | undefined {
  const visibility = row.text("visibility");
  return visibility ? VISIBLE.test(visibility) : undefined;
}

/** Files made by hand often name a store view on a product's only row. Exports put no categories or websites on such rows. */
function isWhole(row: MagentoRow): boolean {
  const isMainView = row.text("storeView") === "default" && row.text("price");
  return Boolean(row.text("name") && (isMainView || row.text("categoryId") || row.text("websites")));
}

/** A product's default row. The others hold what one store view changes, and their blanks mean "as the default". */
function defaultRow(rows: MagentoRow[]): MagentoRow[] {
  const main = rows.find((row) => /^(admin)?$/i.test(row.text("storeView") ?? "")) ?? rows.find(isWhole);
  for (const row of rows.filter((other) => other !== main)) {
    if (row.text("storeView")) row.warnings.push(row.problem("storeView", "STORE_VIEW_SKIPPED"));
    else if (row.text("name") || row.text("price"))
      row.warnings.push({
        code: "ROW_REPEATS",
        row: row.row.number,
        field: "sku",
        params: { first: main?.row.number ?? 0 },
      });
  }
  return main ? [main] : [];
}

/** Each path begins with a root category that buyers never see. A comma before a space is part of a name. */
function readCategories(row: MagentoRow): string[][] | undefined {
  return listIn(row.text("categoryId"), /,(?! )|, (?=Default Category)/)?.map((path) =>
    path
      .split(/(?<!\\)\//)
      .slice(1)
      .map((name) => name.replaceAll("\\/", "/").trim())
      .filter(Boolean),
  );
}

/** The product's own address, the one under each category, and those of children that had a page. */
function readOldPaths(main: MagentoRow, children: Child[]): string[] {
  const keyOf = (row: MagentoRow): string => row.text("urlKey") || oldSlug(row.text("name") ?? "");
  const key = keyOf(main);
  if (!key) return [];
  const paths = [
    key,
    ...children.filter(({ row }) => isVisible(row)).map(({ row }) => keyOf(row)),
    ...(readCategories(main) ?? []).map((names) => [...names.map(oldSlug), key].join("/")),
  ];
  return distinct(paths.map((path) => `/${path.replace(/\.html$/, "")}.html`)).slice(0, MAX_OLD_NAMES);
}

function readImages(row: MagentoRow): FileProduct["images"] {
  const hidden = [...(listIn(row.text("hiddenImages"), ",") ?? []), "no_selection"];
  const urlsIn = (field: MagentoField): string[] =>
    pictureUrls(
      row,
      field,
      listIn(row.text(field), /,\s*(?=\/|https?:)/)?.filter((path) => !hidden.includes(path)) ?? [],
    );
  return withoutAltTexts([...urlsIn("image"), ...urlsIn("images")]);
}

/** "Taxable Goods" is Magento's default class, and stands for the shop's default taxes. */
function readTaxes(row: MagentoRow): FileTax[] | undefined {
  const name = row.text("taxClass");
  if (!name || /^taxable goods$/i.test(name)) return undefined;
  return /^(none|0)$/i.test(name) ? [] : [{ name }];
}

function readAttributes(row: MagentoRow, children: Child[]): FileProduct["attributes"] {
  if (row.text("attributes") === undefined) return undefined;
  const options = Object.keys(children[0]?.options ?? {});
  const pairs = describing(readPairs(row.text("attributes"))).filter(([name]) => !options.includes(name));
  return attributesFrom([...pairs, ["Country of manufacture", row.text("origin") ?? ""]]);
}

function readProduct(main: MagentoRow, children: Child[]): FileProduct {
  const isSet = ["grouped", "bundle", "giftcard"].includes(typeOf(main));
  const isParent = typeOf(main) === "configurable" || children.length > 0;
  const isUnsold = isSet || (isParent && children.length === 0);
  if (isUnsold) main.warnings.push(main.problem("type", "KEPT_AS_DRAFT"));
  warnIfSet(main, "customOptions");
  const sold: { row: MagentoRow; options?: Record<string, string> }[] =
    isSet || isParent ? children : [{ row: main }];
  const limits = shareLimits(sold.map(({ row }) => readLimits(row, main)));
  const attributes = readPairs(main.text("attributes"));
  const product = {
    row: main.row.number,
    externalIds: isSet || isParent ? [`magento-sku:${main.code("sku")}`] : [],
    oldPaths: readOldPaths(main, children),
    fields: {
      name: main.text("name") || undefined,
      description: joinDescriptions(main.text("summary"), main.text("description")),
      brand: BRAND_CODES.flatMap((code) => attributes.get(code) ?? [])[0],
      seoTitle: main.text("seoTitle"),
      seoDescription: main.text("seoDescription"),
      published: isUnsold ? undefined : allOn(isEnabled(main), isVisible(main)),
      needsDelivery: typeOf(main)
        ? isUnsold || !sold.every(({ row }) => ["virtual", "downloadable"].includes(typeOf(row)))
        : undefined,
      quantityRule: limits.product,
    },
    defaults: isUnsold
      ? { published: false, listPrice: main.number("price") ?? "0" }
      : draftIfBlank(main, "published"),
    category: deepest(readCategories(main)),
    attributes: readAttributes(main, children),
    taxes: readTaxes(sold.find(({ row }) => row.text("taxClass"))?.row ?? main),
    variants: sold.map(({ row, options }, index) => {
      const variant = readVariant(row, options);
      return { ...variant, fields: { ...variant.fields, quantityRule: at(limits.variants, index) } };
    }),
    images: readImages(main),
  };
  return { ...product, errors: [main, ...children.map(({ row }) => row)].flatMap((row) => row.errors) };
}

/** Takes a product's children from `free`. A child of two products goes to the first, or its stock would count twice. */
function claimChildren(parent: MagentoRow, free: Map<string, MagentoRow>): Child[] {
  const variations = readVariations(parent.text("variations"), parent.text("variationLabels"));
  return [...variations].flatMap(([sku, options]) => {
    const row = free.get(skuKey(sku));
    free.delete(skuKey(sku));
    if (!row)
      parent.warnings.push({
        ...parent.problem("variations", "VARIANT_NOT_IN_FILE"),
        params: { value: sku },
      });
    return row ? [{ row, options }] : [];
  });
}

export const magentoProducts: FileFormat<MagentoField> = shopFormat<MagentoField>({
  name: "magento",
  source: "Magento",
  kind: "products",
  headings: MAGENTO_HEADINGS,
  recognises: (has) =>
    has("sku") && (["storeView", "attributeSet", "published", "websites", "variations"] as const).some(has),
  numbers: ["price", "cost", "salePrice", "compareAtPrice", "stock", "min", "max", "step", ...WEIGHT_FIELDS],
  ignores:
    /^((created|updated)_at|use_config_|new_|custom_design|notify_|is_|display_|msrp_display|bundle_|map_enabled|website_id|deferred_|\w+_position)/i,
  dates: ["saleStart", "saleEnd"],
  read(rows) {
    const bySku = groupBy(rows, (row) => skuKey(row.text("sku")));
    // A row with no SKU and no name carries more pictures or options for the one above.
    const errors = (bySku.get("") ?? [])
      .filter((row) => row.text("name") && !row.text("storeView"))
      .map((row) => row.problem("sku", "REQUIRED"));
    bySku.delete("");
    const mains = [...bySku.values()].flatMap(defaultRow);
    const isParent = (row: MagentoRow): boolean => Boolean(row.text("variations"));
    const free = new Map(mains.filter((row) => !isParent(row)).map((row) => [skuKey(row.code("sku")), row]));
    const families = new Map(mains.filter(isParent).map((row) => [row, claimChildren(row, free)]));
    const claimed = new Set([...families.values()].flat().map(({ row }) => row));
    const items = mains
      .filter((row) => !claimed.has(row))
      .map((row) => readProduct(row, families.get(row) ?? []));
    return { kind: "products", items, errors };
  },
});
