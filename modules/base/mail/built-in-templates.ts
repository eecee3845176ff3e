import type { Translator } from "@/platform/language/i18n";

export type TemplateValues = Record<string, unknown>;

export interface Wording {
  subject: string;
  body: string;
}

interface BuiltIn {
  /** The template's variables other than `shop`, with sample values for a preview. */
  sample: TemplateValues;
  /** A variable without which the mail would be useless, or unlawful. */
  needs?: string;
  /** The default wording: the interface's translated sentences, as a Liquid template. */
  write(t: Translator): [subject: string, ...paragraphs: string[]];
}

const NAMES = [
  "shop",
  "number",
  "url",
  "amount",
  "tracking",
  "title",
  "total",
  "unsubscribe",
  "dueDate",
  "receivedAt",
] as const;
const v = Object.fromEntries(NAMES.map((name) => [name, `{{ ${name} }}`])) as Record<
  (typeof NAMES)[number],
  string
>;
const either = (test: string, yes: string, no = ""): string =>
  `{% if ${test} %}${yes}${no && `{% else %}${no}`}{% endif %}`;

const url = "https://shop.example/…";
const LINES = "20 × Red rose · $36.00\n1 × Glass vase · $12.00";
const ORDER = {
  number: "S00042",
  name: "Ada Lovelace",
  total: "$48.00",
  url,
  reference: "PO-1187",
  details: "Your reference: PO-1187",
  invoice: `INV/2026/00007: ${url}`,
  items: [{ name: "Red rose", sku: "ROSE-60", quantity: "20", total: "$36.00" }],
};
export const RULE_SAMPLE: TemplateValues = {
  title: "S00042",
  name: "Ada Lovelace",
  url,
  unsubscribe: url,
  record: { total: 48, received: 0, stock: 3 },
};

function aboutOrder(sample: TemplateValues, write: BuiltIn["write"]): BuiltIn {
  return {
    sample: { ...ORDER, ...sample },
    write: (t) => [...write(t), "{{ details }}", t("mail.order.link", v)],
  };
}

function withLink(letter: "signUp" | "invite" | "reset" | "alreadyRegistered" | "newEmail"): BuiltIn {
  return {
    sample: { url, validity: "The link works once, for 48 hours." },
    needs: "url",
    write: (t) => [t(`mail.${letter}.subject`, v), t(`mail.${letter}.text`, v), v.url, "{{ validity }}"],
  };
}

