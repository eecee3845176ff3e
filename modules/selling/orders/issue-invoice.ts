import { sumCharges } from "@/modules/selling/billing/charges";
import type { Address } from "@/modules/buyers/customers/address";
import { paymentDaysOf } from "@/modules/buyers/customers/payment-days";
import type { InvoiceDocument, InvoiceLine } from "@/modules/selling/invoices/document";
import { issue } from "@/modules/selling/invoices/issue";
import { takeNumber } from "@/modules/selling/invoices/numbers";
import { buyerOf, sellerOf } from "@/modules/selling/stationery/parties";
import { siteById } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { at, distinct } from "@/platform/values/collections";
import { addDays, today } from "@/platform/calendar/days";
import { Decimal, decimal, sum } from "@/platform/numbers/decimal";
import { moneyText } from "@/platform/numbers/money";
import type { OrderEntries } from "./credit-note";
import { deliveryDaysOf, joinDeliveries } from "./delivery-days";
import { deliveryLinesOf, documentLines, invoicedOrder, listedTotals, orderTotals } from "./documents";
import { paymentInstructions } from "./instructions";
import { booksOfOrder, currencyOfOrder, extrasOf, type OrderRow } from "./row";
import { appendEntries } from "./store";
import { vatFactsOf } from "./vat-facts";

interface Part {
  row: OrderRow;
  lines: InvoiceLine[];
  total: string;
}

/** What the buyer has paid on this order beyond its earlier invoices. */
function prepaidOf({ row, total }: Part): Decimal {
  const { received, invoiced } = booksOfOrder(row);
  return Decimal.max(0, Decimal.min(received.minus(invoiced), total));
}

function contentsOf(parts: Part[]): Pick<InvoiceDocument, "lines" | "totals"> {
  const first = at(parts, 0);
  if (parts.length === 1) return { lines: first.lines, totals: orderTotals(first.row, first.lines) };
  const lines = parts.flatMap(({ row, lines: own }) =>
    own.map((line) => ({ ...line, orderNumber: row.number })),
  );
  const promotions = distinct(parts.flatMap(({ row }) => extrasOf(row).promotions));
  return { lines, totals: listedTotals(lines, promotions, currencyOfOrder(first.row)) };
}

/** For a shop that has not entered an IBAN, which the invoice would print by itself. */
async function howToPay(row: OrderRow, amount: string, number: string): Promise<string> {
  const rows = await paymentInstructions({ ...row, due: amount, number }, row.language);
  return rows.map((cells) => cells.join(": ")).join("\n");
}

/**
 * Issues one invoice for the `invoiced` entries of one order or several, and appends them. The orders must be locked,
 * and agree in site, currency and buyer. `buyerAddress` stands in for a missing billing address.
 */
export async function issueInvoice(
  actor: Actor,
  orders: OrderEntries[],
  buyerAddress?: Address,
): Promise<number> {
  const { row: first } = at(orders, 0);
  const currency = currencyOfOrder(first);
  const parts = orders.map(({ row, entries }): Part => {
    const lines = documentLines(row, entries);
    return { row, lines, total: sumCharges(lines, currency).total };
  });
  const contents = contentsOf(parts);
  const prepaid = sum(parts.map(prepaidOf));
  const left = moneyText(decimal(contents.totals.total).minus(prepaid), currency);
  const isPaid = decimal(left).lte(0);
  const dueDate = addDays(today(), first.paymentDays ?? (await paymentDaysOf(first)));
  const site = await siteById(first.siteId);
  const buyer = await buyerOf({ ...first, billingAddress: first.billingAddress ?? buyerAddress });
  const vatFacts = await vatFactsOf(first, site, buyer, contents.lines);
  const invoiced = orders.map(({ row, entries }) => ({
    ...invoicedOrder(row),
    delivered: deliveryDaysOf(row, entries),
  }));
  const number = await takeNumber("invoice", first.isTest);
  const invoice = await issue(actor, {
    kind: "invoice",
    number,
    parts: parts.map(({ row, total }) => ({ orderId: row.id, total })),
    document: {
      layout: 2,
      language: first.language,
      isTest: first.isTest,
      seller: sellerOf(site, first.language),
      buyer,
      orderNumber: orders.map(({ row }) => row.number).join(", "),
      orders: invoiced,
      delivered: joinDeliveries(invoiced.map(({ delivered }) => delivered)),
      deliveryLines: deliveryLinesOf(
        parts.map(({ row }) => row),
        buyer,
      ),
      ...vatFacts,
      corrects: null,
      dueDate,
      ...contents,
      isPaid,
      ...(prepaid.gt(0) && !isPaid && { prepayment: { paid: moneyText(prepaid, currency), left } }),
      notes: [first.taxNote, site.iban ? "" : await howToPay(first, left, number)].filter(Boolean),
    },
  });
  for (const { row, entries } of orders) {
    const onInvoice = entries.map((entry) => ({ ...entry, invoiceId: invoice.id }));
    await appendEntries(actor, row.id, onInvoice);
  }
  return invoice.id;
}
