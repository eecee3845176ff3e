import { invoiceEntries } from "@/modules/selling/books/entries";
import type { Books, LineBooks } from "@/modules/selling/books/types";
import { portionsOf } from "@/modules/selling/books/wanted";
import type { Invoicing } from "@/modules/base/sites/payment-terms";
import { loadShop } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { type Decimal, sum } from "@/platform/numbers/decimal";
import { hasInvoiceAddress } from "./invoice-address";
import { issueInvoice } from "./issue-invoice";
import { booksOfOrder, type OrderRow } from "./row";

const shippedUnits = ({ goods }: Books): Decimal => sum(goods.map(({ shipped }) => shipped));
const orderedUnits = ({ goods }: Books): Decimal => sum(goods.map(({ ordered }) => ordered.quantity));

/** For each invoicing setting, whether an invoice is due after this step. */
const IS_TIME: Record<Invoicing, (before: Books, after: Books) => boolean> = {
  onPayment: (before, after) => after.isPaid && !before.isPaid,
  onOrder: (before, after) => before.state === "pending" || orderedUnits(after).gt(orderedUnits(before)),
  onShipment: (before, after) => shippedUnits(after).gt(shippedUnits(before)),
  byHand: () => false,
};

export async function invoicingOf({ companyId }: { companyId: number | null }): Promise<Invoicing> {
  const company = companyId
    ? await db().company.findUnique({ where: { id: companyId }, select: { invoicing: true } })
    : null;
  return company?.invoicing ?? (await loadShop()).invoicing;
}

/** Issues the invoice that the buyer's terms call for after a step, if there is one, and gives its id. */
export async function invoiceByTerms(actor: Actor, before: Books, row: OrderRow): Promise<number | null> {
  const books = booksOfOrder(row);
  if (!books.steps.includes("invoice")) return null;
  const invoicing = await invoicingOf(row);
  if (!IS_TIME[invoicing](before, books)) return null;
  // A sale that has been paid gets its receipt even so. Other invoices wait until staff have added an address.
  if (invoicing !== "onPayment" && !(await hasInvoiceAddress(row))) return null;
  const openOn = (line: LineBooks): Decimal =>
    invoicing === "onShipment" ? line.shippedToInvoice : line.toInvoice.quantity;
  const entries = invoiceEntries(books, portionsOf(books.goods, undefined, openOn));
  return entries.length > 0 ? issueInvoice(actor, [{ row, entries }]) : null;
}
