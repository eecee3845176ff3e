import { at, groupBy } from "@/platform/values/collections";
import type { FileFormat } from "../../file-format";
import type { RowReader } from "../../row-reader";
import type { FileProduct, FileSpecialPrice } from "../../types";
import { shopFormat } from "./shop-format";

const HEADINGS = {
  sku: ["sku"],
  website: ["tier_price_website"],
  group: ["tier_price_customer_group"],
  minQuantity: ["tier_price_qty"],
  price: ["tier_price"],
  valueType: ["tier_price_value_type"],
};

type Field = keyof typeof HEADINGS;
type Row = RowReader<Field>;

const EVERY_WEBSITE = /^(all websites\b.*)?$/i;
const IS_PERCENT = { fixed: false, discount: true, percent: true };

/** "All Websites [EUR]" names the price's currency. Reading the two together checks it against the shop's. */
function readFixedPrice(row: Row): string | undefined {
  const price = row.number("price");
  const currency = /\[([A-Z]{3})\]$/.exec(row.text("website") ?? "")?.[1];
  return (price && currency ? row.part("price", `${currency} ${price}`).number("price") : price) ?? undefined;
}

function readTier(row: Row): FileSpecialPrice {
  // A blank group or quantity would give the price to buyers who never had it.
  for (const field of ["group", "minQuantity", "price", "valueType"] as const) {
    if (row.text(field) === "") row.errors.push(row.problem(field, "REQUIRED"));
  }
  const group = row.text("group");
  const isPercent = row.boolean("valueType", IS_PERCENT);
  return {
    row: row.row.number,
    pricelist: /^all groups$/i.test(group ?? "") ? undefined : group,
    minQuantity: row.number("minQuantity") ?? undefined,
    fixedPrice: isPercent ? undefined : readFixedPrice(row),
    percent: isPercent ? (row.percent("price") ?? undefined) : undefined,
  };
}

function readProduct(rows: Row[], website: string | undefined): FileProduct {
  const first = at(rows, 0);
  const tiers = rows.filter((row) => row.text("price") || row.text("minQuantity"));
  const specialPrices = tiers.flatMap((row) => {
    const isOtherWebsite = !EVERY_WEBSITE.test(row.text("website") ?? "") && row.text("website") !== website;
    const isForGuests = /^not logged in$/i.test(row.text("group") ?? "");
    if (!isOtherWebsite && !isForGuests) return [readTier(row)];
    row.warnings.push(row.problem(isForGuests ? "group" : "website", "PRICE_RULE_SKIPPED"));
    return [];
  });
  return {
    row: first.row.number,
    externalIds: [],
    oldPaths: [],
    fields: {},
    variants: [{ row: first.row.number, fields: { sku: first.code("sku") }, specialPrices }],
    images: [],
    errors: rows.flatMap((row) => row.errors),
  };
}

/** The Advanced Pricing export: tier prices for products that are in the shop already. */
export const magentoTiers: FileFormat<Field> = shopFormat<Field>({
  name: "magento-tiers",
  source: "Magento",
  kind: "products",
  headings: HEADINGS,
  recognises: (has) => (["sku", "group", "minQuantity", "price"] as const).every(has),
  numbers: ["minQuantity", "price"],
  read(rows) {
    // Websites may differ in currency, so only one is read: Magento's main one, or else the first.
    const websites = rows.map((row) => row.text("website") ?? "").filter((name) => !EVERY_WEBSITE.test(name));
    const website = websites.includes("base") ? "base" : websites[0];
    const bySku = groupBy(rows, (row) => row.text("sku"));
    return { kind: "products", items: [...bySku.values()].map((group) => readProduct(group, website)) };
  },
});
