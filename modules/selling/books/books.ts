import { chargeTotal } from "@/modules/selling/billing/charges";
import { shareByQuantity } from "@/modules/selling/billing/shares";
import { distinct, groupBy } from "@/platform/values/collections";
import { Decimal, sum, ZERO } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";
import { lineBooksOf } from "./goods";
import { allowedSteps } from "./steps";
import {
  type Books,
  DELIVERY_LINE,
  type Entry,
  type Figures,
  type InvoiceBooks,
  type Ledgers,
  type LineBooks,
  type MoneyEntry,
  type OrderState,
} from "./types";

function stateOf({ state }: Ledgers, goods: LineBooks[]): OrderState {
  if (goods.length === 0) return state;
  if (goods.some(({ toShip }) => toShip.gt(0))) return state === "pending" ? "pending" : "confirmed";
  return goods.some(({ shipped }) => shipped.gt(0)) ? "shipped" : "cancelled";
}

/** A payment settles the invoice that it was meant for. Any remainder settles the oldest open invoices. */
function invoiceBooksOf(lines: LineBooks[], entries: Entry[], money: MoneyEntry[]): InvoiceBooks[] {
  const units = groupBy(
    lines.flatMap(({ onInvoices }) => onInvoices),
    ({ invoiceId }) => invoiceId,
  );
  const invoiceIds = distinct(entries.map(({ invoiceId }) => invoiceId)).sort((a, b) => a - b);
  const invoices = invoiceIds.map((invoiceId) => {
    const standing = sum((units.get(invoiceId) ?? []).map(chargeTotal));
    return { invoiceId, standing, open: Decimal.max(0, standing), hasUnits: units.has(invoiceId) };
  });
  let unspent = sum(money.map(({ amount }) => amount));
  const settle = (invoice: InvoiceBooks, most: Decimal): void => {
    const paid = Decimal.max(0, Decimal.min(invoice.open, most, unspent));
    invoice.open = invoice.open.minus(paid);
    unspent = unspent.minus(paid);
  };
  for (const invoice of invoices) {
    const meantForIt = money.filter(({ invoiceId }) => invoiceId === invoice.invoiceId);
    settle(invoice, sum(meantForIt.map(({ amount }) => amount)));
  }
  for (const invoice of invoices) settle(invoice, invoice.open);
  return invoices;
}

/** The delivery charge is owed from the first shipment. */
function shippedAndNotInvoiced(lines: LineBooks[], currency: Currency): Decimal {
  const hasShipped = lines.some(({ shipped }) => shipped.gt(0));
  const amounts = lines.map(({ lineId, toInvoice, shippedToInvoice }) => {
    const quantity = lineId === DELIVERY_LINE && hasShipped ? toInvoice.quantity : shippedToInvoice;
    return quantity.gt(0) ? chargeTotal(shareByQuantity(toInvoice, quantity, currency)) : ZERO;
  });
  return sum(amounts);
}

/** The one function that turns an order's entries into its quantities, its amounts and the steps that are open. */
export function booksOf(ledgers: Ledgers): Books {
  const { currency, entries, money } = ledgers;
  const entriesByLine = groupBy(entries, ({ lineId }) => lineId);
  const lines = ledgers.lines.map((line) =>
    lineBooksOf(line, entriesByLine.get(line.lineId) ?? [], currency),
  );
  const goods = lines.filter(({ lineId }) => lineId !== DELIVERY_LINE);
  const invoices = invoiceBooksOf(lines, entries, money);
  const payable = sum(lines.map((line) => chargeTotal(line.payable)));
  const received = sum(money.map(({ amount }) => amount));
  const due = Decimal.max(0, payable.minus(received));
  const invoiced = sum(invoices.map(({ standing }) => standing));
  const uninvoiced = shippedAndNotInvoiced(lines, currency);
  const unpaidGoods = Decimal.max(0, invoiced.plus(uninvoiced).minus(received));
  const figures: Figures = {
    ledgers,
    lines,
    goods,
    invoices,
    state: stateOf(ledgers, goods),
    payable,
    received,
    due,
    toRefund: Decimal.max(0, received.minus(Decimal.max(0, payable))),
    isPaid: due.isZero() && (ledgers.wasPaid || received.gt(0)),
    invoiced,
    credited: sum(
      entries.flatMap(({ kind, charge }) => (kind === "credited" && charge ? [chargeTotal(charge)] : [])),
    ),
    uninvoiced,
    debt: ledgers.isOnAccount ? due : Decimal.min(due, unpaidGoods),
  };
  return { ...figures, steps: allowedSteps(figures) };
}

/** The books as they would be after these entries. */
export function withEntries({ ledgers }: Books, entries: Entry[]): Books {
  return booksOf({ ...ledgers, entries: [...ledgers.entries, ...entries] });
}
