import { totalRows } from "@/modules/billing/rows";
import type { InvoiceSummary } from "@/modules/invoices/document";
import type { TemplateValues } from "@/modules/mail/built-in-templates";
import { mailTemplate } from "@/modules/mail/templates";
import { mailVoice } from "@/modules/mail/voice";
import { fullName } from "@/modules/offers/sellable";
import { findProvider } from "@/modules/payments/providers";
import { siteById } from "@/modules/sites/shop";
import { at } from "@/platform/collections";
import { formatMoney } from "@/platform/format";
import type { Translator } from "@/platform/i18n";
import { paymentInstructions } from "./instructions";
import type { OrderLineRecord, OrderRecord } from "./record";

interface Voice {
  t: Translator;
  origin: string;
  money(amount: string): string;
}

async function mailBuyer(
  template: string,
  order: OrderRecord,
  invoice: InvoiceSummary | undefined,
  write: (voice: Voice) => TemplateValues = () => ({}),
): Promise<void> {
  if (!order.email) return;
  const site = await siteById(order.siteId);
  const { t, origin } = await mailVoice(site, order.language);
  const money = (amount: string): string => formatMoney(amount, order.currency, order.language);
  const values = {
    ...{
      number: order.number,
      name: order.address?.name ?? "",
      total: money(order.total),
      url: origin + order.url,
    },
    items: order.lines.map((line) => ({
      name: fullName(line),
      sku: line.sku,
      quantity: line.quantity,
      total: money(line.total),
    })),
    invoice: invoice ? `${t(`invoice.${invoice.kind}`)} ${invoice.number}: ${origin}${invoice.url}` : "",
    ...write({ t, origin, money }),
  };
  await mailTemplate(
    template,
    { site, language: order.language, values },
    { recipient: order.email, about: { model: "order", id: order.id }, invoiceId: invoice?.id },
  );
}

function lineText(t: Translator, line: OrderLineRecord, quantity: string): string {
  return `${t("units.amount", { unit: line.unit, count: Number(quantity) })} · ${fullName(line)}`;
}

export async function mailConfirmation(order: OrderRecord): Promise<void> {
  const howToPay = await paymentInstructions(order, order.language);
  const isOnAccount = (await findProvider(order.paymentProvider))?.isCredit;
  return mailBuyer("confirmation", order, order.invoices[0], ({ t, money }) => {
    const rows = totalRows(order, (key, named) => t(`cart.${key}`, named as { name: string }));
    const totals = [
      ...rows.filter((row) => !row.isWithin),
      { label: t("cart.total"), amount: order.total },
      ...rows.filter((row) => row.isWithin),
    ];
    const request = isOnAccount
      ? ""
      : `${t("mail.order.pay", { number: order.number, total: money(order.due) })}\n\n`;
    return {
      lines: order.lines
        .map((line) => `${lineText(t, line, line.quantity)} · ${money(line.total)}`)
        .join("\n"),
      totals: totals
        .map(({ label, amount }) => `${label}: ${amount === null ? t("cart.free") : money(amount)}`)
        .join("\n"),
      payment: howToPay.length > 0 ? request + howToPay.map((row) => row.join(": ")).join("\n") : "",
    };
  });
}

export function mailPayment(order: OrderRecord): Promise<void> {
  return mailBuyer("payment", order, order.invoices[0]);
}

/** For a payment that the buyer had every reason to think was on its way. */
export function mailNotPaid(order: OrderRecord): Promise<void> {
  return mailBuyer("notPaid", order, undefined);
}

export function mailRefund(order: OrderRecord): Promise<void> {
  const note = at(order.invoices, -1);
  return mailBuyer("refund", order, note, ({ money }) => ({
    amount: money(note.total),
    paid: order.paidAt !== null,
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
