import type { Actor } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { at } from "@/platform/values/collections";
import { toDateColumn, today } from "@/platform/calendar/days";
import { db, type Row } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";
import { randomToken } from "@/platform/access/secrets";
import type { InvoiceDocument } from "./document";

type Kind = Row.Invoice["kind"];

const PREFIXES = { invoice: "INV", creditNote: "CN" };

/**
 * The counter's row stays locked until the commit, so numbers have no gaps and no duplicates.
 * Move stock before taking a number, or two orders can deadlock.
 */
export async function takeNumber(kind: Kind, isTest: boolean): Promise<string> {
  const series = `${isTest ? "TEST-" : ""}${PREFIXES[kind]}/${today().slice(0, 4)}`;
  const { last } = await db().counter.upsert({
    where: { series },
    create: { series, last: 1 },
    update: { last: { increment: 1 } },
  });
  return `${series}/${String(last).padStart(5, "0")}`;
}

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
