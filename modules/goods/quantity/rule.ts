import { decimal, decimalText, type Decimal, type DecimalSource } from "@/platform/numbers/decimal";

export type CountBy = "variant" | "product";

/** Anything larger is taken for a typing mistake. */
export const MAX_QUANTITY = "10000000";
export const QUANTITY_DECIMALS = 3;

/** A rule with every field settled. */
export interface QuantityRule {
  min: Decimal;
  step: Decimal;
  max: Decimal | null;
  countBy: CountBy;
}

export interface RuleText {
  min: string;
  step: string;
  max: string | null;
  countBy: CountBy;
}

/** What one variant, product or category sets. A maximum of 0 lifts an inherited one. */
export interface OwnRule {
  min?: DecimalSource | null;
  step?: DecimalSource | null;
  max?: DecimalSource | null;
  countBy?: CountBy | null;
}

/** Takes each field from the first source that sets it, so pass the nearest first. */
export function resolveRule(...sources: OwnRule[]): QuantityRule {
  const nearest = <Field extends keyof OwnRule>(field: Field): OwnRule[Field] =>
    sources.find((source) => source[field] != null)?.[field];
  const min = decimal(nearest("min") ?? 1);
  const max = decimal(nearest("max") ?? 0);
  return {
    min,
    step: decimal(nearest("step") ?? min),
    max: max.isZero() ? null : max,
    countBy: nearest("countBy") ?? "variant",
  };
}

export function ruleText({ min, step, max, countBy }: QuantityRule): RuleText {
  return { min: decimalText(min), step: decimalText(step), max: decimalText(max), countBy };
}
