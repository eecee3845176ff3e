import { DELIVERY_LINE } from "@/modules/selling/books/types";
import {
  drawPricedLines,
  drawTaxSummary,
  drawTotalRow,
  drawTotals,
} from "@/modules/selling/stationery/goods";
import { drawLetterhead, type Fact, partyLines } from "@/modules/selling/stationery/letterhead";
import { logoImage } from "@/modules/selling/stationery/logo";
import { documentWords, drawNotes, openPaper, type Paper, wide } from "@/modules/selling/stationery/paper";
import { drawTransfer } from "@/modules/selling/stationery/transfer";
import { formatQuantity } from "@/platform/language/format";
import type { Delivered, InvoicedOrder, IssuedInvoice } from "./document";
import { leftToPay, termsOf } from "./terms";
import { printedReasons } from "./vat";

function daysText({ day }: Paper, delivered: Delivered | undefined): string {
  if (!delivered) return "";
  return delivered.from === delivered.to
    ? day(delivered.to)
    : `${day(delivered.from)} – ${day(delivered.to)}`;
}

function factsOf(paper: Paper, { issuedOn, document }: IssuedInvoice): Fact[] {
  const { t, day } = paper;
  const { orders, delivered, dueDate, isPaid, buyer, corrects } = document;
  const only = orders.length === 1 ? orders[0] : undefined;
  return [
    [t("document.date"), day(issuedOn)],
    [
      t(delivered?.isExpected ? "document.expectedDelivery" : "document.deliveryDate"),
      daysText(paper, delivered),
    ],
    [t("document.dueDate"), dueDate && !isPaid ? day(dueDate) : ""],
    [t("document.order"), only?.number],
    [t("document.reference"), only?.reference],
    [t("document.buyerReference"), buyer.buyerReference],
    [t("document.corrects"), corrects],
  ];
}

function orderHeading(paper: Paper, { number, reference, delivered }: InvoicedOrder): string {
  const { t } = paper;
  const parts = [
    t("document.orderTitle", { number }),
    reference && `${t("document.reference")}: ${reference}`,
    delivered && `${t("document.deliveryDate")}: ${daysText(paper, delivered)}`,
  ];
  return parts.filter(Boolean).join(" · ");
}

function drawLines(paper: Paper, { document: { lines, totals, orders } }: IssuedInvoice): void {
  const ordersByNumber = new Map(orders.map((order) => [order.number, order]));
  // On the invoice of one order, delivery has its own row among the totals.
  const listed = lines.filter(({ lineId }) => lineId !== DELIVERY_LINE || !totals.delivery);
  const priced = listed.map((line, index) => {
    const startsOrder = line.orderNumber !== listed[index - 1]?.orderNumber;
    const order = startsOrder ? ordersByNumber.get(line.orderNumber ?? "") : undefined;
    return { ...line, description: [line.name, line.sku], group: order && orderHeading(paper, order) };
  });
  drawPricedLines(paper, priced, totals.currency);
}

function homeTaxNote(
  { t, money, language }: Paper,
  { document: { homeTax, totals } }: IssuedInvoice,
): string {
  if (!homeTax) return "";
  return t("document.taxIn", {
    currency: homeTax.currency,
    amount: money(homeTax.amount, homeTax.currency),
    rate: formatQuantity(homeTax.rate, language),
    other: totals.currency,
  });
}

function drawPayment(paper: Paper, invoice: IssuedInvoice): void {
  const { seller, totals, isPaid, isTest } = invoice.document;
  const terms = termsOf(paper.t, invoice);
  if (invoice.kind === "creditNote" || isPaid || isTest || !seller.iban) return drawNotes(paper, [terms]);
  const transfer = {
    payee: seller,
    amount: leftToPay(invoice),
    currency: totals.currency,
    reference: invoice.number,
  };
  drawTransfer(paper, transfer, terms);
}

/** Draws an invoice or a credit note from what it stored when it was issued. */
export async function drawInvoice(invoice: IssuedInvoice): Promise<Buffer> {
  const { kind, number, createdAt, document } = invoice;
  const { language, seller, buyer, totals, lines, prepayment, deliveryLines, notes } = document;
  const t = await documentWords(language);
  const title = t(`document.${kind}`);
  const paper = await openPaper(language, `${title} ${number}`, createdAt);
  const { sheet, money } = paper;
  const recipient = partyLines(paper, buyer);
  const facts = factsOf(paper, invoice);
  drawLetterhead(paper, { seller, title, number, recipient, facts, logo: await logoImage(seller) });
  if (document.isTest) sheet.row(wide(t("document.test"), { isBold: true }));
  if (deliveryLines.length > 0) sheet.row(wide(`${t("document.deliverTo")}: ${deliveryLines.join(", ")}`));
  sheet.gap(8);
  drawLines(paper, invoice);
  drawTotals(paper, totals);
  if (prepayment) {
    drawTotalRow(paper, t("document.paid"), money(prepayment.paid, totals.currency));
    drawTotalRow(paper, t("document.left"), money(prepayment.left, totals.currency), { isBold: true });
  }
  drawTaxSummary(paper, totals, lines);
  drawNotes(paper, [homeTaxNote(paper, invoice), ...printedReasons(t, document)]);
  drawNotes(
    paper,
    notes.filter((note) => note !== document.exemption?.reason),
  );
  drawPayment(paper, invoice);
  return sheet.finish();
}
