export type ValueKind = "text" | "number" | "flag";

interface Shape {
  /** What the builder offers. An expression sees the whole record. */
  fields: Record<string, ValueKind>;
  dates: string[];
  settable: string[];
}

export const RULE_SHAPES = {
  order: {
    fields: {
      state: "text",
      total: "number",
      due: "number",
      received: "number",
      toRefund: "number",
      reference: "text",
      currency: "text",
      email: "text",
      paymentProvider: "text",
      pricelistName: "text",
      isPaid: "flag",
      isOnAccount: "flag",
      isHeld: "flag",
      note: "text",
    },
    dates: ["createdAt", "paidAt", "updatedAt", "wantedDate"],
    settable: ["state", "note"],
  },
  quote: {
    fields: { state: "text", subtotal: "number", currency: "text" },
    dates: ["createdAt", "expiresAt"],
    settable: ["state"],
  },
  customer: {
    fields: {
      name: "text",
      email: "text",
      company: "text",
      vatNumber: "text",
      pricelistId: "number",
      taxExempt: "flag",
      hasAccount: "flag",
      note: "text",
    },
    dates: ["createdAt", "updatedAt"],
    settable: ["pricelistId", "taxExempt", "note"],
  },
  product: {
    fields: {
      name: "text",
      brand: "text",
      listPrice: "number",
      cost: "number",
      categoryId: "number",
      published: "flag",
      featured: "flag",
    },
    dates: ["createdAt", "updatedAt"],
    settable: ["published", "featured", "brand", "categoryId"],
  },
  variant: {
    fields: { sku: "text", stock: "number", price: "number", backorder: "flag" },
    dates: [],
    settable: [],
  },
  page: {
    fields: { title: "text", path: "text", kind: "text", published: "flag" },
    dates: ["updatedAt"],
    settable: ["published"],
  },
  submission: {
    fields: { form: "text", email: "text", summary: "text", isHandled: "flag" },
    dates: ["createdAt"],
    settable: ["isHandled"],
  },
  cart: {
    fields: { email: "text", lineCount: "number", isOrdered: "flag" },
    dates: ["updatedAt"],
    settable: [],
  },
} satisfies Record<string, Shape>;

export type RuleModel = keyof typeof RULE_SHAPES;
export const RULE_MODELS = Object.keys(RULE_SHAPES) as [RuleModel, ...RuleModel[]];
export const RULE_TRIGGERS = ["created", "changed", "timed"] as const;
export const RULE_OPERATORS = ["is", "isNot", "above", "below", "contains", "changed", "fellBelow"] as const;
export const RULE_ACTIONS = ["mail", "set", "assign", "follow", "activity", "webhook"] as const;

export function shapeOfModel(model: RuleModel): Shape {
  return RULE_SHAPES[model];
}

export type RuleCondition = { field: string; operator: (typeof RULE_OPERATORS)[number]; value: string };

/** Each type reads only its own few of these. */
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
  model: RuleModel;
  trigger: (typeof RULE_TRIGGERS)[number];
  dateField: string;
  /** After the date. Before it is negative. */
  minutes: number;
  conditions: RuleCondition[];
  expression: string;
  actions: RuleAction[];
}
