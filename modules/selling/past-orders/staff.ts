import { type Actor, authorize } from "@/platform/access/access";
import { db, type Prisma } from "@/platform/db/client";
import type { Contains } from "@/platform/db/search";
import { refuse } from "@/platform/errors/refusal";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { toPastOrder } from "./record";
import type { PastOrderRecord } from "./types";

export function pastOrdersWith(word: Contains): Prisma.PastOrderWhereInput[] {
  return [{ number: word }, { email: word }, { buyerName: word }];
}

export async function getPastOrder(actor: Actor, id: number): Promise<PastOrderRecord> {
  authorize(actor, "orders");
  return toPastOrder((await db().pastOrder.findUnique({ where: { id } })) ?? refuse("NOT_FOUND"));
}

export function browsePastOrders(actor: Actor, query: ListQuery): Promise<Listed<PastOrderRecord>> {
  authorize(actor, "orders");
  return browse<Prisma.PastOrderWhereInput, PastOrderRecord>(query, {
    sorts: { date: "placedAt", number: "number", total: "total" },
    defaultSort: "-date",
    search: (word) => ({ OR: pastOrdersWith(word) }),
    filters: { customer: (customerId) => ({ customerId }) },
    date: "placedAt",
    count: (where) => db().pastOrder.count({ where }),
    find: async (args) => (await db().pastOrder.findMany(args)).map(toPastOrder),
  });
}
