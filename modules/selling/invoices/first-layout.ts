import { totalRows } from "@/modules/selling/billing/rows";
import type { ChargedTax } from "@/modules/selling/billing/types";
import { DELIVERY_LINE } from "@/modules/selling/books/types";
import { formatDay } from "@/platform/calendar/days";
import type { Row } from "@/platform/db/client";
import { formatMoney, formatQuantity } from "@/platform/language/format";
import { type Translator, translatorWith } from "@/platform/language/i18n";
import type { Translations } from "@/platform/language/languages";
import { readSetting } from "@/platform/records/settings";
import type { Party } from "@/modules/selling/stationery/parties";
import { TEXT_WIDTH } from "@/platform/pdf/paper";
import type { Cell, Sheet } from "@/platform/pdf/sheet";
import { documentOf, type InvoiceDocument, type InvoicedOrder } from "./document";

// Invoices that were issued before PDFs were stored must go on reading as they did. Do not change this layout.

/** The merchant's own wording, as an upgrade found it. */
const WORDING = "wording of older invoices";

const HALF = TEXT_WIDTH / 2;
const COLUMNS = [
  { from: 0, width: 215 },
  { from: 220, width: 55, align: "end" },
  { from: 280, width: 75, align: "end" },
  { from: 360, width: 50, align: "end" },
  { from: 415, width: 80, align: "end" },
] as const;

const start = (text: string, more?: Partial<Cell>): Cell => ({ text, from: 0, width: HALF - 10, ...more });
const end = (text: string, more?: Partial<Cell>): Cell => ({ text, from: HALF, width: HALF, ...more });
const columns = (texts: string[], more?: Partial<Cell>): Cell[] =>
  COLUMNS.map((column, index) => ({ ...column, text: texts[index] ?? "", ...more }));

/** What every part of the PDF is drawn with. */
interface Drawing {
  sheet: Sheet;
  document: InvoiceDocument;
  t: Translator;
  money: (amount: string) => string;
}

function rateText({ document, t }: Drawing, { rate }: ChargedTax): string {
  if (rate === null) return t("invoice.fixedTax");
  return t("invoice.rate", { rate: formatQuantity(rate, document.language) });
}

function partyText({ t }: Drawing, party: Party): string {
  const vatLine = party.vatNumber && t("invoice.vatNumber", { number: party.vatNumber });
  return [...party.lines, vatLine].filter(Boolean).join("\n");
}

function orderDetails({ document, t }: Drawing, { reference, wantedDate }: InvoicedOrder): string[] {
  return [
    ...(reference ? [t("order.reference", { reference })] : []),
    ...(wantedDate ? [t("order.wantedDate", { date: formatDay(wantedDate, document.language) })] : []),
  ];
}

function drawHeader(drawing: Drawing, invoice: Row.Invoice, title: string): void {
  const { sheet, document, t } = drawing;
  const { language, isTest, isPaid, orderNumber, orders = [], dueDate, corrects } = document;
  sheet.row(
    start(title, { size: 22, isBold: true }),
    end(invoice.number, { size: 12, isBold: true, align: "end" }),
  );
  const facts = [
    invoice.createdAt.toLocaleDateString(language, { dateStyle: "long", timeZone: "UTC" }),
    orders.length <= 1 && t("order.title", { number: orderNumber }),
    ...(orders.length === 1 ? orders.flatMap((order) => orderDetails(drawing, order)) : []),
    dueDate && !isPaid && t("invoice.due", { date: formatDay(dueDate, language) }),
    corrects && t("invoice.corrects", { number: corrects }),
  ];
  sheet.row(
    start(isTest ? t("invoice.test") : "", { isBold: true }),
    end(facts.filter(Boolean).join("\n"), { align: "end", isMuted: true }),
  );
  sheet.gap(24);
}

function drawParties(drawing: Drawing): void {
  const { sheet, document, t } = drawing;
  sheet.row(start(t("invoice.from"), { isMuted: true }), end(t("invoice.to"), { isMuted: true }));
  sheet.row(start(partyText(drawing, document.seller)), end(partyText(drawing, document.buyer)));
  sheet.gap(24);
}