/** The templates that automation rules can send come last. */
export const BUILT_IN_TEMPLATES = {
  confirmation: aboutOrder(
    { lines: LINES, totals: "Total: $48.00", payment: "IBAN: DE00 0000 0000" },
    (t) => [
      t("mail.order.subject", v),
      t("mail.order.thanks", v),
      "{{ lines }}",
      "{{ totals }}",
      "{{ payment }}",
      "{{ invoice }}",
    ],
  ),
  amendment: aboutOrder({ lines: LINES, totals: "Total: $48.00", payment: "IBAN: DE00 0000 0000" }, (t) => [
    t("mail.amendment.subject", v),
    t("mail.amendment.text", v),
    "{{ lines }}",
    "{{ totals }}",
    "{{ payment }}",
  ]),
  invoice: aboutOrder({ title: "INV/2026/00007", amount: "$48.00", dueDate: "31 March 2026" }, (t) => [
    t("mail.invoice.subject", v),
    t("mail.invoice.text", v),
    either("dueDate != blank", t("mail.invoice.due", v)),
    "{{ invoice }}",
  ]),
  creditNote: aboutOrder({ title: "CN/2026/00002", amount: "$12.00" }, (t) => [
    t("mail.creditNote.subject", v),
    t("mail.creditNote.text", v),
    "{{ invoice }}",
  ]),
  payment: aboutOrder({}, (t) => [t("mail.payment.subject", v), t("mail.payment.text", v), "{{ invoice }}"]),
  shipment: aboutOrder({ lines: LINES, tracking: "DHL 0034", complete: true }, (t) => [
    either(
      "complete",
      t("mail.shipment.subject", { ...v, state: "shipped" }),
      t("mail.shipment.subject", { ...v, state: "other" }),
    ),
    t("mail.shipment.text", v),
    "{{ lines }}",
    either("tracking != blank", t("mail.shipment.tracking", v)),
  ]),
  refund: aboutOrder({ amount: "$12.00", paid: true }, (t) => [
    t("mail.refund.subject", v),
    either("paid", t("mail.refund.text", v), t("mail.refund.credited", v)),
    "{{ invoice }}",
  ]),
  notPaid: aboutOrder({}, (t) => [t("mail.notPaid.subject", v), t("mail.notPaid.text", v)]),
  declined: aboutOrder({}, (t) => [t("mail.notPaid.subject", v), t("mail.approval.declined")]),
  returnDecision: aboutOrder(
    { accepted: true, lines: LINES, reply: "Please use the enclosed label." },
    (t) => [
      either("accepted", t("mail.return.accepted", v), t("mail.return.declined", v)),
      either("accepted", t("mail.return.acceptedText"), t("mail.return.declinedText")),
      "{{ lines }}",
      "{{ reply }}",
    ],
  ),
  withdrawal: {
    ...aboutOrder({ lines: LINES, receivedAt: "31 March 2026 at 14:05:00 CEST", hasReturn: true }, (t) => [
      t("mail.withdrawal.subject", v),
      t("mail.withdrawal.text", v),
      "{{ lines }}",
      either("hasReturn", t("withdrawal.returnNext")),
      t("mail.withdrawal.money"),
    ]),
    needs: "lines",
  },
  reminder: {
    sample: {
      name: "Bloom Ltd",
      url,
      payment: "IBAN: DE00 0000 0000",
      total: "$48.00",
      lines: "INV/2026/00007 · Due 31 March 2026 · $48.00",
    },
    needs: "lines",
    write: (t) => [
      t("mail.reminder.subject", v),
      t("mail.reminder.text", v),
      "{{ lines }}",
      "{{ payment }}",
      t("mail.reminder.crossed"),
      t("mail.statement.link", v),
    ],
  },
  statement: {
    sample: {
      name: "Bloom Ltd",
      url,
      payment: "IBAN: DE00 0000 0000",
      period: "Up to 31 March 2026",
      lines: "Closing balance: $48.00",
    },
    needs: "lines",
    write: (t) => [
      t("mail.statement.subject", v),
      "{{ name }}\n{{ period }}",
      "{{ lines }}",
      "{{ payment }}",
      t("mail.statement.link", v),
    ],
  },
  quote: {
    sample: {
      number: "Q00007",
      name: "Ada Lovelace",
      url,
      offered: true,
      reply: "We can do this price until Friday.",
    },
    write: (t) => [
      either("offered", t("mail.quote.offered", v), t("mail.quote.declined", v)),
      "{{ reply }}",
      t("mail.quote.link", v),
    ],
  },
  message: {
    sample: { title: "S00042", name: "Ada Lovelace", url, text: "It leaves tomorrow.", author: "Nora" },
    needs: "text",
    write: (t) => [t("mail.message.subject", v), "{{ text }}", "{{ author }}\n{{ shop }}", v.url],
  },
  signUp: withLink("signUp"),
  invite: withLink("invite"),
  reset: withLink("reset"),
  alreadyRegistered: withLink("alreadyRegistered"),
  newEmail: withLink("newEmail"),
  abandonedCart: {
    sample: RULE_SAMPLE,
    needs: "unsubscribe",
    write: (t) => [
      t("mail.abandonedCart.subject", v),
      t("mail.abandonedCart.text", v),
      t("mail.unsubscribe", v),
    ],
  },
  transferReminder: {
    sample: RULE_SAMPLE,
    write: (t) => [
      t("mail.transferReminder.subject", v),
      either("record.received > 0", t("mail.transferReminder.rest", v), t("mail.transferReminder.text", v)),
    ],
  },
  alert: {
    sample: { ...RULE_SAMPLE, rule: "Large order" },
    write: () => ["{{ rule }}: {{ title }}", "{{ rule }}: {{ title }}", v.url],
  },
} satisfies Record<string, BuiltIn>;

export type BuiltInName = keyof typeof BUILT_IN_TEMPLATES;
export const RULE_TEMPLATES: BuiltInName[] = ["abandonedCart", "transferReminder", "alert"];

export function builtInTemplate(name: string): BuiltIn | undefined {
  return Object.hasOwn(BUILT_IN_TEMPLATES, name) ? BUILT_IN_TEMPLATES[name as BuiltInName] : undefined;
}

export function builtInWording(name: string, t: Translator): Wording | undefined {
  const [subject, ...paragraphs] = builtInTemplate(name)?.write(t) ?? [];
  return subject === undefined ? undefined : { subject, body: paragraphs.join("\n\n") };
}
