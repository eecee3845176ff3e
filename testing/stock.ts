import { expect } from "vitest";
import { db } from "@/platform/db/client";

/** Every variant's movements add up to its figures, and no order holds less than nothing. */
export async function expectStockToAddUp() {
  const wrong = await db().$queryRaw`
    SELECT v.id FROM "Variant" v LEFT JOIN "StockMovement" m ON m."variantId" = v.id GROUP BY v.id
    HAVING coalesce(sum(m."onHandChange"), 0) <> coalesce(v.stock, 0) + v.committed
      OR coalesce(sum(m."committedChange"), 0) <> v.committed
    UNION SELECT "variantId" FROM "StockMovement" WHERE "orderId" IS NOT NULL
    GROUP BY "variantId", "orderId" HAVING sum("committedChange") < 0`;
  expect(wrong).toEqual([]);
}
