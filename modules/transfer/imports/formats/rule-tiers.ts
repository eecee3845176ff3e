import { groupBy } from "@/platform/values/collections";
import { type Decimal, decimal } from "@/platform/numbers/decimal";
import type { FileRule } from "../types";
import type { RuleRow } from "./pricelist-headings";

export interface ReadRule {
  row: RuleRow;
  rule: FileRule;
}

function figure({ rule }: ReadRule, name: string): Decimal {
  return decimal((rule.fields[name] as string | null | undefined) ?? "0");
}

/** The lower, the better for the buyer. Only rules of one computation compare. */
function dearness(tier: ReadRule): Decimal {
  const { compute } = tier.rule.fields;
  if (compute === "fixed") return figure(tier, "fixedPrice");
  return figure(tier, compute === "percentage" ? "percent" : "discount").negated();
}

/** Tiers that say only "up to" each begin where the one below ends. */
function fillFloors(tiers: ReadRule[]): void {
  const end = (tier: ReadRule): number => figure(tier, "maxQuantity").toNumber() || Infinity;
  const sorted = tiers.toSorted((a, b) => end(a) - end(b));
  for (const [index, tier] of sorted.entries()) {
    const below = sorted[index - 1];
    if (below && end(below) < end(tier))
      tier.rule.fields.minQuantity = figure(below, "maxQuantity").plus(1).toFixed();
  }
}

/** A better price with a blank floor would reach every quantity. */
function checkBlankFloors(tiers: ReadRule[]): void {
  for (const alike of groupBy(tiers, ({ rule }) => rule.fields.compute).values()) {
    const [dearest] = alike
      .filter(({ row }) => row.text("minQuantity"))
      .sort((a, b) => dearness(b).cmp(dearness(a)));
    for (const tier of alike)
      if (dearest && tier.row.text("minQuantity") === "" && dearness(tier).lt(dearness(dearest)))
        tier.row.errors.push(tier.row.problem("minQuantity", "TIER_WITHOUT_FLOOR"));
  }
}

/** Of two tiers with one floor the later would win, which only an export can be trusted to mean. */
function checkRivals(tiers: ReadRule[]): void {
  for (const [first, ...others] of groupBy(tiers, (tier) => figure(tier, "minQuantity").toFixed()).values())
    for (const { row, rule } of others)
      if (
        first &&
        row.errors.length === 0 &&
        JSON.stringify(rule.fields) !== JSON.stringify(first.rule.fields)
      )
        row.errors.push({ code: "TIER_REPEATS", row: rule.row, params: { first: first.rule.row } });
}

/** Completes and checks each ladder: the rules for the same goods on the same days. */
export function settleTiers(rules: ReadRule[]): void {
  const ladders = groupBy(rules, ({ rule: { category, product, fields } }) =>
    JSON.stringify([category, product, fields.startsAt, fields.endsAt]),
  );
  for (const tiers of ladders.values()) {
    const isExport = tiers.some(({ row }) => row.heading("compute"));
    if (!isExport && tiers.every(({ row }) => !row.heading("minQuantity"))) fillFloors(tiers);
    checkBlankFloors(tiers);
    if (!isExport) checkRivals(tiers);
  }
}
