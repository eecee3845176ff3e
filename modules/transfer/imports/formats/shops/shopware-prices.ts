import { at, groupBy } from "@/platform/values/collections";
import type { FileFormat } from "../../file-format";
import type { RowReader } from "../../row-reader";
import type { FileProduct, FileSpecialPrice } from "../../types";
import { requiredPrice, unlessZero } from "./amounts";
import { shopFormat } from "./shop-format";
import { priceFieldOf, roundedPrice, shopwareId } from "./shopware-products";

const HEADINGS = {
  productId: ["product_id"],
  ruleId: ["rule_id"],
  ruleName: ["rule_name"],
  netPrice: ["price_net"],
  grossPrice: ["price_gross"],
  minQuantity: ["quantity_start"],
  maxQuantity: ["quantity_end"],
};

type Field = keyof typeof HEADINGS;
type Row = RowReader<Field>;

/** The file does not say whom a rule is for, so each gets a pricelist that nobody has until staff assign it. */
function pricelistOf(row: Row): string {
  const name = row.text("ruleName") || `Shopware rule ${row.text("ruleId")?.slice(-8)}`;
  row.warnings.push({
    ...row.problem("ruleId", "GROUP_NAME_ASSUMED"),
    params: { value: row.text("ruleId") ?? "", name },
  });
  return name;
}

function readPrice(row: Row): FileSpecialPrice {
  for (const field of ["productId", "ruleId", "minQuantity"] as const) {
    if (!row.text(field)) row.errors.push(row.problem(field, "REQUIRED"));
  }
  return {
    row: row.row.number,
    pricelist: pricelistOf(row),
    minQuantity: row.number("minQuantity") ?? undefined,
    maxQuantity: unlessZero(row.number("maxQuantity")) ?? undefined,
    fixedPrice: roundedPrice(requiredPrice(row, priceFieldOf(row))),
  };
}

function readProduct([id, rows]: [string, Row[]]): FileProduct {
  const row = at(rows, 0).row.number;
  return {
    row,
    externalIds: [shopwareId(id)],
    oldPaths: [],
    fields: {},
    variants: [{ row, fields: {}, specialPrices: rows.map(readPrice) }],
    images: [],
    errors: rows.flatMap(({ errors }) => errors),
  };
}

/** The advanced prices of products that are in the shop already. */
export const shopwarePrices: FileFormat<Field> = shopFormat<Field>({
  name: "shopware-prices",
  source: "Shopware",
  kind: "products",
  headings: HEADINGS,
  recognises: (has) =>
    has("productId") && has("ruleId") && has("minQuantity") && (has("netPrice") || has("grossPrice")),
  numbers: ["netPrice", "grossPrice", "minQuantity", "maxQuantity"],
  read: (rows) => ({
    kind: "products",
    items: [...groupBy(rows, (row) => row.text("productId") ?? "")].map(readProduct),
  }),
});
