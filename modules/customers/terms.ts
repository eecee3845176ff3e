import type { ListClaims } from "@/modules/pricing/visitor-list";
import { db } from "@/platform/db/client";
import type { Address } from "./address";
import type { CustomerFields } from "./customers";

/** What a customer brings to a price. */
export interface CustomerTerms extends Pick<CustomerFields, "vatNumber" | "taxExempt" | "taxDisplay"> {
  claims: ListClaims;
  /** Their usual one. */
  address: Address | undefined;
}

export async function customerTerms(id: number | null): Promise<CustomerTerms | null> {
  const row = id && (await db().customer.findUnique({ where: { id } }));
  if (!row) return null;
  const [address] = row.addresses as unknown as Address[];
  const { vatNumber, taxExempt, taxDisplay } = row;
  return {
    vatNumber,
    taxExempt,
    taxDisplay,
    address,
    claims: { customerListId: row.pricelistId, ...(address && { country: address.country }) },
  };
}
