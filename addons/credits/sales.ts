import {
  db,
  decimal,
  getOrder,
  lockName,
  refundedShares,
  type ShopEvent,
  systemActor,
  transaction,
} from "@/kit";
import { ensureAccount } from "./accounts";
import { PLACES } from "./amounts";
import { append } from "./ledger";
import { findPacks } from "./packs";
import { getService } from "./services";

const SHOP = systemActor("Credits");

/** Sets the prepaid credits given for each line to what was bought, less the share refunded. Safe to repeat. */
export function settleOrder({ id: orderId }: Pick<ShopEvent, "id">): Promise<void> {
  return transaction(async () => {
    await lockName(`credits of order ${orderId}`);
    const sales = await db().$queryRaw<
      { lineId: number; accountId: number; credits: string; given: string }[]
    >`
      SELECT line_id AS "lineId", account_id AS "accountId", given::text,
        CASE WHEN is_test AND s.state <> 'test' THEN 0 ELSE credits END::text AS credits
      FROM addon_credits.sale JOIN addon_credits.account a ON a.id = account_id JOIN addon_credits.service s ON s.id = a.service_id
      WHERE order_id = ${orderId} ORDER BY account_id, line_id`;
    if (sales.length === 0) return;
    const { number } = await getOrder(SHOP, orderId);
    const refunded = await refundedShares(orderId);
    for (const { lineId, accountId, credits: bought, given } of sales) {
      const due = decimal(bought)
        .times(decimal(1).minus(refunded.get(lineId) ?? 0))
        .toDecimalPlaces(PLACES);
      await append(accountId, due.gt(given) ? "purchase" : "refund", due.minus(given), number);
      await db()
        .$executeRaw`UPDATE addon_credits.sale SET given = ${due.toFixed()}::numeric WHERE line_id = ${lineId}`;
    }
  });
}

/** Records the packs that an order bought, at their present size. Test purchases count only while the service is in test mode. */
export function creditOrder(event: Pick<ShopEvent, "id">): Promise<void> {
  return transaction(async () => {
    await lockName(`credits of order ${event.id}`);
    const order = await getOrder(SHOP, event.id);
    const packs = await findPacks();
    const isTest =
      order.isTest || order.payments.some((payment) => payment.isTest && payment.state === "done");
    for (const line of order.lines) {
      const pack = packs.find(({ variantId }) => variantId === line.variantId);
      const service = pack && (await getService(pack.serviceId));
      if (!pack || !service || !order.customerId) continue;
      await db().$executeRaw`
        INSERT INTO addon_credits.sale (line_id, order_id, account_id, is_test, credits)
        VALUES (${line.id}, ${order.id}, ${await ensureAccount(service, order.customerId)}, ${isTest},
          ${decimal(pack.credits).times(line.quantity).toFixed(PLACES)}::numeric)
        ON CONFLICT DO NOTHING`;
    }
    await settleOrder(event);
  });
}
