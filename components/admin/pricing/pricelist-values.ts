import type { PricelistFields, PricelistRecord } from "@/modules/goods/pricing/pricelists";
import type { RuleDraft } from "@/modules/goods/pricing/rule-record";
import { RULE_NUMBERS } from "@/modules/goods/pricing/types";
import { changesBetween } from "../form/paths";

export type RuleValues = RuleDraft & { id?: number };

export interface PricelistValues extends PricelistFields {
  rules: RuleValues[];
}

export const NEW_RULE: RuleValues = {
  appliesTo: "all",
  categoryId: null,
  productId: null,
  variantId: null,
  startsAt: null,
  endsAt: null,
  compute: "percentage",
  base: "listPrice",
  basePricelistId: null,
  ...(Object.fromEntries(RULE_NUMBERS.map((field) => [field, ""])) as Record<
    (typeof RULE_NUMBERS)[number],
    string
  >),
};

/** The number that a rule of this kind requires. */
function neededBy({ compute }: RuleValues): string | undefined {
  return { fixed: "fixedPrice", percentage: "percent", formula: undefined }[compute];
}

/** A zero that only means "off" shows as a blank. */
function withBlanks(rule: RuleValues): RuleValues {
  const blanks = RULE_NUMBERS.filter((field) => rule[field] === "0" && field !== neededBy(rule));
  return { ...rule, ...Object.fromEntries(blanks.map((field) => [field, ""])) };
}

export function pricelistValues(record: PricelistRecord | null, shopCurrency: string): PricelistValues {
  const {
    name = "",
    code = null,
    currency = shopCurrency,
    siteId = null,
    selectable = false,
    countries = [],
    rules = [],
  } = record ?? {};
  return { name, code, currency, siteId, selectable, countries, rules: rules.map(withBlanks) };
}

export function pricelistInput(
  { rules, ...fields }: Partial<PricelistValues>,
  before: PricelistValues,
): object {
  const stored = new Map(before.rules.map((rule) => [rule.id, rule]));
  const ruleInput = (rule: RuleValues): object => {
    const old = rule.id ? stored.get(rule.id) : undefined;
    if (old && Object.keys(changesBetween(old, rule)).length === 0) return { id: rule.id };
    const unused = (["fixedPrice", "percent"] as const).filter((field) => field !== neededBy(rule));
    // The form keeps a target that was picked before the scope changed.
    const targets = rule.appliesTo === "all" && { categoryId: null, productId: null, variantId: null };
    return { ...rule, ...targets, ...Object.fromEntries(unused.map((field) => [field, "0"])) };
  };
  return { ...fields, rules: rules?.map(ruleInput) };
}
