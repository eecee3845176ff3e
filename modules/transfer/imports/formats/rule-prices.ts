import { RULE_NUMBERS } from "@/modules/goods/pricing/types";
import { decimal } from "@/platform/numbers/decimal";
import { readRange } from "@/platform/tables/quantity-range";
import type { FileRule } from "../types";
import { headingLookup, inEveryLanguage } from "./headings";
import words from "./odoo-words.json";
import type { RuleField, RuleRow } from "./pricelist-headings";

const value = inEveryLanguage(words.values);

const computationOf = headingLookup({
  fixed: [...value("Fixed Price"), "Fix Price", "fixed"],
  percentage: [...value("Discount"), "percentage", "Percentage (discount)"],
  formula: value("Formula"),
});
const baseOf = headingLookup({
  listPrice: [...value("Sales Price"), "Public Price", "list_price"],
  cost: [...value("Cost"), "standard_price"],
  pricelist: [...value("Other Pricelist"), "pricelist"],
});

export const PRICE_FIELDS: RuleField[] = [
  "compute",
  "fixedPrice",
  "percent",
  "discount",
  "markup",
  "surcharge",
  "basePricelistId",
];

function isSet(number: string | null | undefined): boolean {
  return Boolean(number) && number !== "0";
}

/** For a row that does not say how its price is worked out, which leaves room to mistake it. */
function impliedComputation(row: RuleRow): "fixed" | "percentage" | "formula" {
  const percent = row.percent("percent");
  if (isSet(percent) && isSet(row.number("fixedPrice")))
    row.errors.push(row.problem("percent", "PRICE_AND_PERCENT"));
  if (percent && isSet(percent) && decimal(percent).abs().lt(1) && !row.text("percent")?.includes("%"))
    row.errors.push(row.problem("percent", "PERCENT_OR_FRACTION"));
  if (percent?.startsWith("-")) row.errors.push(row.problem("percent", "NEGATIVE_DISCOUNT"));
  if (isSet(percent)) return "percentage";
  return row.text("fixedPrice") ? "fixed" : percent ? "percentage" : "formula";
}

/** A rule's quantities, dates and price. */
export function readTerms(row: RuleRow): FileRule["fields"] {
  const compute = row.choice("compute", computationOf) ?? impliedComputation(row);
  const needed = compute === "percentage" ? "percent" : "fixedPrice";
  if (compute === "formula" ? !PRICE_FIELDS.some((field) => row.text(field)) : row.text(needed) === "")
    row.errors.push(row.problem(row.heading(needed) ? needed : "percent", "REQUIRED"));
  const range = readRange(row.text("minQuantity") ?? "");
  const numberOf = (field: RuleField): string | null | undefined => {
    if (range && field === "minQuantity") return range.from ?? "0";
    return field === "percent" || field === "discount" ? row.percent(field) : row.number(field);
  };
  const markup = row.percent("markup");
  return {
    ...Object.fromEntries(
      RULE_NUMBERS.map((field) => [field, row.text(field) === "" ? "0" : numberOf(field)]),
    ),
    ...(range?.to && !row.text("maxQuantity") && { maxQuantity: range.to }),
    ...(markup && isSet(markup) && { discount: decimal(markup).negated().toFixed() }),
    compute,
    base: row.choice("base", baseOf),
    startsAt: row.instant("startsAt"),
    endsAt: row.instant("endsAt"),
  };
}
