import { totalRows } from "@/modules/billing/rows";
import type { InvoiceSummary } from "@/modules/invoices/document";
import { queueMail } from "@/modules/mail/outbox";
import { mailVoice } from "@/modules/mail/voice";
import { fullName } from "@/modules/offers/sellable";
import { siteById } from "@/modules/sites/shop";
import { at } from "@/platform/collections";
import { formatMoney } from "@/platform/format";
import type { Translator } from "@/platform/i18n";
import { paymentInstructions } from "./instructions";
import type { OrderLineRecord, OrderRecord } from "./record";

interface Voice {
  t: Translator;
  origin: string;
  values: Record<"shop" | "number" | "url", string>;
  money(amount: string): string;
}

type Paragraph = string | false | undefined;

/** Every mail about an order ends with the link to it. */
async function mailBuyer(
  order: OrderRecord,
  write: (voice: Voice) => { subject: string; paragraphs: Paragraph[] },
): Promise<void> {
  if (!order.email) return;
  const site = await siteById(order.siteId);
  const { t, origin } = await mailVoice(site, order.language);
  const values = { shop: site.name, number: order.number, url: origin + order.url };
  const { subject, paragraphs } = write({
    t,
    origin,
    values,
    money: (amount) => formatMoney(amount, order.currency, order.language),
  });
  await queueMail({
    recipient: order.email,
    subject,
    text: [...paragraphs, t("mail.order.link", values)].filter(Boolean).join("\n\n"),
  });
}

function lineText(t: Translator, line: OrderLineRecord, quantity: string): string {
  return `${t("units.amount", { unit: line.unit, count: Number(quantity) })} · ${fullName(line)}`;
}

function documentLink({ t, origin }: Voice, invoice: InvoiceSummary | undefined): Paragraph {
  return invoice && `${t(`invoice.${invoice.kind}`)} ${invoice.number}: ${origin}${invoice.url}`;
}

export async function mailConfirmation(order: OrderRecord): Promise<void> {
  const howToPay = await paymentInstructions(order, order.language);
  return mailBuyer(order, (voice) => {
    const { t, values, money } = voice;
    const rows = totalRows(order, (key, named) => t(`cart.${key}`, named as { name: string }));
    const totals = [
      ...rows.filter((row) => !row.isWithin),
      { label: t("cart.total"), amount: order.total },
      ...rows.filter((row) => row.isWithin),
    ];
    return {
      subject: t("mail.order.subject", values),
      paragraphs: [
        t("mail.order.thanks", values),
        order.lines.map((line) => `${lineText(t, line, line.quantity)} · ${money(line.total)}`).join("\n"),
        totals
          .map(({ label, amount }) => `${label}: ${amount === null ? t("cart.free") : money(amount)}`)
          .join("\n"),
        howToPay.length > 0 && t("mail.order.pay", { ...values, total: money(order.due) }),
        howToPay.map((row) => row.join(": ")).join("\n"),
        documentLink(voice, order.invoices[0]),
      ],
    };
  });
}

export function mailPayment(order: OrderRecord): Promise<void> {
  return mailBuyer(order, (voice) => ({
    subject: voice.t("mail.payment.subject", voice.values),
    paragraphs: [voice.t("mail.payment.text", voice.values), documentLink(voice, order.invoices[0])],
  }));
}

/** For a payment that the buyer had every reason to think was on its way. */
export function mailNotPaid(order: OrderRecord): Promise<void> {
  return mailBuyer(order, ({ t, values }) => ({
    subject: t("mail.notPaid.subject", values),
    paragraphs: [t("mail.notPaid.text", values)],
  }));
}

export function mailRefund(order: OrderRecord): Promise<void> {
  const note = at(order.invoices, -1);
  return mailBuyer(order, (voice) => ({
    subject: voice.t("mail.refund.subject", voice.values),
    paragraphs: [
      voice.t(order.paidAt ? "mail.refund.text" : "mail.refund.credited", {
        ...voice.values,
        amount: voice.money(note.total),
      }),
      documentLink(voice, note),
    ],
  }));
}

/** Tells the buyer about the order's latest shipment. */
export function mailShipment(order: OrderRecord): Promise<void> {
  const shipment = at(order.shipments, -1);
  const sent = new Map(shipment.lines.map(({ lineId, quantity }) => [lineId, quantity]));
  const tracking = [shipment.carrier, shipment.tracking].filter(Boolean).join(" ");
  return mailBuyer(order, ({ t, values }) => ({
    subject: t("mail.shipment.subject", { ...values, state: order.state }),
    paragraphs: [
      t("mail.shipment.text", values),
      order.lines
        .flatMap((line) => (sent.has(line.id) ? [lineText(t, line, sent.get(line.id) ?? "")] : []))
        .join("\n"),
      tracking && t("mail.shipment.tracking", { tracking }),
    ],
  }));
}

export function mailDeclined(order: OrderRecord): Promise<void> {
  return mailBuyer(order, ({ t, values }) => ({
    subject: t("mail.notPaid.subject", values),
    paragraphs: [t("mail.approval.declined")],
  }));
}
