import { queueMail } from "@/modules/mail/outbox";
import { fullName } from "@/modules/offers/sellable";
import type { Visit } from "@/modules/offers/visit";
import { mailVoice } from "@/modules/mail/voice";
import { siteById } from "@/modules/sites/shop";
import { formatMoney } from "@/platform/format";
import { db } from "@/platform/db/client";
import type { Translator } from "@/platform/i18n";

import type { OrderLineRecord, OrderRecord } from "./record";

function lineText(t: Translator, line: OrderLineRecord, quantity: string): string {
  return `${t("units.amount", { unit: line.unit, count: Number(quantity) })} · ${fullName(line)}`;
}

export async function mailConfirmation({ site, shop, language }: Visit, order: OrderRecord): Promise<void> {
  const { t, origin } = await mailVoice(site, language);
  const money = (amount: string): string => formatMoney(amount, order.currency, language);
  const values = {
    shop: site.name,
    number: order.number,
    total: money(order.total),
    url: origin + order.url,
  };
  const paragraphs = [
    t("mail.order.thanks", values),
    order.lines.map((line) => `${lineText(t, line, line.quantity)} · ${money(line.total)}`).join("\n"),
    t("mail.order.pay", values),
    shop.bankInstructions,
    t("mail.order.link", values),
  ];
  return queueMail({
    recipient: order.email,
    subject: t("mail.order.subject", values),
    text: paragraphs.filter(Boolean).join("\n\n"),
  });
}

/** Tells the buyer about the order's latest shipment. */
export async function mailShipment(order: OrderRecord): Promise<void> {
  const shipment = order.shipments.at(-1);
  if (!shipment || !order.email) return;
  const site = await siteById(order.siteId);
  const { language } = await db().order.findUniqueOrThrow({
    where: { id: order.id },
    select: { language: true },
  });
  const { t, origin } = await mailVoice(site, language);
  const values = {
    shop: site.name,
    number: order.number,
    state: order.state,
    url: origin + order.url,
  };
  const sent = new Map(shipment.lines.map(({ lineId, quantity }) => [lineId, quantity]));
  const tracking = [shipment.carrier, shipment.tracking].filter(Boolean).join(" ");
  const paragraphs = [
    t("mail.shipment.text", values),
    order.lines
      .flatMap((line) => (sent.has(line.id) ? [lineText(t, line, sent.get(line.id) ?? "")] : []))
      .join("\n"),
    tracking && t("mail.shipment.tracking", { tracking }),
    t("mail.order.link", values),
  ];
  await queueMail({
    recipient: order.email,
    subject: t("mail.shipment.subject", values),
    text: paragraphs.filter(Boolean).join("\n\n"),
  });
}
