import { totalRows } from "@/modules/selling/billing/rows";
import type { TemplateValues } from "@/modules/base/mail/built-in-templates";
import { mailTemplate } from "@/modules/base/mail/templates";
import { mailContext } from "@/modules/base/mail/context";
import { addressLines } from "@/modules/buyers/customers/address-lines";
import { fullName } from "@/modules/storefront/offers/sellable";
import { siteById } from "@/modules/base/sites/shop";
import { at } from "@/platform/values/collections";
import { formatDay } from "@/platform/calendar/days";
import { type Decimal, decimal } from "@/platform/numbers/decimal";
import { formatMoney } from "@/platform/language/format";
import type { Translator } from "@/platform/language/i18n";
import { moneyText } from "@/platform/numbers/money";
import { paymentInstructions } from "./instructions";
import { legalLinksText } from "./legal-mail";
import type { OrderInvoice, OrderLineRecord, OrderRecord } from "./record";

export interface MailWords {
  t: Translator;
  origin: string;
  money(amount: string): string;
}

/** The buyer's reference and wanted date, which every mail about the order repeats. */
export function buyersDetails({ reference, wantedDate, language }: OrderRecord, t: Translator): string {
  const details = [
    reference && t("order.reference", { reference }),
    wantedDate && t("order.wantedDate", { date: formatDay(wantedDate, language) }),
  ];
  return details.filter(Boolean).join("\n");
}

export async function mailBuyer(
  template: string,
  order: OrderRecord,
  invoice: OrderInvoice | undefined,
  write: (words: MailWords) => TemplateValues = () => ({}),
): Promise<void> {
  if (!order.email) return;
  const site = await siteById(order.siteId);
  const { t, origin } = await mailContext(site, order.language);
  const money = (amount: string): string => formatMoney(amount, order.currency, order.language);
  const values = {
    number: order.number,
    name: order.address?.name ?? "",
    total: money(order.total),
    url: origin + order.url,
    reference: order.reference,
    details: buyersDetails(order, t),
    items: order.lines.map((line) => ({
      name: fullName(line),
      sku: line.sku,
      quantity: line.quantity,
      total: money(line.total),
    })),
    invoice: invoice ? `${t(`invoice.${invoice.kind}`)} ${invoice.number}: ${origin}${invoice.url}` : "",
    ...write({ t, origin, money }),
  };
  const postscript = template === "confirmation" ? await legalLinksText(site, order, { t, origin }) : "";
  await mailTemplate(
    template,
    { site, language: order.language, values, postscript },
    { recipient: order.email, about: { model: "order", id: order.id }, invoiceId: invoice?.id },
  );
}

export function lineText(t: Translator, line: OrderLineRecord, quantity: string): string {
  return `${t("units.amount", { unit: line.unit, count: Number(quantity) })} · ${fullName(line)}`;
}

function latestInvoice({ invoices }: OrderRecord): OrderInvoice | undefined {
  return invoices.findLast(({ isStanding }) => isStanding);
}

function totalsText(order: OrderRecord, { t, money }: MailWords): string {
  const rows = totalRows(order, (key, named) => t(`cart.${key}`, named as { name: string }));
  return [
    ...rows.filter((row) => !row.isWithin),
    { label: t("cart.total"), amount: order.total },
    ...rows.filter((row) => row.isWithin),
  ]
    .map(({ label, amount }) => `${label}: ${amount === null ? t("cart.free") : money(amount)}`)
    .join("\n");
}

function instructionsText(rows: [string, string][]): string {
  return rows.map((row) => row.join(": ")).join("\n");
}

/** Where the goods go, so that the buyer can spot a mistake before they are sent. */
function deliveryAddressText(
  { address, needsDelivery, delivery, language }: OrderRecord,
  t: Translator,
): string {
  if (!address || !needsDelivery || delivery?.isPickup) return "";
  return [`${t("order.deliverTo")}:`, ...addressLines(address, language)].join("\n");
}

/** The whole order as it stands, with how to pay it. */
async function mailOrder(
  template: string,
  order: OrderRecord,
  invoice: OrderInvoice | undefined,
): Promise<void> {
  const howToPay = instructionsText(await paymentInstructions(order, order.language));
  return mailBuyer(template, order, invoice, (words) => {
    const { t, money } = words;
    const request = order.isOnAccount
      ? ""
      : `${t("mail.order.pay", { number: order.number, total: money(order.due) })}\n\n`;
    return {
      lines: order.lines
        .map((line) => `${lineText(t, line, line.quantity)} · ${money(line.total)}`)
        .join("\n"),
      totals: totalsText(order, words),
      details: [deliveryAddressText(order, t), buyersDetails(order, t)].filter(Boolean).join("\n\n"),
      payment: howToPay && request + howToPay,
    };
  });
}

export function mailConfirmation(order: OrderRecord): Promise<void> {
  return mailOrder("confirmation", order, latestInvoice(order));
}

export function mailAmendment(order: OrderRecord): Promise<void> {
  return mailOrder("amendment", order, undefined);
}

export function mailPayment(order: OrderRecord): Promise<void> {
  return mailBuyer("payment", order, latestInvoice(order));
}

/** Mails an invoice or a credit note. The PDF says how to pay, and the mail says by when. */
export function mailInvoice(order: OrderRecord, invoiceId: number): Promise<void> {
  const invoice = order.invoices.find(({ id }) => id === invoiceId);
  if (!invoice) throw new Error(`Order ${order.number} has no invoice with the id ${invoiceId}.`);
  const isOpen = invoice.dueDate !== null && decimal(invoice.open).gt(0);
  return mailBuyer(invoice.kind, order, invoice, ({ money }) => ({
    title: invoice.number,
    amount: money(invoice.total),
    dueDate: isOpen && invoice.dueDate ? formatDay(invoice.dueDate, order.language) : "",
  }));
}

/** Tells the buyer that a pending payment has failed, since they would expect it to have gone through. */
export function mailNotPaid(order: OrderRecord): Promise<void> {
  return mailBuyer("notPaid", order, undefined);
}

export interface Refunded {
  creditNoteId: number | null;
  amount: Decimal;
  isPaidBack: boolean;
}

export function mailRefund(
  order: OrderRecord,
  { creditNoteId, amount, isPaidBack }: Refunded,
): Promise<void> {
  const note = order.invoices.find(({ id }) => id === creditNoteId);
  return mailBuyer("refund", order, note, ({ money }) => ({
    amount: money(moneyText(amount, { decimals: order.currencyDecimals })),
    paid: isPaidBack,
  }));
}

/** Tells the buyer about the order's latest shipment. */
export function mailShipment(order: OrderRecord): Promise<void> {
  const shipment = at(order.shipments, -1);
  const sent = new Map(shipment.lines.map(({ lineId, quantity }) => [lineId, quantity]));
  return mailBuyer("shipment", order, undefined, ({ t }) => ({
    complete: order.state === "shipped",
    lines: order.lines
      .flatMap((line) => (sent.has(line.id) ? [lineText(t, line, sent.get(line.id) ?? "")] : []))
      .join("\n"),
    tracking: [shipment.carrier, shipment.tracking].filter(Boolean).join(" "),
  }));
}

export function mailDeclined(order: OrderRecord): Promise<void> {
  return mailBuyer("declined", order, undefined);
}
