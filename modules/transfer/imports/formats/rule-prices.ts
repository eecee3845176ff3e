import { RULE_NUMBERS } from "@/modules/goods/pricing/types";
import { groupBy } from "@/platform/values/collections";
import { decimal } from "@/platform/numbers/decimal";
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
  if (isSet(percent)) return "percentage";
  return row.text("fixedPrice") ? "fixed" : percent ? "percentage" : "formula";
}

/** A rule's quantities, dates and price. */
export function readTerms(row: RuleRow): FileRule["fields"] {
  const compute = row.choice("compute", computationOf) ?? impliedComputation(row);
  const needed = compute === "percentage" ? "percent" : "fixedPrice";
  if (compute === "formula" ? !PRICE_FIELDS.some((field) => row.text(field)) : row.text(needed) === "")
    row.errors.push(row.problem(row.heading(needed) ? needed : "percent", "REQUIRED"));
  const numberOf = (field: RuleField): string | null | undefined =>
    field === "percent" || field === "discount" ? row.percent(field) : row.number(field);
  const markup = row.percent("markup");
  return {
    ...Object.fromEntries(
      RULE_NUMBERS.map((field) => [field, row.text(field) === "" ? "0" : numberOf(field)]),
    ),
    ...(markup && isSet(markup) && { discount: decimal(markup).negated().toFixed() }),
    compute,
    base: row.choice("base", baseOf),
    startsAt: row.instant("startsAt"),
    endsAt: row.instant("endsAt"),
  };
}

export interface ReadRule {
  row: RuleRow;
  rule: FileRule;
}

/** The lower, the better for the buyer. Only rules of one computation compare. */
function dearness({ rule: { fields } }: ReadRule): ReturnType<typeof decimal> {
  const figure = (name: string): string => (fields[name] as string | null | undefined) ?? "0";
  if (fields.compute === "fixed") return decimal(figure("fixedPrice"));
  return decimal(figure(fields.compute === "percentage" ? "percent" : "discount")).negated();
}

/** Among tiers of the same goods and dates, a better price with a blank floor would reach every quantity. */
export function checkFloors(rules: ReadRule[]): void {
  const ladders = groupBy(rules, ({ rule: { category, product, fields } }) =>
    JSON.stringify([category, product, fields.compute, fields.startsAt, fields.endsAt]),
  );
  for (const tiers of ladders.values()) {
    const [dearest] = tiers
      .filter(({ row }) => row.text("minQuantity"))
      .sort((a, b) => dearness(b).cmp(dearness(a)));
    for (const tier of tiers)
      if (dearest && tier.row.text("minQuantity") === "" && dearness(tier).lt(dearness(dearest)))
        tier.row.errors.push(tier.row.problem("minQuantity", "TIER_WITHOUT_FLOOR"));
  }
}
