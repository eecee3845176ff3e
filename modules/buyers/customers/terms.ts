import type { ListClaims } from "@/modules/goods/pricing/visitor-list";
import { type Actor, ownCustomerId } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { decimalText } from "@/platform/numbers/decimal";
import { refuse } from "@/platform/errors/refusal";
import type { Address } from "./address";
import type { CustomerFields } from "./customers";
import { nearestPaymentDays } from "./payment-days";

/** The approved company that a customer buys for. */
export interface Membership {
  id: number;
  name: string;
  isManager: boolean;
  creditLimit: string | null;
  approvalAbove: string | null;
  /** The company's default address. */
  address: Address | undefined;
}

/** The facts about a customer that decide their prices, taxes and payment terms. */
export interface CustomerTerms extends Pick<CustomerFields, "vatNumber" | "taxExempt" | "taxDisplay"> {
  claims: ListClaims;
  /** The customer's default address. */
  address: Address | undefined;
  company: Membership | null;
  /** Null follows the shop. */
  paymentDays: number | null;
}

export async function customerTerms(id: number | null): Promise<CustomerTerms | null> {
  const row =
    id &&
    (await db().customer.findUnique({
      where: { id },
      include: { employer: { where: { state: "approved" } } },
    }));
  if (!row) return null;
  const { employer, isManager, taxExempt, taxDisplay } = row;
  const [address] = (employer ?? row).addresses as unknown as Address[];
  return {
    taxExempt,
    taxDisplay,
    address,
    vatNumber: employer?.vatNumber || row.vatNumber,
    paymentDays: nearestPaymentDays(row, employer),
    claims: {
      customerListId: row.pricelistId ?? employer?.pricelistId,
      ...(address && { country: address.country }),
    },
    company: employer && {
      id: employer.id,
      name: employer.name,
      isManager,
      creditLimit: decimalText(employer.creditLimit),
      approvalAbove: decimalText(employer.approvalAbove),
      address,
    },
  };
}

export async function membershipOf(actor: Actor): Promise<Membership | null> {
  return (await customerTerms(ownCustomerId(actor)))?.company ?? null;
}

export async function managedCompany(actor: Actor): Promise<Membership> {
  const company = await membershipOf(actor);
  return company?.isManager ? company : refuse("FORBIDDEN");
}

/** The one test of whose orders and quotes a customer may see: their own, and their company's. */
export async function ownOrCompany(
  actor: Actor,
): Promise<{ OR: ({ customerId: number } | { companyId: number })[] }> {
  const company = await membershipOf(actor);
  return { OR: [{ customerId: ownCustomerId(actor) }, ...(company ? [{ companyId: company.id }] : [])] };
}
