import { pictureUrl } from "@/modules/base/media/picture";
import { fullName } from "@/modules/storefront/offers/sellable";
import {
  loadPricedProducts,
  type PricedProducts,
  type PricedProduct,
  type PricedVariant,
} from "@/modules/storefront/browsing/priced-products";
import type { Visit } from "@/modules/storefront/visits/visit";
import { currencyOf } from "@/modules/goods/pricing/engine";
import { originOf } from "@/modules/base/sites/shop";
import { inBatches } from "@/platform/db/batches";
import { escapeXml, plainText } from "@/platform/text/html";
import { translated } from "@/platform/language/languages";
import { moneyText } from "@/platform/numbers/money";
import { absoluteUrl } from "./alternates";

const MEASURES: Record<string, string> = { metre: "m", kilogram: "kg", litre: "l" };
const OPTIONS: Record<string, string> = {
  color: "color",
  colour: "color",
  size: "size",
  material: "material",
  pattern: "pattern",
};

function elements(fields: Record<string, string | number | false | null | undefined>): string {
  return Object.entries(fields)
    .map(([name, value]) => (value ? `<${name}>${escapeXml(String(value))}</${name}>` : ""))
    .join("");
}

/** The options that Google has a field for, such as colour and size. */
function optionFields(names: string[], values: string[]): Record<string, string | undefined> {
  const fields: Record<string, string | undefined> = {};
  for (const [index, name] of names.entries()) {
    const key = name.toLowerCase();
    if (Object.hasOwn(OPTIONS, key)) fields[`g:${OPTIONS[key]}`] = values[index];
  }
  return fields;
}

function itemXml(
  visit: Visit,
  { book, tree }: PricedProducts,
  { product, variants }: PricedProduct,
  { item, ladder, isAvailable, smallestTotal }: PricedVariant,
): string {
  const [first] = ladder;
  if (!first || !smallestTotal) return "";
  const currency = currencyOf(book);
  const measure = MEASURES[item.unit] ?? "ct";
  const { site, language } = visit;
  const barcode = product.variants.find(({ id }) => id === item.variantId)?.barcode ?? "";
  const gtin = /^(\d{8}|\d{12,14})$/.test(barcode) && barcode;
  const isPack = !first.from.eq(1);
  return `<item>${elements({
    "g:id": item.variantId,
    title: [...fullName(item)].slice(0, 150).join(""),
    description:
      [...plainText(translated(product, "description", language))].slice(0, 5000).join("") || item.name,
    link: absoluteUrl(
      site,
      language,
      variants.length > 1 ? `${item.url}?variant=${item.variantId}` : item.url,
    ),
    "g:image_link": item.picture && originOf(site) + pictureUrl(item.picture, 1600),
    "g:availability": isAvailable ? "in_stock" : "out_of_stock",
    // Google wants the price of the least that can be bought, not of one unit.
    "g:price": `${moneyText(smallestTotal, currency)} ${currency.code}`,
    "g:unit_pricing_measure": isPack && `${first.from.toFixed()} ${measure}`,
    "g:unit_pricing_base_measure": isPack && `1 ${measure}`,
    "g:condition": "new",
    "g:brand": product.brand,
    "g:gtin": gtin,
    "g:identifier_exists": !gtin && "no",
    "g:item_group_id": variants.length > 1 && `p${product.id}`,
    "g:product_type": tree
      .lineage(product.categoryId)
      .reverse()
      .map((category) => translated(category, "name", language))
      .join(" > "),
    ...optionFields(product.optionNames, item.optionValues),
  })}</item>\n`;
}

/** Google Merchant Center's RSS, an item for each variant that has a price. Give it a guest's visit. */
export async function* merchantFeed(visit: Visit): AsyncGenerator<string> {
  const { site, language } = visit;
  const about = {
    title: site.name,
    link: absoluteUrl(site, language, "/"),
    description: translated(site, "tagline", language) || site.name,
  };
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<rss version="2.0" xmlns:g="http://base.google.com/ns/1.0"><channel>${elements(about)}\n`;
  const batches = inBatches(200, async (batch) => {
    const priced = await loadPricedProducts(visit, batch);
    return priced.products.map((one) => ({
      id: one.product.id,
      xml: one.variants.map((variant) => itemXml(visit, priced, one, variant)).join(""),
    }));
  });
  for await (const products of batches) yield products.map(({ xml }) => xml).join("");
  yield "</channel></rss>\n";
}