function drawLines(drawing: Drawing): void {
  const { sheet, document, t, money } = drawing;
  const { language, lines, totals, orders = [] } = document;
  sheet.heading = columns(
    [t("invoice.item"), t("invoice.quantity"), t("invoice.unitPrice"), t("cart.tax"), t("order.amount")],
    { isMuted: true },
  );
  sheet.row(...sheet.heading);
  sheet.rule();
  // On the invoice of one order, delivery has its own row among the totals.
  const listed = lines.filter(({ lineId }) => lineId !== DELIVERY_LINE || !totals.delivery);
  for (const [index, line] of listed.entries()) {
    const startsOrder = line.orderNumber !== listed[index - 1]?.orderNumber;
    const order = startsOrder && orders.find(({ number }) => number === line.orderNumber);
    if (order) {
      const heading = [t("order.title", { number: order.number }), ...orderDetails(drawing, order)].join(
        " · ",
      );
      sheet.row({ text: heading, from: 0, width: TEXT_WIDTH, isBold: true });
    }
    const quantity = line.quantity === "0" ? "" : formatQuantity(line.quantity, language);
    sheet.row(
      ...columns([
        [line.name, line.sku].filter(Boolean).join("\n"),
        quantity,
        line.unitPrice ? money(line.unitPrice) : "",
        line.taxes.map((tax) => rateText(drawing, tax)).join("\n"),
        money(line.amount),
      ]),
    );
    sheet.rule();
  }
  sheet.heading = null;
}

function drawTotalRow(sheet: Sheet, label: string, amount: string, more?: Partial<Cell>): void {
  sheet.row(
    { text: label, from: 220, width: 175, ...more },
    { text: amount, from: 395, width: 100, align: "end", ...more },
  );
}

function drawTotals({ sheet, document, t, money }: Drawing): void {
  const { totals, isPaid, prepayment } = document;
  const rows = totalRows(totals, (key, values) => t(`cart.${key}`, values as { name: string }));
  for (const { label, amount } of rows.filter((row) => !row.isWithin)) {
    drawTotalRow(sheet, label, amount === null ? t("cart.free") : money(amount));
  }
  sheet.gap(4);
  drawTotalRow(sheet, t("cart.total"), money(totals.total), { isBold: true, size: 12 });
  if (isPaid) drawTotalRow(sheet, t("invoice.paid"), "", { isMuted: true });
  if (prepayment) {
    drawTotalRow(sheet, t("invoice.paid"), money(prepayment.paid));
    drawTotalRow(sheet, t("invoice.left"), money(prepayment.left), { isBold: true });
  }
}

function drawTaxSummary(drawing: Drawing): void {
  const { sheet, document, t, money } = drawing;
  const { totals } = document;
  if (totals.taxes.length === 0) return;
  sheet.gap(20);
  sheet.row(...columns([t("cart.tax"), "", t("invoice.net"), "", t("order.amount")], { isMuted: true }));
  sheet.rule();
  for (const tax of totals.taxes) {
    sheet.row(...columns([tax.name, "", money(tax.base), rateText(drawing, tax), money(tax.amount)]));
  }
  sheet.row(
    ...columns([t("cart.total"), "", money(totals.untaxed), "", money(totals.tax)], { isBold: true }),
  );
}

function drawNotes({ sheet, document }: Drawing): void {
  for (const note of document.notes) {
    sheet.gap(14);
    sheet.row({ text: note, from: 0, width: TEXT_WIDTH });
  }
}

export async function drawOlderInvoice(invoice: Row.Invoice): Promise<Buffer> {
  const document = documentOf(invoice);
  const { language, totals } = document;
  const t = translatorWith((await readSetting<Record<string, Translations>>(WORDING)) ?? {}, language);
  const title = t(`invoice.${invoice.kind}`);
  const { Sheet } = await import("@/platform/pdf/sheet");
  const drawing: Drawing = {
    sheet: new Sheet(language, `${title} ${invoice.number}`, invoice.createdAt),
    document,
    t,
    money: (amount) => formatMoney(amount, totals.currency, language),
  };
  drawHeader(drawing, invoice, title);
  drawParties(drawing);
  drawLines(drawing);
  drawTotals(drawing);
  drawTaxSummary(drawing);
  drawNotes(drawing);
  return drawing.sheet.finish(invoice.number);
}
