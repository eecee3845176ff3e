import { Environment } from "@marcbachmann/cel-js";
import { parseDecimal } from "@/platform/numbers/decimal";
import { refuse } from "@/platform/errors/refusal";
import { errorMessage } from "@/platform/errors/setup-error";
import { readBoolean } from "@/platform/tables/cells";
import type { ValueKind } from "@/platform/records/kind";
import type { AutomationFields, RuleCondition } from "./shapes";
import { automationOf } from "./subjects";

export type RecordValues = Record<string, unknown>;

export interface Situation {
  old: RecordValues;
  new: RecordValues;
  changed: string[];
  inserting: boolean;
  updating: boolean;
}

const language = new Environment({ limits: { maxAstNodes: 1000, maxDepth: 50 } })
  .registerVariable("old", "map")
  .registerVariable("new", "map")
  .registerVariable("changed", "list")
  .registerVariable("inserting", "bool")
  .registerVariable("updating", "bool");

// A record's numbers are all doubles, and the language would not let `new.cost * 2` mix them with a whole number.
const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};
for (const [sign, work] of Object.entries(ARITHMETIC))
  for (const operands of [`double ${sign} int`, `int ${sign} double`])
    language.registerOperator(`${operands}: double`, (a: number | bigint, b: number | bigint) =>
      work(Number(a), Number(b)),
    );

const broken = (error: unknown): never =>
  refuse("EXPRESSION_BROKEN", "expression", { cause: errorMessage(error).split("\n")[0] ?? "" });

export function checkExpression(expression: string): void {
  const { valid, error, type } = language.check(expression);
  if (!valid) broken(error);
  if (type !== "bool" && type !== "dyn") refuse("EXPRESSION_NOT_A_TEST", "expression");
}

/** What was typed for a field, as that field's kind of value. Blank is no value. */
export function typedValue(
  kind: ValueKind | undefined,
  typed: string,
  path: string,
): string | number | boolean | null {
  if (kind === "flag")
    return readBoolean(typed) ?? refuse("INVALID_CHOICE", path, { choices: ["true", "false"] });
  if (kind !== "number") return typed;
  return typed === "" ? null : (parseDecimal(typed)?.toNumber() ?? refuse("NOT_A_NUMBER", path));
}

function holds(
  { field, operator, value }: RuleCondition,
  kind: ValueKind | undefined,
  situation: Situation,
): boolean {
  if (operator === "changed") return situation.changed.includes(field);
  const now = situation.new[field] ?? null;
  const before = situation.old[field] ?? null;
  const wanted = typedValue(kind, value, "value");
  const folded = (text: unknown): string => String(text ?? "").toLowerCase();
  const isBelow = (amount: unknown): boolean => typeof amount === "number" && amount < Number(wanted);
  const tests = {
    is: folded(now) === folded(wanted),
    isNot: folded(now) !== folded(wanted),
    above: typeof now === "number" && now > Number(wanted),
    below: isBelow(now),
    contains: folded(now).includes(folded(wanted)),
    fellBelow: isBelow(now) && !isBelow(before),
  };
  return tests[operator];
}

export function isMet(
  { model, conditions, expression }: Pick<AutomationFields, "model" | "conditions" | "expression">,
  situation: Situation,
): boolean {
  if (
    !conditions.every((condition) => holds(condition, automationOf(model).fields[condition.field], situation))
  )
    return false;
  if (!expression) return true;
  let answer: unknown;
  try {
    answer = language.evaluate(expression, { ...situation });
  } catch (error) {
    broken(error);
  }
  return typeof answer === "boolean" ? answer : refuse("EXPRESSION_NOT_A_TEST", "expression");
}

/** Amounts travel as exact text. In a condition they are numbers, and times are text. */
export function comparable(model: string, record: RecordValues): RecordValues {
  const isAmount = (name: string): boolean =>
    automationOf(model).fields[name] === "number" ||
    /^(total|untaxed|tax|subtotal|discount|quantity|unitPrice|price|cost|stock)$/.test(name);
  const { quoteState, ...plain } = JSON.parse(JSON.stringify(record), (name, value: unknown) =>
    typeof value === "string" && isAmount(name) ? Number(value) : value,
  ) as RecordValues;
  return {
    ...plain,
    ...(quoteState !== undefined && { state: quoteState }),
    ...("paidAt" in plain && { isPaid: plain.paidAt !== null }),
  };
}
