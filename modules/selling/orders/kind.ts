import { orderSearch } from "@/modules/selling/invoices/search";
import { db, type Row } from "@/platform/db/client";
import type { RecordKind } from "@/platform/records/kind";
import { matchArguments } from "@/platform/records/matches";
import { updateOrder } from "./edit";
import { getOrder } from "./read";
import { forHistory } from "./record";
import { browseOrders } from "./browse";

export const orderKind: RecordKind<"order"> = {
  name: "order",
  table: "Order",
  permission: "orders",
  list: "/admin/orders",
  get: getOrder,
  update: updateOrder,
  search: {
    async find(query) {
      const matching = await orderSearch(query.search);
      const rows = await db().order.findMany({
        ...matchArguments(query, (word) => [matching(word)]),
        orderBy: { id: "desc" },
        include: { company: { select: { name: true } } },
      });
      return rows.map(({ id, number, buyerName, email, company, reference }) => ({
        id,
        label: number,
        detail: [company?.name, buyerName || email, reference].filter(Boolean).join(" · "),
      }));
    },
  },
  history: true,
  conversation: {
    select: { number: true, email: true, buyerName: true, siteId: true, language: true, token: true },
    describe: (order: Row.Order) => ({
      title: order.number,
      party: {
        email: order.email,
        name: order.buyerName,
        siteId: order.siteId,
        language: order.language,
        path: `/shop/confirmation/${order.token}`,
      },
    }),
  },
  webhooks: { moreEvents: ["paid", "refunded"] },
  automation: {
    fields: {
      state: "text",
      total: "number",
      due: "number",
      received: "number",
      toRefund: "number",
      reference: "text",
      currency: "text",
      email: "text",
      paymentProvider: "text",
      pricelistName: "text",
      isPaid: "flag",
      isOnAccount: "flag",
      isHeld: "flag",
      note: "text",
    },
    dates: ["createdAt", "paidAt", "updatedAt", "wantedDate"],
    settable: ["state", "note"],
    isPartOfSale: true,
    load: async (actor, id) => ({
      values: { ...forHistory(await getOrder(actor, id)) },
      topic: { model: "order", id },
    }),
  },
  exports: { orders: browseOrders },
};
