import type { ListClaims } from "@/modules/pricing/visitor-list";
import { db } from "@/platform/db/client";
import type { Address } from "./address";

/** What a customer brings to the choice of a pricelist: their own list, and their usual address's country. */
export async function customerClaims(id: number | null | undefined): Promise<ListClaims> {
  const row =
    id && (await db().customer.findUnique({ where: { id }, select: { pricelistId: true, addresses: true } }));
  if (!row) return {};
  const country = (row.addresses as unknown as Address[])[0]?.country;
  return { customerListId: row.pricelistId, ...(country && { country }) };
}
