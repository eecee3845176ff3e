import { type Site, siteById } from "@/modules/base/sites/shop";
import { deliveryLinesOf } from "@/modules/selling/orders/documents";
import { paymentInstructions } from "@/modules/selling/orders/instructions";
import { type OrderRecord, toOrderRecord } from "@/modules/selling/orders/record";
import { findOrderRow, type OrderRow } from "@/modules/selling/orders/row";
import {
  drawPricedLines,
  drawTaxSummary,
  drawTotalRow,
  drawTotals,
  quantityText,
} from "@/modules/selling/stationery/goods";
import { drawLetterhead, type Fact, partyLines } from "@/modules/selling/stationery/letterhead";
import { logoImage } from "@/modules/selling/stationery/logo";
import {
  documentWords,
  drawNotes,
  filenameOf,
  openPaper,
  type Paper,
  type PdfFile,
  wide,
} from "@/modules/selling/stationery/paper";
import { buyerOf, type Seller, sellerOf } from "@/modules/selling/stationery/parties";
import { drawTransfer } from "@/modules/selling/stationery/transfer";
import { fullName } from "@/modules/storefront/offers/sellable";
import { type Actor, authorize } from "@/platform/access/access";
import { isToken } from "@/platform/access/secrets";
import { dayOf } from "@/platform/calendar/days";
import { refuse } from "@/platform/errors/refusal";
import { decimal } from "@/platform/numbers/decimal";
import { distinct } from "@/platform/values/collections";

function drawGoods(paper: Paper, order: OrderRecord): void {
  const { t, money } = paper;
  const lines = order.lines.map((line) => {
    const amount = quantityText(paper, line.cancelled, line.unit);
    const cancelled = decimal(line.cancelled).gt(0) ? t("document.cancelled", { amount }) : "";
    return { ...line, amount: line.total, description: [fullName(line), line.sku, line.note, cancelled] };
  });
  drawPricedLines(paper, lines, order.currency);
  drawTotals(paper, order);
  if (order.payable !== order.total)
    drawTotalRow(paper, t("document.payable"), money(order.payable, order.currency));
  if (decimal(order.received).gt(0))
    drawTotalRow(paper, t("document.paid"), money(order.received, order.currency));
  drawTaxSummary(paper, order, distinct([...order.lines, order.delivery]));
}

/** An order on account is paid by its invoice, so only one that waits for its money says how to pay. */
async function drawPayment(paper: Paper, order: OrderRecord, seller: Seller): Promise<void> {
  const rows = order.isOnAccount ? [] : await paymentInstructions(order, order.language);
  if (rows.length === 0) return;
  if (!seller.iban) return drawNotes(paper, [rows.map((cells) => cells.join(": ")).join("\n")]);
  drawTransfer(
    paper,
    { payee: seller, amount: order.due, currency: order.currency, reference: order.number },
    "",
  );
}

/** The order as it stands now. */
async function drawConfirmation(row: OrderRow): Promise<PdfFile> {
  const order = toOrderRecord(row);
  const { number, language } = order;
  const t = await documentWords(language);
  const title = t("document.confirmation");
  const paper = await openPaper(language, `${title} ${number}`);
  const { sheet, day } = paper;
  const seller = sellerOf(await siteById(order.siteId), language);
  const buyer = await buyerOf(row);
  const facts: Fact[] = [
    [t("document.date"), day(dayOf(row.createdAt))],
    [t("document.reference"), order.reference],
    [t("document.buyerReference"), buyer.buyerReference],
    [t("document.wantedDate"), order.wantedDate && day(order.wantedDate)],
  ];
  drawLetterhead(paper, {
    seller,
    title,
    number,
    facts,
    recipient: partyLines(paper, buyer),
    logo: await logoImage(seller),
  });
  const deliveryLines = deliveryLinesOf([row], buyer);
  if (deliveryLines.length > 0) sheet.row(wide(`${t("document.deliverTo")}: ${deliveryLines.join(", ")}`));
  sheet.gap(8);
  drawGoods(paper, order);
  drawNotes(paper, [
    order.taxNote,
    order.note && t("document.note", { note: order.note }),
    t("document.notAnInvoice"),
  ]);
  await drawPayment(paper, order, seller);
  return { filename: filenameOf(number, ".pdf"), content: await sheet.finish() };
}

/** There is nothing to confirm while an order waits for approval or for an online payment, or once it is cancelled. */
export function canBeConfirmed(order: Pick<OrderRecord, "state" | "isHeld" | "needsApproval">): boolean {
  return order.state !== "cancelled" && !order.isHeld && !order.needsApproval;
}

export async function confirmationPdf(actor: Actor, orderId: number): Promise<PdfFile> {
  authorize(actor, "orders");
  const row = await findOrderRow({ id: orderId });
  return canBeConfirmed(row)
    ? drawConfirmation(row)
    : refuse("NOTHING_TO_CONFIRM", undefined, { number: row.number });
}

/** For whoever has the order's secret link. */
export async function ownConfirmationPdf(site: Site, token: string): Promise<PdfFile> {
  const row = isToken(token) ? await findOrderRow({ token, siteId: site.id }) : null;
  return row && canBeConfirmed(row) ? drawConfirmation(row) : refuse("NOT_FOUND");
}
