import type { ChargeBasis } from "@/modules/selling/billing/types";
import { amountOverdue, creditUsed } from "@/modules/buyers/companies/credit-limit";
import type { Address } from "@/modules/buyers/customers/address";
import { getCustomer } from "@/modules/buyers/customers/customers";
import type { Membership } from "@/modules/buyers/customers/terms";
import { staffVisit } from "@/modules/storefront/visits/staff-visit";
import { type Actor, authorize } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { type Currency, moneyText } from "@/platform/numbers/money";

// What staff need to know while they enter or amend an order.

/** Its amounts are in the shop's currency. */
export interface BuyerCompany {
  id: number;
  name: string;
  currency: string;
  creditLimit: string | null;
  creditUsed: string;
  /** Null if nothing is overdue. */
  overdue: string | null;
}

export interface Buyer {
  id: number;
  name: string;
  email: string;
  /** Their company's usual address, or else their own. */
  address: Address | null;
  paymentDays: number;
  company: BuyerCompany | null;
}

async function withCreditUsed(
  { id, name, creditLimit }: Membership,
  currency: Currency,
): Promise<BuyerCompany> {
  const overdue = await amountOverdue(id);
  return {
    id,
    name,
    currency: currency.code,
    creditLimit: creditLimit && moneyText(creditLimit, currency),
    creditUsed: moneyText(await creditUsed(id), currency),
    overdue: overdue.gt(0) ? moneyText(overdue, currency) : null,
  };
}

export async function getBuyer(actor: Actor, customerId: number): Promise<Buyer> {
  authorize(actor, "orders");
  const { id, name, email, addresses } = await getCustomer(actor, customerId);
  const { company, paymentDays, shop } = await staffVisit(actor, { customerId });
  return {
    id,
    name,
    email,
    address: company?.address ?? addresses[0] ?? null,
    paymentDays,
    company: company && (await withCreditUsed(company, shop.currency)),
  };
}

/** The taxes that staff chose for each free-text line, before a region replaced any. */
export async function freeTextTaxIds(actor: Actor, orderId: number): Promise<Map<number, number[]>> {
  authorize(actor, "orders");
  const lines = await db().orderLine.findMany({
    where: { orderId, isFreeText: true },
    select: { id: true, basis: true },
  });
  return new Map(lines.map(({ id, basis }) => [id, (basis as ChargeBasis).taxIds]));
}
