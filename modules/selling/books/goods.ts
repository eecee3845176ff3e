import { lessCharges, plusCharges, shareByQuantity } from "@/modules/selling/billing/shares";
import type { Charge } from "@/modules/selling/billing/types";
import { distinct, groupBy } from "@/platform/values/collections";
import { Decimal, sum, ZERO } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";
import {
  type AgreedLine,
  DELIVERY_LINE,
  type Entry,
  type EntryKind,
  type InvoicedUnits,
  type LineBooks,
} from "./types";

const LOWER_PAYABLE: EntryKind[] = ["cancelled", "returned", "allowed", "restated"];

function unitsIn(entries: Entry[], ...kinds: EntryKind[]): Decimal {
  return sum(entries.filter(({ kind }) => kinds.includes(kind)).map(({ quantity }) => quantity));
}

function chargesIn(entries: Entry[], ...kinds: EntryKind[]): Charge[] {
  return distinct(entries.filter(({ kind }) => kinds.includes(kind)).map(({ charge }) => charge));
}

function invoicedUnits(line: AgreedLine, entries: Entry[], currency: Currency): InvoicedUnits[] {
  if (entries.length === 0) return [];
  const nothing = shareByQuantity(line, ZERO, currency);
  const byInvoice = groupBy(entries, ({ invoiceId }) => invoiceId);
  return [...byInvoice].flatMap(([invoiceId, own]) => {
    const quantity = unitsIn(own, "invoiced").minus(unitsIn(own, "credited", "reversed"));
    if (invoiceId === null || quantity.isZero()) return [];
    const charged = plusCharges(nothing, chargesIn(own, "invoiced"), currency);
    return [
      { invoiceId, quantity, ...lessCharges(charged, chargesIn(own, "credited", "reversed"), currency) },
    ];
  });
}

/** Adds up one line's entries. */
export function lineBooksOf(line: AgreedLine, entries: Entry[], currency: Currency): LineBooks {
  const shipped = unitsIn(entries, "shipped");
  const returned = unitsIn(entries, "returned", "replaced");
  const withBuyer = shipped.minus(returned);
  const payable = {
    quantity: line.quantity.minus(unitsIn(entries, "cancelled", "returned")),
    ...lessCharges(line, chargesIn(entries, ...LOWER_PAYABLE), currency),
  };
  const onInvoices = invoicedUnits(line, entries, currency);
  const invoiced = sum(onInvoices.map(({ quantity }) => quantity));
  return {
    lineId: line.lineId,
    ordered: line,
    shipped,
    cancelled: unitsIn(entries, "cancelled"),
    returned,
    replaced: unitsIn(entries, "replaced"),
    toShip: line.lineId === DELIVERY_LINE ? ZERO : payable.quantity.minus(withBuyer),
    withBuyer,
    payable,
    onInvoices,
    invoiced,
    credited: unitsIn(entries, "credited"),
    toInvoice: { quantity: payable.quantity.minus(invoiced), ...lessCharges(payable, onInvoices, currency) },
    shippedToInvoice: Decimal.max(0, withBuyer.minus(invoiced)),
    hasAllowance: entries.some(({ kind }) => kind === "allowed"),
  };
}

/** The fewest units that amending may leave on a line: what has shipped or been invoiced cannot be edited away. */
export function leastQuantity({ ordered, toShip, toInvoice }: LineBooks): Decimal {
  return ordered.quantity.minus(Decimal.max(0, Decimal.min(toShip, toInvoice.quantity)));
}
