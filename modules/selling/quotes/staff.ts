import { z } from "zod";
import { MAX_LINES } from "@/modules/selling/cart/store";
import { mailTemplate } from "@/modules/base/mail/templates";
import { mailContext } from "@/modules/base/mail/context";
import { assessLines, refuseUnorderable } from "@/modules/storefront/offers/assess";
import { fullName, loadSellables } from "@/modules/storefront/offers/sellable";
import { staffVisit } from "@/modules/storefront/visits/staff-visit";
import { inCurrency, type Visit, visitCurrency } from "@/modules/storefront/visits/visit";
import { askedQuantity } from "@/modules/goods/quantity/input";
import { siteById } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { announce } from "@/platform/records/changes";
import { patched } from "@/platform/values/collections";
import { db, Prisma, transaction } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";
import { byRecord, byValue } from "@/platform/lists/groupings";
import { id, lastInstant, price, readOnly, text, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { defaultLanguageOf } from "@/platform/language/languages";
import { moneyText } from "@/platform/numbers/money";
import { type Page, pageById, type PageRequest } from "@/platform/lists/paging";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { nextNumber } from "@/modules/base/numbering/take";
import {
  findQuotes,
  lockedQuote,
  QUOTE_STATES,
  type QuoteLine,
  type QuoteRecord,
  toQuoteRecord,
  WITH_BUYER,
  writeQuote,
} from "./record";

const quoteLines = z
  .array(
    z.strictObject({
      ...readOnly("name", "sku", "unit", "listPrice", "total"),
      variantId: id,
      quantity: askedQuantity,
      unitPrice: z
        .preprocess((given) => (given === "" ? null : given), price.nullable())
        .optional()
        .describe("By default, the customer's own price"),
      note: textOrBlank(500),
    }),
  )
  .min(1)
  .max(MAX_LINES);

export const newQuote = z.strictObject({
  customerId: id,
  siteId: id.nullish(),
  lines: quoteLines,
  reply: textOrBlank(2000),
});

export const offerInput = z
  .strictObject({
    version: z.number(),
    lines: quoteLines,
    reply: text(2000),
    expiresAt: lastInstant.nullable(),
    state: z.enum(["offered", "declined", "draft"]).describe("`draft` changes a draft without offering it"),
  })
  .partial();

export async function getQuote(actor: Actor, quoteId: number): Promise<QuoteRecord> {
  authorize(actor, "orders");
  return (await findQuotes({ where: { id: quoteId } }))[0] ?? refuse("NOT_FOUND");
}

export function listQuotes(actor: Actor, request: PageRequest): Promise<Page<QuoteRecord>> {
  authorize(actor, "orders");
  return pageById(request, findQuotes, () => db().quote.count());
}

export function browseQuotes(actor: Actor, query: ListQuery): Promise<Listed<QuoteRecord>> {
  authorize(actor, "orders");
  return browse<Prisma.QuoteWhereInput, QuoteRecord>(query, {
    sorts: { number: "id" },
    defaultSort: "-number",
    search: (word) => ({
      OR: [
        { number: word },
        // "Q7" also finds Q00007.
        { number: `Q${word.contains.replace(/^q/i, "").padStart(5, "0")}` },
        { customer: { OR: [{ name: word }, { email: word }] } },
        { company: { name: word } },
      ],
    }),
    filters: { state: Object.fromEntries(QUOTE_STATES.map((state) => [state, { state }])) },
    date: "createdAt",
    grouping: {
      table: "Quote",
      by: {
        state: byValue("state", QUOTE_STATES),
        company: byRecord("companyId", "Company", { isOptional: true }),
        customer: byRecord("customerId", "Customer"),
      },
      // Each line is rounded before it is added, as in `toQuoteRecord`.
      sums: {
        total: Prisma.sql`(
          SELECT sum(round((line->>'unitPrice')::numeric * (line->>'quantity')::numeric, t."currencyDecimals"))
          FROM jsonb_array_elements(t.lines) line)`,
      },
      currency: { code: Prisma.sql`t.currency`, decimals: Prisma.sql`t."currencyDecimals"` },
    },
    count: (where) => db().quote.count({ where }),
    find: findQuotes,
  });
}

/** Staff choose the prices, but the quantity rules still apply. */
async function checkedLines(
  visit: Visit,
  given: (Pick<QuoteLine, "variantId" | "quantity" | "note"> & { unitPrice?: string | null })[],
): Promise<QuoteLine[]> {
  const items = await loadSellables(
    visit,
    given.map(({ variantId }) => variantId),
  );
  const wanted = given.map(({ variantId, quantity, note, unitPrice }, index) => {
    if (given.findIndex((line) => line.variantId === variantId && line.note === note) < index)
      refuse("ALREADY_TAKEN", `lines.${index}.variantId`);
    if (decimal(quantity).isZero()) refuse("NOTHING_TO_ADD", `lines.${index}.quantity`);
    return {
      item: items.get(variantId) ?? refuse("UNKNOWN_PRODUCT", `lines.${index}.variantId`),
      quantity: decimal(quantity),
      note,
      unitPrice,
    };
  });
  const assessment = await assessLines(visit, wanted);
  refuseUnorderable(assessment);
  return assessment.lines.map(({ item, quantity, note, unitPrice, price: usual }) => ({
    variantId: item.variantId,
    name: fullName(item),
    sku: item.sku,
    unit: item.unit,
    note,
    quantity: quantity.toFixed(),
    unitPrice: moneyText(unitPrice ?? usual?.unitPrice ?? 0, assessment.currency),
    listPrice: moneyText(usual?.unitPrice ?? 0, assessment.currency),
  }));
}

/** Starts a draft at the customer's own prices. They see nothing of it until it is offered. */
export async function createQuote(actor: Actor, input: unknown): Promise<QuoteRecord> {
  authorize(actor, "orders");
  const { customerId, siteId, lines, reply } = parseInput(newQuote, input);
  return transaction(async () => {
    const anyLanguage = await staffVisit(actor, { customerId, siteId });
    const visit = { ...anyLanguage, language: defaultLanguageOf(anyLanguage.site) };
    const currency = visitCurrency(visit);
    const row = await db().quote.create({
      data: {
        number: await nextNumber("quote"),
        state: "draft",
        siteId: visit.site.id,
        customerId,
        companyId: visit.company?.id,
        language: visit.language,
        currency: currency.code,
        currencyDecimals: currency.decimals,
        lines: await checkedLines(visit, lines),
        request: "",
        reply,
      },
      include: WITH_BUYER,
    });
    const quote = toQuoteRecord(row);
    const after = { quoteState: quote.state, subtotal: quote.subtotal };
    await announce(actor, { model: "quote", id: quote.id, before: null, after });
    return quote;
  });
}

/** Only a draft can be deleted. A quote that its buyer has seen is declined instead. */
export async function deleteDraftQuote(actor: Actor, quoteId: number): Promise<void> {
  authorize(actor, "orders");
  await transaction(async () => {
    const { state, subtotal } = await lockedQuote({ id: quoteId });
    if (state !== "draft") refuse("QUOTE_NOT_A_DRAFT");
    await db().quote.delete({ where: { id: quoteId } });
    await announce(actor, {
      model: "quote",
      id: quoteId,
      before: { quoteState: state, subtotal },
      after: null,
    });
  });
}

async function visitOfQuote(actor: Actor, quote: QuoteRecord): Promise<Visit> {
  return inCurrency({ ...(await staffVisit(actor, quote)), language: quote.language }, quote.currency);
}

/** Saving a quote offers it to the buyer, unless the change declines it or leaves it a draft. */
export async function updateQuote(actor: Actor, quoteId: number, input: unknown): Promise<QuoteRecord> {
  authorize(actor, "orders");
  const { version, lines, state = "offered", ...patch } = parseInput(offerInput, input);
  return transaction(async () => {
    const before = await lockedQuote({ id: quoteId });
    checkVersion(before, version);
    if (state === "draft" && before.state !== "draft") refuse("QUOTE_NOT_A_DRAFT", "state");
    if (state === "declined" && before.state === "draft") refuse("QUOTE_IS_A_DRAFT", "state");
    const { expiresAt } = patched(before, patch);
    if (state === "offered" && !expiresAt) refuse("REQUIRED", "expiresAt");
    if (state === "offered" && new Date(expiresAt ?? 0) <= new Date()) refuse("TIME_HAS_PASSED", "expiresAt");
    const quote = await writeQuote(actor, before, {
      ...patch,
      state,
      lines:
        state === "declined"
          ? undefined
          : await checkedLines(await visitOfQuote(actor, before), lines ?? before.lines),
    });
    if (state === "draft") return quote;
    const site = await siteById(quote.siteId);
    const { number, reply, buyer, language } = quote;
    const url = `${(await mailContext(site, language)).origin}/my/quotes/${quote.id}`;
    await mailTemplate(
      "quote",
      { site, language, values: { number, reply, url, name: buyer.name, offered: state === "offered" } },
      { recipient: buyer.email, about: { model: "quote", id: quote.id } },
    );
    return quote;
  });
}
