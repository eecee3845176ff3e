import type { Row } from "@/platform/db/client";
import { decimal, decimalText, type DecimalSource } from "@/platform/numbers/decimal";
import { RULE_NUMBERS, type PriceRule, type RuleKind, type RuleNumber } from "./types";

/** A rule as plain JSON, for the API and forms, and for the copy that an order keeps. */
export interface RuleDraft extends RuleKind, Record<RuleNumber, string> {
  startsAt: string | null;
  endsAt: string | null;
}

export interface RuleRecord extends RuleDraft {
  id: number;
}

export function mapRuleNumbers<Value>(
  rule: Record<RuleNumber, DecimalSource>,
  convert: (value: DecimalSource) => Value,
): Record<RuleNumber, Value> {
  return Object.fromEntries(RULE_NUMBERS.map((name) => [name, convert(rule[name])])) as Record<
    RuleNumber,
    Value
  >;
}

export function toPriceRule({ pricelistId, importedAs, ...row }: Row.PriceRule): PriceRule {
  return { ...row, ...mapRuleNumbers(row, decimal) };
}

export function toRuleRecord(rule: PriceRule): RuleRecord {
  return {
    ...rule,
    ...mapRuleNumbers(rule, (value) => decimalText(value)),
    startsAt: rule.startsAt?.toISOString() ?? null,
    endsAt: rule.endsAt?.toISOString() ?? null,
  };
}

export function fromRuleRecord(rule: RuleRecord): PriceRule {
  return {
    ...rule,
    ...mapRuleNumbers(rule, decimal),
    startsAt: rule.startsAt ? new Date(rule.startsAt) : null,
    endsAt: rule.endsAt ? new Date(rule.endsAt) : null,
  };
}
