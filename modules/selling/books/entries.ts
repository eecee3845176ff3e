import { chargeTotal } from "@/modules/selling/billing/charges";
import {
  isNothing,
  lessCharges,
  plusCharges,
  shareByQuantity,
  spreadAmount,
} from "@/modules/selling/billing/shares";
import type { Charge } from "@/modules/selling/billing/types";
import { at, distinct } from "@/platform/values/collections";
import { Decimal, sum, ZERO } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";
import { withEntries } from "./books";
import { type Books, DELIVERY_LINE, type Entry, type EntryKind, type LineBooks } from "./types";
import type { Portion } from "./wanted";

// The entries that each step appends. These functions only work them out; `orders` stores them.

function entry(
  kind: EntryKind,
  { lineId }: LineBooks,
  quantity: Decimal,
  charge: Charge | null = null,
  invoiceId: number | null = null,
): Entry {
  return { lineId, kind, quantity, charge: charge && { net: charge.net, taxes: charge.taxes }, invoiceId };
}

function deliveryLine({ lines }: Books): LineBooks | undefined {
  return lines.find(({ lineId }) => lineId === DELIVERY_LINE);
}

/** Takes units off their invoices, the newest first. */
function creditedEntries(line: LineBooks, quantity: Decimal, currency: Currency): Entry[] {
  const credited: Entry[] = [];
  let left = quantity;
  for (const units of line.onInvoices.toReversed()) {
    const taken = Decimal.min(left, units.quantity);
    if (taken.lte(0)) break;
    credited.push(entry("credited", line, taken, shareByQuantity(units, taken, currency), units.invoiceId));
    left = left.minus(taken);
  }
  return credited;
}

/** Makes units no longer payable. Up to `uninvoiced` of them need no credit note, and the rest are credited. */
function takeOff(
  kind: "cancelled" | "returned",
  { line, quantity }: Portion,
  uninvoiced: Decimal,
  currency: Currency,
): Entry[] {
  const free = Decimal.min(quantity, uninvoiced);
  const credited = creditedEntries(line, quantity.minus(free), currency);
  const freeCharge = shareByQuantity(free.gt(0) ? line.toInvoice : line.ordered, free, currency);
  const charge = plusCharges(freeCharge, distinct(credited.map(({ charge }) => charge)), currency);
  return [entry(kind, line, quantity, charge), ...credited];
}

export function shipmentEntries(portions: Portion[]): Entry[] {
  return portions.map(({ line, quantity }) => entry("shipped", line, quantity));
}

export function deliveryRefundEntries(books: Books): Entry[] {
  const line = deliveryLine(books);
  if (!line || line.payable.quantity.isZero()) return [];
  const portion = { line, quantity: line.payable.quantity };
  return takeOff("cancelled", portion, line.toInvoice.quantity, books.ledgers.currency);
}

/** If nothing has shipped and nothing is left, the delivery charge goes too. */
export function cancellationEntries(
  books: Books,
  portions: Portion[],
  { keepsDelivery = false } = {},
): Entry[] {
  const entries = portions.flatMap((portion) => {
    const { toInvoice, shippedToInvoice } = portion.line;
    return takeOff("cancelled", portion, toInvoice.quantity.minus(shippedToInvoice), books.ledgers.currency);
  });
  const isOver = !keepsDelivery && withEntries(books, entries).state === "cancelled";
  return isOver ? [...entries, ...deliveryRefundEntries(books)] : entries;
}

export function returnEntries(books: Books, portions: Portion[]): Entry[] {
  return portions.flatMap((portion) =>
    takeOff("returned", portion, portion.line.shippedToInvoice, books.ledgers.currency),
  );
}

export function replacementEntries(portions: Portion[]): Entry[] {
  return portions.map(({ line, quantity }) => entry("replaced", line, quantity));
}

/** An allowance comes first off what is invoiced, with a credit note, and then off what is not yet invoiced. */
export function allowanceEntries(books: Books, amount: Decimal): Entry[] {
  const { currency } = books.ledgers;
  const invoiced = books.lines.flatMap((line) => line.onInvoices.map((units) => ({ line, units })));
  const offInvoices = Decimal.min(amount, Decimal.max(0, books.invoiced));
  const credited = spreadAmount(
    invoiced.map(({ units }) => units),
    offInvoices,
    currency,
  ).flatMap((charge, index) => {
    const { line, units } = at(invoiced, index);
    return [entry("allowed", line, ZERO, charge), entry("credited", line, ZERO, charge, units.invoiceId)];
  });
  const others = spreadAmount(
    books.lines.map(({ toInvoice }) => toInvoice),
    amount.minus(offInvoices),
    currency,
  ).map((charge, index) => entry("allowed", at(books.lines, index), ZERO, charge));
  return [...credited, ...others].filter(({ charge }) => charge && !chargeTotal(charge).isZero());
}

/** The delivery charge goes on the first invoice that can take it. The invoice's id is added when it is issued. */
export function invoiceEntries(books: Books, portions: Portion[]): Entry[] {
  const { currency } = books.ledgers;
  const entries = portions.map(({ line, quantity }) =>
    entry("invoiced", line, quantity, shareByQuantity(line.toInvoice, quantity, currency)),
  );
  const delivery = deliveryLine(books);
  if (!delivery?.toInvoice.quantity.gt(0)) return entries;
  if (entries.length === 0 && isNothing(delivery.toInvoice)) return [];
  return [...entries, entry("invoiced", delivery, delivery.toInvoice.quantity, delivery.toInvoice)];
}

/** Reverses all that remains on an invoice, so that those goods can be invoiced again. */
export function reversalEntries({ lines }: Books, invoiceId: number): Entry[] {
  return lines.flatMap((line) =>
    line.onInvoices
      .filter((units) => units.invoiceId === invoiceId)
      .map((units) => entry("reversed", line, units.quantity, units, invoiceId)),
  );
}

/** Caselot's first version cancelled paid orders without a credit note. These entries make up the missing one. */
export function missingCreditNoteEntries({ lines, ledgers }: Books): Entry[] {
  return lines.flatMap((line) => {
    const [units] = line.onInvoices;
    const { quantity } = line.toInvoice;
    if (!units || quantity.gt(0) || (quantity.isZero() && isNothing(line.toInvoice))) return [];
    const excess = lessCharges(units, [line.payable], ledgers.currency);
    return [entry("credited", line, quantity.abs(), excess, units.invoiceId)];
  });
}

/** By how much these entries lower what is payable. */
export function amountTakenOff(entries: Entry[]): Decimal {
  const lowering = entries.filter(({ kind }) => ["cancelled", "returned", "allowed"].includes(kind));
  return sum(distinct(lowering.map(({ charge }) => charge)).map(chargeTotal));
}
