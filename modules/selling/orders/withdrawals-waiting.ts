import { type Actor, authorize } from "@/platform/access/access";
import { db, type Prisma } from "@/platform/db/client";

/** Orders whose buyer has withdrawn, and whose goods have yet to come back or whose money has yet to go back. */
export const WITHDRAWAL_OPEN: Prisma.OrderWhereInput = {
  withdrawals: { some: {} },
  OR: [
    { toRefund: { gt: 0 } },
    { returns: { some: { isWithdrawal: true, state: { in: ["requested", "accepted"] } } } },
  ],
};

export function countOpenWithdrawals(actor: Actor): Promise<number> {
  authorize(actor, "orders");
  return db().order.count({ where: WITHDRAWAL_OPEN });
}
