import { quickOrder, type RowsAnswer, type RowsTarget } from "@/modules/selling/buying/rows";
import { notForSale } from "@/modules/storefront/offers/assess";
import type { Visit } from "@/modules/storefront/visits/visit";
import { type Actor, ownCustomerId } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { at } from "@/platform/values/collections";
import { toPastOrder } from "./record";
import type { PastOrderRecord } from "./types";

/** The signed-in buyer's, newest first. */
export async function ownPastOrders(
  actor: Actor,
  page?: { skip: number; take: number },
): Promise<{ orders: PastOrderRecord[]; total: number }> {
  const where = { customerId: ownCustomerId(actor) };
  const rows = await db().pastOrder.findMany({
    where,
    ...page,
    orderBy: [{ placedAt: "desc" }, { id: "desc" }],
  });
  return { orders: rows.map(toPastOrder), total: await db().pastOrder.count({ where }) };
}

export async function findOwnPastOrder(actor: Actor, id: number): Promise<PastOrderRecord | null> {
  const row = await db().pastOrder.findUnique({ where: { id, customerId: ownCustomerId(actor) } });
  return row && toPastOrder(row);
}

/** Puts the lines whose SKUs are still on sale into the cart, under today's rules and prices. */
export async function orderPastAgain(visit: Visit, to: RowsTarget, id: number): Promise<RowsAnswer> {
  const { lines } = (await findOwnPastOrder(visit.actor, id)) ?? refuse("NOT_FOUND");
  const answer = await quickOrder(
    visit,
    to,
    lines.map(({ sku, quantity }, row) => ({ row, code: sku, quantity, isNumber: true })),
  );
  const rows = answer.rows.map((row) => {
    const { name } = at(lines, row.key);
    // The buyer typed no SKU, so one that is gone is spoken of by its name.
    const problem = row.problem?.code === "UNKNOWN_SKU" ? notForSale({ name, variantName: "" }) : row.problem;
    return { ...row, label: name, problem };
  });
  return { ...answer, rows };
}
