import { loadShop } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { at } from "@/platform/values/collections";
import { toDateColumn, today } from "@/platform/calendar/days";
import { db, type Row } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";
import { randomToken } from "@/platform/access/secrets";
import type { InvoiceDocument } from "./document";

type Kind = Row.Invoice["kind"];

export interface NewInvoice {
  kind: Kind;
  /** From `takeNumber`. */
  number: string;
  document: InvoiceDocument;
  /** Each order's share of the total. */
  parts: { orderId: number; total: string }[];
}

export async function issue(
  actor: Actor,
  { kind, number, document, parts }: NewInvoice,
): Promise<Row.Invoice> {
  const { total, currency } = document.totals;
  const { orderId } = at(parts, 0);
  const invoice = await db().invoice.create({
    data: {
      kind,
      number,
      orderId,
      document,
      currency,
      total,
      signedTotal: kind === "invoice" ? total : decimal(total).negated().toFixed(),
      issuedOn: toDateColumn(today()),
      rate: (await loadShop()).rates.get(currency)?.toFixed(),
      dueDate: document.dueDate && toDateColumn(document.dueDate),
      token: randomToken(),
      parts: { createMany: { data: parts } },
    },
  });
  await announce(actor, {
    model: "invoice",
    id: invoice.id,
    before: null,
    after: { kind, number, orderId, total },
  });
  return invoice;
}
