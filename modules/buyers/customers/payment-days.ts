import { loadShop } from "@/modules/base/sites/shop";
import { db } from "@/platform/db/client";

/** A customer's own terms come first, then their company's, then the shop's. */
export function nearestPaymentDays(
  customer: { paymentDays: number | null } | null,
  company: { paymentDays: number | null } | null,
): number | null {
  return customer?.paymentDays ?? company?.paymentDays ?? null;
}

/** For an order that was placed before orders kept their terms. */
export async function paymentDaysOf(buyer: {
  customerId: number | null;
  companyId: number | null;
}): Promise<number> {
  const customer = buyer.customerId
    ? await db().customer.findUnique({ where: { id: buyer.customerId } })
    : null;
  const company = buyer.companyId ? await db().company.findUnique({ where: { id: buyer.companyId } }) : null;
  return nearestPaymentDays(customer, company) ?? (await loadShop()).paymentDays;
}
