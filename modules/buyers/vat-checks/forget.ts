import { db } from "@/platform/db/client";

/** An answer can hold a sole trader's name and home address, so it goes once no record has its number. */
export async function forgetUnusedVatChecks(): Promise<void> {
  await db().$executeRaw`
    DELETE FROM "VatCheck" v
    WHERE NOT EXISTS (SELECT FROM "Customer" WHERE "vatNumber" = v.number)
      AND NOT EXISTS (SELECT FROM "Company" WHERE "vatNumber" = v.number)
      AND NOT EXISTS (SELECT FROM "Order" WHERE "vatNumber" = v.number)`;
}
