import { ORDER_STATES, type OrderState } from "@/modules/books/types";
import { type Actor, authorize } from "@/platform/access";
import { browse, type Listed, type ListQuery } from "@/platform/browse";
import { db, type Prisma } from "@/platform/db/client";
import { moneyText } from "@/platform/money";

export interface OrderListRow {
  id: number;
  number: string;
  buyerName: string;
  email: string;
  state: OrderState;
  needsApproval: boolean;
  paidAt: Date | null;
  shipments: { id: number }[];
  currency: string;
  total: string;
  refunded: string;
  createdAt: Date;
}

export function browseOrders(actor: Actor, query: ListQuery): Promise<Listed<OrderListRow>> {
  authorize(actor, "orders");
  return browse<Prisma.OrderWhereInput, OrderListRow>(query, {
    sorts: { date: "createdAt", number: "id", customer: "buyerName", total: "total" },
    defaultSort: "-date",
    search: (word) => ({ OR: [{ number: word }, { email: word }, { buyerName: word }] }),
    filters: {
      state: Object.fromEntries(ORDER_STATES.map((state) => [state, { state }])),
      payment: {
        paid: { paidAt: { not: null } },
        unpaid: { due: { gt: 0 } },
        attention: { payments: { some: { attention: { not: null } } } },
      },
      customer: (customerId) => ({ customerId }),
      company: (companyId) => ({ companyId }),
    },
    count: (where) => db().order.count({ where }),
    async find(args) {
      const rows = await db().order.findMany({
        ...args,
        include: { shipments: { select: { id: true } } },
      });
      return rows.map(
        ({ id, number, buyerName, email, state, paidAt, shipments, currency, createdAt, ...row }) => ({
          ...{ id, number, buyerName, email, state, paidAt, shipments, currency, createdAt },
          total: moneyText(row.total, { decimals: row.currencyDecimals }),
          needsApproval: row.needsApproval,
          refunded: moneyText(row.total.minus(row.payable), { decimals: row.currencyDecimals }),
        }),
      );
    },
  });
}
