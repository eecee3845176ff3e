import { setImmediate } from "node:timers/promises";
import { siteById } from "@/modules/base/sites/shop";
import { addressLines } from "@/modules/buyers/customers/address-lines";
import type { OrderLineRecord, OrderRecord, ShipmentRecord } from "@/modules/selling/orders/record";
import { quantityText } from "@/modules/selling/stationery/goods";
import { drawLetterhead, type Fact } from "@/modules/selling/stationery/letterhead";
import { logoImage } from "@/modules/selling/stationery/logo";
import {
  documentWords,
  drawNotes,
  filenameOf,
  openPaper,
  type Paper,
  paperOn,
  type PdfFile,
} from "@/modules/selling/stationery/paper";
import { sellerOf } from "@/modules/selling/stationery/parties";
import { drawTable } from "@/modules/selling/stationery/table";
import { fullName } from "@/modules/storefront/offers/sellable";
import type { Actor } from "@/platform/access/access";
import { dayOf, today } from "@/platform/calendar/days";
import { refuse } from "@/platform/errors/refusal";
import { Decimal, decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { at } from "@/platform/values/collections";
import { ordersToPrint } from "./batch";

interface Slip {
  order: OrderRecord;
  /** Null for the goods that are still to ship. */
  shipment: ShipmentRecord | null;
}

interface PackedLine {
  line: OrderLineRecord;
  enclosed: Decimal;
  toFollow: Decimal;
}

function sentIn(shipments: ShipmentRecord[], { id }: OrderLineRecord): Decimal {
  const quantities = shipments.flatMap(({ lines }) => lines).filter(({ lineId }) => lineId === id);
  return sum(quantities.map(({ quantity }) => decimal(quantity)));
}

/** A slip that is printed again still counts later shipments among what is to follow. */
function packedLines({ order, shipment }: Slip): PackedLine[] {
  const later = order.shipments.filter(({ id }) => shipment && id > shipment.id);
  return order.lines
    .map((line) => ({
      line,
      enclosed: shipment ? sentIn([shipment], line) : decimal(line.toShip),
      toFollow: shipment ? sentIn(later, line).plus(Decimal.max(0, line.toShip)) : ZERO,
    }))
    .filter(({ enclosed, toFollow }) => enclosed.gt(0) || toFollow.gt(0));
}

function numberOf({ order, shipment }: Slip): string {
  const place = shipment ? order.shipments.indexOf(shipment) : order.shipments.length;
  return `${order.number}-${place + 1}`;
}

async function drawSlip(paper: Paper, slip: Slip, logos: Map<number, Buffer | null>): Promise<void> {
  const { t, day, language } = paper;
  const { order, shipment } = slip;
  const seller = sellerOf(await siteById(order.siteId), language);
  if (!logos.has(order.siteId)) logos.set(order.siteId, await logoImage(seller));
  const facts: Fact[] = [
    [t("document.date"), day(shipment ? dayOf(new Date(shipment.createdAt)) : today())],
    [t("document.order"), order.number],
    [t("document.reference"), order.reference],
    [t("document.wantedDate"), order.wantedDate && day(order.wantedDate)],
    [t("document.carrier"), shipment?.carrier || order.delivery?.name],
    [t("document.tracking"), shipment?.tracking],
  ];
  drawLetterhead(paper, {
    seller,
    facts,
    logo: logos.get(order.siteId) ?? null,
    title: t("document.packingSlip"),
    number: numberOf(slip),
    recipient: order.address ? addressLines(order.address, language) : [order.email],
  });
  const count = (quantity: Decimal, { unit }: OrderLineRecord): string =>
    quantity.isZero() ? "–" : quantityText(paper, quantity.toFixed(), unit);
  drawTable(
    paper,
    [
      { heading: t("document.item"), from: 0, width: 220 },
      { heading: t("document.ordered"), from: 225, width: 85, align: "end" },
      { heading: t("document.enclosed"), from: 315, width: 95, align: "end" },
      { heading: t("document.toFollow"), from: 415, width: 80, align: "end" },
    ],
    packedLines(slip).map(({ line, enclosed, toFollow }) => ({
      texts: [
        [fullName(line), line.sku, line.note].filter(Boolean).join("\n"),
        count(decimal(line.quantity), line),
        count(enclosed, line),
        count(toFollow, line),
      ],
    })),
  );
  drawNotes(paper, [order.note && t("document.note", { note: order.note })]);
}

/** What is still to ship, or else what was shipped last. */
function nextSlipOf(order: OrderRecord): Slip[] {
  if (order.lines.some(({ toShip }) => decimal(toShip).gt(0))) return [{ order, shipment: null }];
  const shipment = order.shipments.at(-1);
  return shipment ? [{ order, shipment }] : [];
}

/** One slip for each order, in its buyer's language and with no prices. `shipmentId` picks one of an order's shipments. */
export async function packingSlips(actor: Actor, orderIds: number[], shipmentId?: number): Promise<PdfFile> {
  const orders = await ordersToPrint(actor, orderIds);
  const slips = orders.flatMap((order) =>
    shipmentId
      ? order.shipments.filter(({ id }) => id === shipmentId).map((shipment) => ({ order, shipment }))
      : nextSlipOf(order),
  );
  if (slips.length === 0) refuse(shipmentId ? "NOT_FOUND" : "NOTHING_TO_PICK");
  const first = at(slips, 0);
  const { language } = first.order;
  const { sheet } = await openPaper(language, (await documentWords(language))("document.packingSlip"));
  const logos = new Map<number, Buffer | null>();
  for (const slip of slips) {
    await drawSlip(paperOn(sheet, slip.order.language), slip, logos);
    // Lets the shop answer other requests during a long batch.
    await setImmediate();
  }
  const name = slips.length === 1 ? `packing-slip-${numberOf(first)}` : `packing-slips-${today()}`;
  return { filename: filenameOf(name, ".pdf"), content: await sheet.finish() };
}
