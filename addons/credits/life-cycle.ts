import { type Actor, db, Prisma, refuseWith, transaction } from "@/kit";
import { BALANCE } from "./ledger";
import { withdrawPacks } from "./packs";
import { settleOrder } from "./sales";
import { findServices, getService, saveService } from "./services";

/** Saves a service, with what follows from its state: test purchases count only in test mode, and a closed one sells nothing. */
export function saveAndApply(
  actor: Actor,
  serviceId: number | null,
  input: unknown,
): ReturnType<typeof saveService> {
  return transaction(async () => {
    const saved = await saveService(actor, serviceId, input);
    const tests = await db().$queryRaw<{ id: number }[]>`
      SELECT DISTINCT order_id AS id FROM addon_credits.sale JOIN addon_credits.account a ON a.id = account_id
      WHERE is_test AND a.service_id = ${saved.id} ORDER BY 1`;
    for (const order of tests) await settleOrder(order);
    if ((await getService(saved.id)).state === "closed") await withdrawPacks(actor, saved.id);
    return saved;
  });
}

/** Uninstalling would wipe prepaid credits that customers have bought or ordered, so such services must be closed first. */
export async function refuseWhileOwing(): Promise<void> {
  const [owing] = await findServices(Prisma.sql`state <> 'closed' AND (
    id IN (SELECT service_id FROM addon_credits.account a WHERE ${BALANCE} > 0) OR
    id IN (SELECT service_id FROM addon_credits.pack JOIN "OrderLine" l ON l."variantId" = variant_id
      JOIN "Order" o ON o.id = l."orderId" WHERE o."paidAt" IS NULL AND o.state <> 'cancelled'))`);
  if (owing) refuseWith("credits", "admin.stillOwing", undefined, { service: owing.label });
}
