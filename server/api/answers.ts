import { z } from "zod";
import { ORDER_STATES } from "@/modules/selling/books/types";
import { MOVEMENT_KINDS } from "@/modules/goods/stock/ledger";
import { RULE_OUTCOMES, SURPRISE_CODES } from "@/modules/transfer/imports/preview/types";

// The fields that API responses are guaranteed to hold; they may hold more. Only the OpenAPI document and its tests
// read these.

const text = z.string();
const flag = z.boolean();
const whole = z.number().int();
const amount = z.string().describe("An exact decimal");
const named = <Schema extends z.ZodType>(id: string, schema: Schema): Schema => schema.meta({ id });

const problem = named(
  "Problem",
  z.looseObject({ code: text, message: text, field: text.optional(), nearest: z.array(amount).optional() }),
);
export const errorBody = named(
  "Error",
  z.object({ error: z.intersection(problem, z.looseObject({ problems: z.array(problem).optional() })) }),
);

const quantityRule = named(
  "QuantityRule",
  z.looseObject({
    min: amount,
    step: amount,
    max: amount.nullable(),
    countBy: z.enum(["variant", "product"]),
  }),
);

const basePrice = named(
  "BasePrice",
  z.looseObject({ content: text, price: amount, per: z.enum(["kilogram", "litre", "metre", "squareMetre"]) }),
)
  .nullable()
  .describe("Null unless the site shows prices by measure and the variant has a content");

export const publicProduct = named(
  "PublicProduct",
  z.looseObject({
    id: whole,
    name: text,
    url: text,
    description: text,
    categoryId: whole.nullable(),
    unit: text,
    currency: text,
    quantityRule,
    variants: z.array(
      z.looseObject({
        id: whole,
        sku: text.nullable(),
        options: z.record(text, text),
        available: flag,
        quantityRule,
        imageUrl: text.nullable(),
        price: amount
          .nullable()
          .describe("At the smallest quantity. Null if it is not for sale, or prices are hidden."),
        compareAtPrice: amount.nullable().describe("Null unless it is above the price"),
        content: text,
        basePrice,
        ladder: z.array(z.looseObject({ from: amount, unitPrice: amount, basePrice })),
      }),
    ),
  }),
);

const totals = {
  currency: text,
  subtotal: amount,
  discount: amount,
  untaxed: amount,
  tax: amount,
  total: amount,
};
const line = {
  id: whole,
  name: text,
  variantName: text,
  sku: text.nullable(),
  quantity: amount,
  total: amount,
};

export const cartAnswer = named(
  "Cart",
  z.looseObject({
    token: text,
    canOrder: flag,
    couponCode: text.nullable(),
    problems: z.array(problem),
    ...totals,
    lines: z.array(
      z.looseObject({
        ...line,
        variantId: whole,
        unitPrice: amount.nullable(),
        basePrice,
        quantityRule,
        problem: problem.nullable(),
      }),
    ),
    deliveryOptions: z.array(z.looseObject({ id: whole, name: text, price: amount })),
  }),
);

const order = { id: whole, number: text, state: z.enum(ORDER_STATES), url: text, ...totals };

export const placedAnswer = named(
  "PlacedOrder",
  z.looseObject({
    ...order,
    payment: z.looseObject({ reference: text, state: text, statusUrl: text }).nullable(),
  }),
);

const invoiceSummary = {
  id: whole,
  kind: z.enum(["invoice", "creditNote"]),
  number: text,
  total: amount,
  open: amount.describe("What is still to be paid"),
  issuedOn: text,
  dueDate: text.nullable(),
  url: text,
};

export const invoiceAnswer = named(
  "Invoice",
  z.looseObject({ ...invoiceSummary, orderId: whole, orderIds: z.array(whole), currency: text }),
);

const returns = z.array(
  z.looseObject({
    id: whole,
    state: z.enum(["requested", "accepted", "received", "declined"]),
    lines: z.array(z.looseObject({ lineId: whole, quantity: amount })),
    reason: text,
    reply: text,
    isWithdrawal: flag,
  }),
);

export const returnsAnswer = named("Returns", z.object({ returns }));

const withdrawnLines = z.array(z.looseObject({ lineId: whole, quantity: amount }));
const withdrawals = z.array(
  z.looseObject({ id: whole, cancelled: withdrawnLines, toReturn: withdrawnLines, createdAt: text }),
);

export const withdrawalsAnswer = named("Withdrawals", z.object({ withdrawals, returns }));

export const orderAnswer = named(
  "Order",
  z.looseObject({
    ...order,
    version: whole,
    email: text,
    customerId: whole.nullable(),
    reference: text.describe("The buyer's own number"),
    wantedDate: text.nullable(),
    steps: z.array(text).describe("The steps that can be taken now"),
    paidAt: text.nullable(),
    payable: amount.describe("The total, less what was cancelled, returned or allowed off"),
    received: amount.describe("Money in, less money back"),
    due: amount,
    toRefund: amount,
    refunded: amount.describe("Its credit notes, other than those that reverse a wrong invoice"),
    createdAt: text,
    updatedAt: text,
    lines: z.array(
      z.looseObject({
        ...line,
        variantId: whole.nullable(),
        unitPrice: amount,
        shipped: amount,
        cancelled: amount,
        returned: amount,
        replaced: amount.describe("Those returned units that are sent again"),
        invoiced: amount.describe("Less what has been credited"),
        refunded: amount,
        toShip: amount,
        toInvoice: amount,
      }),
    ),
    payments: z.array(z.looseObject({ id: whole, state: text, amount, date: text })),
    invoices: z.array(z.looseObject(invoiceSummary)),
    returns,
    withdrawals,
    acceptsTerms: flag,
    legalTexts: z.array(z.looseObject({ kind: text, title: text })),
  }),
);

