import { z } from "zod";
import { colleagueFor } from "@/modules/office/conversations/people";
import { builtInTemplate, RULE_TEMPLATES } from "@/modules/base/mail/built-in-templates";
import { db } from "@/platform/db/client";
import { id, requiredText, text } from "@/platform/input/fields";
import { recordStore, type RecordStore } from "@/platform/records/records";
import { refuse } from "@/platform/errors/refusal";
import { kindNamed } from "@/platform/records/registry";
import { registeredChoice } from "@/platform/records/choice";
import { checkExpression, typedValue } from "./condition";
import {
  type AutomationFields,
  RULE_ACTIONS,
  RULE_OPERATORS,
  RULE_TRIGGERS,
  type RuleAction,
} from "./shapes";
import { ruleModels, automationOf } from "./subjects";

const MAX_RULES_IN_ALL = 200;
const YEAR_MINUTES = 366 * 24 * 60;

const action = z.strictObject({
  type: z.enum(RULE_ACTIONS),
  ...z
    .object({
      template: text(100),
      to: z.enum(["customer", "shop"]),
      field: text(100),
      value: text(2000),
      userId: id.nullable(),
      summary: text(300),
      days: z.coerce.number().int().min(0).max(366),
      webhookId: id.nullable(),
    })
    .partial().shape,
});

async function checkAction(model: string, given: RuleAction, path: string): Promise<void> {
  const { type, template = "", field = "", value = "", userId, summary, webhookId } = given;
  const { settable, fields } = automationOf(model);
  if (
    type === "mail" &&
    !RULE_TEMPLATES.some((name) => name === template) &&
    (builtInTemplate(template) || !(await db().mailTemplate.count({ where: { name: template } })))
  )
    refuse("UNKNOWN_REFERENCE", `${path}.template`);
  if (type === "set" && !settable.includes(field))
    refuse("INVALID_CHOICE", `${path}.field`, { choices: settable });
  if (type === "set") typedValue(fields[field], value, `${path}.value`);
  if (type === "webhook" && !(await db().webhook.count({ where: { id: webhookId ?? 0 } })))
    refuse("UNKNOWN_REFERENCE", `${path}.webhookId`);
  if (type !== "assign" && type !== "follow" && type !== "activity") return;
  const conversationKind = automationOf(model).conversationKind ?? model;
  if (!kindNamed(conversationKind).conversation)
    refuse("INVALID_CHOICE", `${path}.type`, { choices: ["mail", "webhook"] });
  if (type === "activity" ? !summary : !userId)
    refuse("REQUIRED", `${path}.${type === "activity" ? "summary" : "userId"}`);
  if (userId) await colleagueFor(conversationKind, userId, `${path}.userId`);
}

export const automationRules: RecordStore<AutomationFields> = recordStore<AutomationFields>({
  table: "AutomationRule",
  permission: "settings",
  date: "updatedAt",
  blank: {
    name: "",
    active: false,
    model: "order",
    trigger: "created",
    dateField: "createdAt",
    minutes: 0,
    conditions: [],
    expression: "",
    actions: [],
  },
  shape: {
    name: requiredText(200),
    active: z.boolean(),
    model: registeredChoice(ruleModels),
    trigger: z.enum(RULE_TRIGGERS),
    dateField: text(100),
    minutes: z.coerce.number().int().min(-YEAR_MINUTES).max(YEAR_MINUTES),
    conditions: z
      .array(z.strictObject({ field: text(100), operator: z.enum(RULE_OPERATORS), value: text(500) }))
      .max(20),
    expression: text(2000),
    actions: z.array(action).min(1).max(10),
  },
  required: ["name", "actions"],
  async check({ model, trigger, dateField, conditions, expression, actions }, ruleId) {
    const { dates, fields, isTimedOnly } = automationOf(model);
    if (trigger === "timed" && !dates.includes(dateField))
      refuse("INVALID_CHOICE", "dateField", { choices: dates });
    if (isTimedOnly && trigger !== "timed") refuse("INVALID_CHOICE", "trigger", { choices: ["timed"] });
    conditions.forEach(({ field, operator, value }, index) => {
      if (!Object.hasOwn(fields, field))
        refuse("INVALID_CHOICE", `conditions.${index}.field`, { choices: Object.keys(fields) });
      if (operator !== "changed") typedValue(fields[field], value, `conditions.${index}.value`);
    });
    if (expression) checkExpression(expression);
    for (const [index, one] of actions.entries()) await checkAction(model, one, `actions.${index}`);
    if (!ruleId && (await db().automationRule.count()) >= MAX_RULES_IN_ALL)
      refuse("TOO_MANY", undefined, { max: MAX_RULES_IN_ALL });
  },
});
