import type { InvoiceFormat } from "@/modules/base/sites/invoice-formats";
import { sellerSettingsPath } from "@/modules/base/sites/seller";
import { type Site, siteById } from "@/modules/base/sites/shop";
import { buyerOf, sellerOf } from "@/modules/selling/stationery/parties";
import { db, type Row } from "@/platform/db/client";
import { asIssued, type IssuedInvoice } from "../document";
import { type Figures, figuresOf } from "./figures";
import { knownCurrencies } from "./library";
import { type Need, needsOf, type Obstacle, obstacleOf } from "./needs";

export interface Lack {
  need: Need;
  /** The screen on which staff can add it. */
  href: string;
}

export type Readiness =
  | { obstacle: Obstacle }
  | { obstacle: null; invoice: IssuedInvoice; figures: Figures; lacks: (format: InvoiceFormat) => Lack[] };

function filledIn<Details extends object>(issued: Details, current: Details): Details {
  const stated = Object.entries(issued).filter(([, value]) => value !== "" && value !== null);
  return { ...current, ...Object.fromEntries(stated) };
}

/** Staff add what a format lacks after the invoice is issued. Only its blanks are filled: what it says, stays. */
async function withTodaysDetails(
  invoice: IssuedInvoice,
  order: Row.Order,
  site: Site,
): Promise<IssuedInvoice> {
  const { seller, buyer, language, orders } = invoice.document;
  const sellerNow = sellerOf(site, language);
  const buyerNow = await buyerOf(order);
  const document = {
    ...invoice.document,
    seller: { ...filledIn(seller, sellerNow), contact: filledIn(seller.contact, sellerNow.contact) },
    buyer: filledIn(buyer, buyerNow),
    orders: orders.map((one) =>
      one.number === order.number ? { ...one, reference: one.reference || order.reference } : one,
    ),
  };
  return { ...invoice, document };
}

function screenFor(need: Need, order: Row.Order, site: Site): string {
  const orderPage = `/admin/orders/${order.id}`;
  const companyPage = order.companyId && `/admin/companies/${order.companyId}#invoicing`;
  const customerPage = order.customerId && `/admin/customers/${order.customerId}`;
  switch (need) {
    case "buyerAddress":
      return `${orderPage}?address=1`;
    case "buyerVatNumber":
      return orderPage;
    case "buyerReference":
      return companyPage || orderPage;
    case "buyerEndpoint":
    case "buyerPeppolId":
      return companyPage || customerPage || orderPage;
    case "sellerEmail":
    case "sellerPhone":
      return sellerSettingsPath(site).replace(/#.*/, "");
    default:
      return sellerSettingsPath(site);
  }
}

/** Whether an invoice can be written as XML, and what each format lacks. */
export async function readinessOf(row: Row.Invoice): Promise<Readiness> {
  const issued = asIssued(row);
  if (!issued) return { obstacle: "older" };
  const figures = figuresOf(issued.document);
  const obstacle = obstacleOf(issued, figures, await knownCurrencies());
  if (obstacle) return { obstacle };
  const order = await db().order.findUniqueOrThrow({ where: { id: row.orderId } });
  const site = await siteById(order.siteId);
  const invoice = await withTodaysDetails(issued, order, site);
  const lacks = (format: InvoiceFormat): Lack[] =>
    needsOf(invoice, figures, format).map((need) => ({ need, href: screenFor(need, order, site) }));
  return { obstacle: null, invoice, figures, lacks };
}
