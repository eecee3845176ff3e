import { loadShop } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { db } from "@/platform/db/client";

/** The oldest orders that are not yet completed, and whose VAT number VIES last called invalid. */
export async function ordersWithInvalidVatNumber(
  actor: Actor,
  limit: number,
): Promise<{ id: number; number: string }[]> {
  authorize(actor, "orders");
  if (!(await loadShop()).checksVatNumbers) return [];
  return db().$queryRaw`
    SELECT o.id, o.number FROM "Order" o
    WHERE o.state IN ('pending', 'confirmed') AND o."vatNumber" <> '' AND 'invalid' = (
      SELECT state FROM "VatCheck" WHERE number = o."vatNumber" AND "checkedAt" IS NOT NULL ORDER BY id DESC LIMIT 1)
    ORDER BY o.id LIMIT ${limit}`;
}
