import { at, groupBy } from "@/platform/values/collections";
import type { FileFormat } from "../../file-format";
import type { RowReader } from "../../row-reader";
import type { FileProduct, FileVariant } from "../../types";
import { externalIdOf } from "../headings";
import { noneIfBlank } from "./availability";
import { quantityLimits } from "./limits";
import { readImageUrls, readSharedFields, referenceId, SHARED_HEADINGS } from "./prestashop-cells";
import { shopFormat, warnIfSet } from "./shop-format";

const HEADINGS = {
  ...SHARED_HEADINGS,
  productReference: ["Product Reference"],
  optionNames: ["Attribute (Name:Type:Position)"],
  optionValues: ["Value (Value:Position)"],
  priceImpact: ["Impact on price"],
  weightImpact: ["Impact on weight"],
};

type Field = keyof typeof HEADINGS;
type Row = RowReader<Field>;

/** Reads "Color:color:0, Size:select:1" with "Blue:0, 1,5 l:1". */
function readOptions(row: Row): Record<string, string> {
  const names = (row.text("optionNames") ?? "").split(",").map((entry) => entry.split(":")[0]?.trim() ?? "");
  const text = row.text("optionValues") ?? "";
  const values = text
    .split(/:\d+$/.test(text) ? /(?<=:\d{1,5})\s*,/ : ",")
    .map((entry) => entry.replace(/:\d+$/, "").trim());
  if (names.length !== values.length || [...names, ...values].includes(""))
    row.errors.push(row.problem("optionValues", "CELL_NOT_UNDERSTOOD"));
  return Object.fromEntries(names.map((name, index) => [name, values[index] ?? ""]));
}

function readVariant(row: Row): FileVariant {
  const impact = row.number("priceImpact");
  row.warnings.push(row.problem("priceImpact", "PRICE_IMPACT_ADDED"));
  warnIfSet(row, "ecotax", "weightImpact");
  const min = row.number("min");
  return {
    row: row.row.number,
    imageUrl: readImageUrls(row)[0],
    priceImpact: impact ?? undefined,
    startingStock: noneIfBlank(row),
    fields: {
      ...readSharedFields(row),
      options: readOptions(row),
      // A combination's minimum replaces the product's, even where it is one.
      quantityRule: min === "1" ? { min, step: null } : quantityLimits({ min }),
    },
  };
}

function productIdOf(row: Row): string | undefined {
  const reference = row.code("productReference");
  return externalIdOf("prestashop", row.whole("id"))[0] ?? (reference ? referenceId(reference) : undefined);
}

function readProduct([externalId, rows]: [string | undefined, Row[]]): FileProduct {
  const variants = rows.map(readVariant);
  return {
    row: at(rows, 0).row.number,
    externalIds: externalId ? [externalId] : [],
    oldPaths: [],
    fields: {},
    variants,
    images: [],
    errors: externalId ? rows.flatMap((row) => row.errors) : rows.map((row) => row.problem("id", "REQUIRED")),
  };
}

/** The variants of products that are in the shop already. */
export const prestashopCombinations: FileFormat<Field> = shopFormat<Field>({
  name: "prestashop-combinations",
  source: "PrestaShop",
  kind: "products",
  headings: HEADINGS,
  recognises: (has) => has("optionNames") && has("optionValues"),
  ignores: /low stock|position|stock manag|depends on/i,
  numbers: ["cost", "priceImpact", "stock", "min"],
  read: (rows) => ({ kind: "products", items: [...groupBy(rows, productIdOf)].map(readProduct) }),
});
