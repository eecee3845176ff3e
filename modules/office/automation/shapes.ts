// The rule form imports this file in the browser, so it must not read the registry of kinds.

export const RULE_TRIGGERS = ["created", "changed", "timed"] as const;
export const RULE_OPERATORS = ["is", "isNot", "above", "below", "contains", "changed", "fellBelow"] as const;
export const RULE_ACTIONS = ["mail", "set", "assign", "follow", "activity", "webhook"] as const;

export type RuleCondition = { field: string; operator: (typeof RULE_OPERATORS)[number]; value: string };

/** Each type of action uses only some of these fields. */
export type RuleAction = {
  type: (typeof RULE_ACTIONS)[number];
  template?: string;
  to?: "customer" | "shop";
  field?: string;
  value?: string;
  userId?: number | null;
  summary?: string;
  days?: number;
  webhookId?: number | null;
};

export interface AutomationFields {
  name: string;
  active: boolean;
  /** The name of a kind of record. */
  model: string;
  trigger: (typeof RULE_TRIGGERS)[number];
  dateField: string;
  /** How long after the date a timed rule runs. Negative for before the date. */
  minutes: number;
  conditions: RuleCondition[];
  expression: string;
  actions: RuleAction[];
}
