import { loadShop } from "@/modules/base/sites/shop";
import { buyerOf, type Purchase } from "@/modules/selling/stationery/parties";
import { refuse } from "@/platform/errors/refusal";

/** Whether the order, its company or its customer has an address to put on an invoice. */
export async function hasInvoiceAddress(order: Purchase): Promise<boolean> {
  return (await buyerOf(order)).address !== null;
}

export async function requireInvoiceAddress(order: Purchase & { number: string }): Promise<void> {
  if (!(await hasInvoiceAddress(order)))
    refuse("NO_INVOICE_ADDRESS", "billingAddress", { number: order.number });
}

/** Programs that invoiced buyers with no address under the first version may go on doing so. */
export async function requireInvoiceAddressIfSet(order: Purchase & { number: string }): Promise<void> {
  if ((await loadShop()).invoicesNeedAddress) await requireInvoiceAddress(order);
}