export const variantAnswer = named(
  "Variant",
  z.looseObject({
    id: whole,
    sku: text.nullable(),
    barcode: text.nullable(),
    options: z.record(text, text),
    price: amount,
    compareAtPrice: amount.nullable().describe("Shown struck through beside a lower price"),
    stock: amount.nullable().describe("Available to sell. Null is not tracked"),
    onHand: amount.nullable().describe("Available plus committed"),
    committed: amount.describe("Held by open orders"),
  }),
);

export const movementAnswer = named(
  "StockMovement",
  z.looseObject({
    id: whole,
    variantId: whole,
    kind: z.enum(MOVEMENT_KINDS),
    change: amount.describe("The change to what is on hand"),
    committedChange: amount,
    source: text,
    reason: text,
    orderId: whole.nullable(),
    actorName: text,
    createdAt: text,
  }),
);

export const productAnswer = named(
  "Product",
  z.looseObject({
    id: whole,
    version: whole,
    name: text,
    url: text,
    description: text,
    published: flag,
    listPrice: amount,
    cost: amount,
    categoryId: whole.nullable(),
    updatedAt: text,
    tags: z.array(text),
    taxIds: z.array(whole),
    imageIds: z.array(whole),
    externalIds: z.array(text),
    handle: text.nullable(),
    quantityRule: z.object({
      min: amount.nullable(),
      step: amount.nullable(),
      max: amount.nullable(),
      countBy: text.nullable(),
    }),
    variants: z.array(variantAnswer),
  }),
);

export const mediaAnswer = named(
  "Media",
  z.looseObject({ id: whole, filename: text, width: whole, height: whole, url: text }),
);

export const explanationAnswer = named(
  "PriceExplanation",
  z.looseObject({
    unitPrice: amount,
    ruleId: whole.nullable(),
    skipped: z.array(z.looseObject({ ruleId: whole, reason: text })),
  }),
);

const placed = z.array(
  z.looseObject({ row: whole.nullable(), column: text.nullable(), code: text, message: text }),
);

const surprise = named(
  "ImportSurprise",
  z.looseObject({
    code: z.enum(SURPRISE_CODES),
    count: whole.describe("Over the whole file"),
    message: text,
    examples: z
      .array(
        z.looseObject({
          name: text.describe("The goods; blank for all products"),
          row: whole.optional(),
          pricelist: text.optional(),
          quantity: amount.optional(),
          currency: text.optional(),
          from: amount.optional(),
          to: amount.optional(),
          cost: amount.optional(),
          stock: amount.optional(),
          products: whole.optional(),
        }),
      )
      .describe("The worst first"),
  }),
);

const ruleChange = named(
  "ImportRuleChange",
  z.looseObject({
    pricelist: text,
    currency: text,
    outcome: z.enum(RULE_OUTCOMES),
    goods: text.describe("Blank for all products"),
    products: whole.nullable().describe("How many a rule for a category or for all products reaches"),
    rule: z.looseObject({
      minQuantity: amount,
      maxQuantity: amount,
      startsAt: text.nullable(),
      endsAt: text.nullable(),
    }),
    price: z
      .looseObject({ name: text, quantity: amount, from: amount, to: amount })
      .nullable()
      .describe("Of the prices that the rule decides, the one that changes most"),
  }),
);

export const importAnswer = named(
  "Import",
  z.looseObject({
    id: whole,
    filename: text,
    format: text,
    done: whole,
    total: whole,
    state: z.enum(["previewing", "previewed", "running", "done", "undoing", "undone", "failed"]),
    report: z
      .looseObject({
        products: whole,
        variants: whole,
        created: whole,
        updated: whole,
        unchanged: whole,
        surprises: z.array(surprise),
        prices: z
          .looseObject({ compared: whole, changed: whole, large: whole, isSample: flag.optional() })
          .describe("Counts of the existing prices that the file touches"),
        ruleCounts: z.looseObject({ created: whole, updated: whole, removed: whole }),
        ruleChanges: z.array(ruleChange),
        errors: placed,
        warnings: placed,
      })
      .nullable(),
  }),
);

export const anyRecord = named("Record", z.looseObject({ id: whole }));

/** A record's response includes every field that can be written to it. */
export function recordLike(patch: z.ZodType | undefined): z.ZodType {
  return patch instanceof z.ZodObject ? z.looseObject({ ...patch.shape, id: whole }) : anyRecord;
}

export function pageOf(item: z.ZodType): z.ZodType {
  return z.object({ items: z.array(item), nextCursor: text.nullable(), total: whole });
}
