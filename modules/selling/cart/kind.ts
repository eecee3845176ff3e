import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import type { RecordKind } from "@/platform/records/kind";
import { email } from "@/platform/input/fields";

export const cartKind: RecordKind<"cart"> = {
  name: "cart",
  table: "Cart",
  permission: "orders",
  automation: {
    fields: { email: "text", lineCount: "number", isOrdered: "flag" },
    dates: ["updatedAt"],
    settable: [],
    isTimedOnly: true,
    async load(_, id) {
      const cart =
        (await db().cart.findFirst({
          where: { id, quoteId: null },
          include: { customer: true, order: { select: { id: true } }, _count: { select: { lines: true } } },
        })) ?? refuse("NOT_FOUND");
      const address =
        cart.customer?.email ?? email.safeParse((cart.choices as Record<string, unknown>).email).data ?? "";
      // Somebody who went on to order from another device has not abandoned anything.
      const isOrdered =
        cart.order !== null ||
        (await db().order.count({ where: { email: address, createdAt: { gt: cart.updatedAt } } })) > 0;
      const party = {
        email: address,
        name: cart.customer?.name ?? "",
        siteId: cart.siteId,
        path: cart.customer ? "/login?next=/shop/cart" : `/shop/cart/resume/${cart.token}`,
      };
      return {
        values: { id, email: address, lineCount: cart._count.lines, isOrdered, updatedAt: cart.updatedAt },
        party: address ? party : undefined,
        title: address,
      };
    },
  },
};
