import type { Term } from "@/platform/tables/vocabulary";
import type { RowReader } from "../row-reader";
import { inEveryLanguage, nested } from "./headings";
import words from "./odoo-words.json";

/** The first heading is the one that exports write. */
export const PRICELIST_HEADINGS = {
  externalId: ["External ID"],
  name: ["Pricelist"],
  code: ["Code", "Pricelist code", "Promo code"],
  currency: ["Currency"],
  selectable: ["Selectable"],
  countries: ["Countries"],
  appliesTo: ["Applies to", "Apply on", "Scope"],
  categoryId: ["Category"],
  productExternalId: ["Product ID"],
  productId: ["Product"],
  sku: ["SKU"],
  variantId: ["Variant"],
  minQuantity: ["Minimum quantity"],
  maxQuantity: ["Maximum quantity"],
  startsAt: ["Starts"],
  endsAt: ["Ends"],
  compute: ["Computation"],
  fixedPrice: ["Fixed price"],
  percent: ["Percent off"],
  base: ["Based on"],
  basePricelistId: ["Base pricelist"],
  discount: ["Formula discount"],
  round: ["Rounding"],
  surcharge: ["Surcharge"],
  minMargin: ["Minimum margin"],
  maxMargin: ["Maximum margin"],
};

export type PricelistField = keyof typeof PRICELIST_HEADINGS;
export type RuleField = PricelistField | "markup";
export type RuleRow = RowReader<RuleField>;

export const PRICELIST_TERMS: Partial<Record<Term, RuleField>> = {
  pricelist: "name",
  currency: "currency",
  category: "categoryId",
  name: "productId",
  sku: "sku",
  minimum: "minQuantity",
  floor: "minQuantity",
  quantity: "minQuantity",
  maximum: "maxQuantity",
  ceiling: "maxQuantity",
  startsAt: "startsAt",
  endsAt: "endsAt",
  price: "fixedPrice",
  percentOff: "percent",
};

const said = inEveryLanguage(words.pricelist);
const ID = [...inEveryLanguage(words.product)("External ID"), "id"];
const inRule = (...children: string[]): string[] =>
  nested([...said("Pricelist Rules"), "Pricelist Items", "item_ids"], children);

export const odooHeadings = (): Partial<Record<RuleField, string[]>> => ({
  externalId: ID,
  name: [...said("Pricelist Name"), "name"],
  code: [...said("E-commerce Promotional Code"), "code"],
  currency: [...said("Currency"), "currency_id"],
  selectable: ["selectable"],
  appliesTo: inRule(...said("Apply On"), "applied_on"),
  categoryId: inRule(...said("Product Category"), "Category", "categ_id"),
  productExternalId: inRule(...nested([...said("Product"), "product_tmpl_id"], ID)),
  productId: inRule(...said("Product"), "product_tmpl_id"),
  variantId: inRule(...said("Product Variant"), "Variant", "product_id"),
  minQuantity: inRule(...said("Min. Quantity"), "min_quantity"),
  maxQuantity: inRule("Max. Quantity", "max_quantity"),
  startsAt: inRule(...said("Start Date"), "date_start"),
  endsAt: inRule(...said("End Date"), "date_end"),
  compute: inRule(...said("Compute Price"), "compute_price"),
  fixedPrice: inRule(...said("Fixed Price"), "fixed_price"),
  percent: inRule(...said("Percentage Price"), "percent_price"),
  base: inRule(...said("Based on"), "base"),
  basePricelistId: inRule(...said("Other Pricelist"), "base_pricelist_id"),
  discount: inRule(...said("Price Discount"), "price_discount"),
  markup: inRule(...said("Markup"), "price_markup"),
  round: inRule(...said("Price Rounding"), "price_round"),
  surcharge: inRule(...said("Price Surcharge"), "Extra Fee", "price_surcharge"),
  minMargin: inRule(...said("Min. Price Margin"), "price_min_margin"),
  maxMargin: inRule(...said("Max. Price Margin"), "price_max_margin"),
});
