import { creditLimitProblem } from "@/modules/buyers/companies/credit-limit";
import type { Actor } from "@/platform/access/access";
import { db, type Row } from "@/platform/db/client";
import { signedOverrides } from "./plan/columns";
import type { Override } from "./record";

/** Notes who let an order on account through, if it would otherwise have been refused. */
export async function recordCreditLimitOverride(actor: Actor, order: Row.Order): Promise<Row.Order> {
  const problem = await creditLimitProblem(order);
  if (!problem) return order;
  const amount = String(problem.params?.over ?? problem.params?.overdue ?? "");
  const kind = problem.code === "ACCOUNT_OVERDUE" ? "overdue" : "creditLimit";
  const overrides = [
    ...(order.overrides as Override[]),
    ...signedOverrides(actor, [{ kind, line: null, from: null, to: amount }]),
  ];
  return db().order.update({ where: { id: order.id }, data: { overrides } });
}
