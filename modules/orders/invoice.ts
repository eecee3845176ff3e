import { addressLines } from "@/modules/customers/address-lines";
import { DELIVERY_LINE, type InvoiceDocument, type InvoiceLine } from "@/modules/invoices/document";
import { issue } from "@/modules/invoices/issue";
import { fullName } from "@/modules/offers/sellable";
import { type Site, siteById } from "@/modules/sites/shop";
import type { Actor } from "@/platform/access";
import { takeStep } from "./change";
import { paymentInstructions } from "./instructions";
import { type OrderRecord, toOrderRecord } from "./record";
import { isInvoiced } from "./states";

function parties(site: Site, order: OrderRecord): Pick<InvoiceDocument, "seller" | "buyer"> {
  const address = order.billingAddress ?? order.address;
  return {
    seller: { lines: [site.name, site.address, site.email, site.phone], vatNumber: site.vatNumber },
    buyer: {
      lines: address ? addressLines({ ...address, phone: "" }, order.language) : [order.email],
      vatNumber: order.vatNumber,
    },
  };
}

/** Issues the order's one invoice, unless it has it. The order must be locked. */
export async function ensureInvoice(actor: Actor, order: OrderRecord): Promise<void> {
  if (isInvoiced(order)) return;
  const { currency, subtotal, discount, promotions, needsDelivery, delivery, taxes, untaxed, tax, total } =
    order;
  const lines: InvoiceLine[] = order.lines.map((line) => ({
    ...{
      lineId: line.id,
      name: fullName(line),
      sku: line.sku,
      quantity: line.quantity,
      unitPrice: line.unitPrice,
    },
    ...{ amount: line.total, net: line.net, taxes: line.taxes },
  }));
  if (delivery)
    lines.push({
      lineId: DELIVERY_LINE,
      name: delivery.name,
      sku: null,
      quantity: "1",
      unitPrice: null,
      amount: delivery.price,
      net: delivery.net,
      taxes: delivery.taxes,
    });
  const howToPay = (await paymentInstructions(order, order.language)).map((row) => row.join(": ")).join("\n");
  await issue(actor, "invoice", order.id, {
    ...{ language: order.language, isTest: order.isTest, orderNumber: order.number, corrects: null, lines },
    ...parties(await siteById(order.siteId), order),
    totals: { currency, subtotal, discount, promotions, needsDelivery, delivery, taxes, untaxed, tax, total },
    isPaid: order.paidAt !== null,
    notes: [order.taxNote, howToPay].filter(Boolean),
  });
}

/** For an order that is paid after its invoice. Payment issues one by itself. */
export function invoiceOrder(actor: Actor, id: number): Promise<OrderRecord> {
  return takeStep(actor, id, "invoice", async (row) => {
    await ensureInvoice(actor, toOrderRecord(row));
    return {};
  });
}
