import { db } from "@/platform/db/client";
import type { RecordKind } from "@/platform/records/kind";
import { matchArguments } from "@/platform/records/matches";
import { getPastOrder, pastOrdersWith } from "./staff";

/** It can be found, and no more: a past order has no history, webhooks or automation. */
export const pastOrderKind: RecordKind<"pastOrder"> = {
  name: "pastOrder",
  table: "PastOrder",
  permission: "orders",
  list: "/admin/past-orders",
  get: getPastOrder,
  search: {
    async find(query) {
      const rows = await db().pastOrder.findMany({
        ...matchArguments(query, pastOrdersWith),
        select: { id: true, number: true, buyerName: true, email: true },
        orderBy: { placedAt: "desc" },
      });
      return rows.map(({ id, number, buyerName, email }) => ({
        id,
        label: number,
        detail: buyerName || email,
      }));
    },
  },
};
