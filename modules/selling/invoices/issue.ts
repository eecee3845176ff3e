import { loadShop } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { at } from "@/platform/values/collections";
import { toDateColumn, today } from "@/platform/calendar/days";
import { db, type Row } from "@/platform/db/client";
import { decimal, sum } from "@/platform/numbers/decimal";
import { randomToken } from "@/platform/access/secrets";
import { enqueue } from "@/platform/jobs/queue";
import { type Currency, moneyText, roundMoney } from "@/platform/numbers/money";
import type { LetterDocument } from "./document";
import { storeInvoiceFiles } from "./store-job";
import { percentTaxesOf } from "./vat";

type Kind = Row.Invoice["kind"];

export interface NewInvoice {
  kind: Kind;
  /** From `takeNumber`. */
  number: string;
  document: LetterDocument;
  /** Units of its currency for one of the shop's. By default, today's rate. */
  rate?: string;
  /** Each order's share of the total. */
  parts: { orderId: number; total: string }[];
}

/** Tax offices want the VAT in their own currency, whatever the invoice's is. */
function homeTaxOf(
  { totals, lines }: LetterDocument,
  home: Currency,
  rate?: string,
): LetterDocument["homeTax"] {
  const vat = sum(lines.flatMap(percentTaxesOf).map(({ amount }) => decimal(amount)));
  if (!rate || totals.currency === home.code || vat.isZero()) return undefined;
  const amount = moneyText(roundMoney(vat.div(rate), home.decimals), home);
  return { currency: home.code, amount, rate: decimal(rate).toSignificantDigits(7).toFixed() };
}

export async function issue(
  actor: Actor,
  { kind, number, document, parts, rate: givenRate }: NewInvoice,
): Promise<Row.Invoice> {
  const { total, currency } = document.totals;
  const { orderId } = at(parts, 0);
  const shop = await loadShop();
  const rate = givenRate ?? shop.rates.get(currency)?.toFixed();
  const invoice = await db().invoice.create({
    data: {
      kind,
      number,
      orderId,
      document: { ...document, homeTax: homeTaxOf(document, shop.currency, rate) },
      currency,
      total,
      signedTotal: kind === "invoice" ? total : decimal(total).negated().toFixed(),
      issuedOn: toDateColumn(today()),
      rate,
      dueDate: document.dueDate && toDateColumn(document.dueDate),
      token: randomToken(),
      parts: { createMany: { data: parts } },
    },
  });
  await enqueue(storeInvoiceFiles, { id: invoice.id });
  await announce(actor, {
    model: "invoice",
    id: invoice.id,
    before: null,
    after: { kind, number, orderId, total },
  });
  return invoice;
}
