import { z } from "zod";
import { type DecimalSource, decimalText } from "@/platform/numbers/decimal";
import { DECIMAL_META, decimalField, type DecimalField } from "@/platform/input/fields";
import { reject } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { parseQuantity } from "./check";
import { validTotals } from "./range";
import { type CountBy, MAX_QUANTITY, QUANTITY_DECIMALS, type QuantityRule, ruleText } from "./rule";

/** A quantity that someone asks for. The rule judges it afterwards, so any number of decimals will do. */
export const askedQuantity: DecimalField = z
  .custom<string | number>()
  .transform((input, context) => {
    return (
      parseQuantity(input)?.toFixed() ?? reject(context, "INVALID_QUANTITY", { max: Number(MAX_QUANTITY) })
    );
  })
  .meta(DECIMAL_META);

export const quantityBound: DecimalField = decimalField({
  min: "0",
  max: MAX_QUANTITY,
  places: QUANTITY_DECIMALS,
});

const positiveBound = decimalField({ min: "0.001", max: MAX_QUANTITY, places: QUANTITY_DECIMALS });

/** The limits that one record sets itself. Null inherits. */
export interface OwnLimits {
  min: string | null;
  step: string | null;
  max: string | null;
}

export interface OwnRuleText extends OwnLimits {
  countBy: CountBy | null;
}

export const NO_LIMITS: OwnLimits = { min: null, step: null, max: null };
export const NO_RULE: OwnRuleText = { ...NO_LIMITS, countBy: null };

const blankAsNull = (field: DecimalField) =>
  z.preprocess((value) => (value === "" ? null : value), field.nullish());

const limits = {
  min: blankAsNull(positiveBound),
  step: blankAsNull(positiveBound),
  max: blankAsNull(quantityBound),
};

export const limitsInput: z.ZodType<Partial<OwnLimits>> = z
  .strictObject(limits)
  .nullable()
  .transform((given) => given ?? NO_LIMITS);

export const ruleInput: z.ZodType<Partial<OwnRuleText>> = z
  .strictObject({ ...limits, countBy: z.enum(["variant", "product"]).nullish() })
  .nullable()
  .transform((given) => given ?? NO_RULE);

export interface LimitColumns<Value = DecimalSource> {
  minQuantity: Value | null;
  stepQuantity: Value | null;
  maxQuantity: Value | null;
}

export function limitsFromRow(row: LimitColumns): OwnLimits {
  return {
    min: decimalText(row.minQuantity),
    step: decimalText(row.stepQuantity),
    max: decimalText(row.maxQuantity),
  };
}

export function ruleFromRow(row: LimitColumns & { countBy: CountBy | null }): OwnRuleText {
  return { ...limitsFromRow(row), countBy: row.countBy };
}

export function limitsToRow({ min, step, max }: OwnLimits): LimitColumns<string> {
  return { minQuantity: min, stepQuantity: step, maxQuantity: max };
}

/** `owner` names the record whose rule it is, since a category's change can break a product below it. */
export function refuseEmptyRule(rule: QuantityRule, field: string, owner: string): void {
  if (validTotals(rule)) return;
  const { min, step, max } = ruleText(rule);
  refuse("QUANTITY_RULE_EMPTY", field, { name: owner, min, step, max: max ?? MAX_QUANTITY });
}
