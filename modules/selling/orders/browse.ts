import { ORDER_STATES, type OrderState } from "@/modules/selling/books/types";
import { orderSearch } from "@/modules/selling/invoices/search";
import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { type Day, fromDateColumn, toDateColumn, today } from "@/platform/calendar/days";
import { db, type Prisma } from "@/platform/db/client";
import type { DecimalSource } from "@/platform/numbers/decimal";
import { byRecord, byValue, column } from "@/platform/lists/groupings";
import { moneyText } from "@/platform/numbers/money";
import { type PaymentStage, paymentStageOf } from "./payment-stage";
import { RETURN_REQUESTED } from "./return-requests";
import { WITHDRAWAL_OPEN } from "./withdrawals-waiting";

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
  company: string;
  reference: string;
  wantedDate: Day | null;
  payment: PaymentStage | null;
  payable: string;
  due: string;
  toRefund: string;
}

export const PAYMENT_FILTERS = ["unpaid", "partlyPaid", "overdue", "paid", "toRefund", "attention"] as const;
export const TASK_FILTERS = ["invoice", "withdrawal", "returnRequested", "returnAccepted", "review"] as const;

const TASKS: Record<(typeof TASK_FILTERS)[number], Prisma.OrderWhereInput> = {
  invoice: { uninvoiced: { gt: 0 } },
  withdrawal: WITHDRAWAL_OPEN,
  returnRequested: RETURN_REQUESTED,
  returnAccepted: { returns: { some: { state: "accepted" } } },
  review: { needsReview: true },
};

function paymentConditions(): Record<(typeof PAYMENT_FILTERS)[number], Prisma.OrderWhereInput> {
  const lateInvoice = { open: { gt: 0 }, invoice: { dueDate: { lt: toDateColumn(today()) } } };
  return {
    unpaid: { due: { gt: 0 } },
    partlyPaid: { due: { gt: 0 }, received: { gt: 0 } },
    overdue: { due: { gt: 0 }, invoiceParts: { some: lateInvoice } },
    paid: { paidAt: { not: null } },
    toRefund: { toRefund: { gt: 0 } },
    attention: { payments: { some: { attention: { not: null } } } },
  };
}

const LISTED = {
  shipments: { select: { id: true } },
  company: { select: { name: true } },
  payments: { select: { operation: true } },
  invoiceParts: {
    where: { open: { gt: 0 } },
    select: { open: true, invoice: { select: { dueDate: true } } },
  },
} as const;

function toListRow(row: Prisma.OrderGetPayload<{ include: typeof LISTED }>): OrderListRow {
  const money = (amount: DecimalSource): string => moneyText(amount, { decimals: row.currencyDecimals });
  const invoices = row.invoiceParts.map(({ open, invoice: { dueDate } }) => ({
    open,
    dueDate: dueDate && fromDateColumn(dueDate),
  }));
  // An export has its columns in this order.
  return {
    id: row.id,
    number: row.number,
    buyerName: row.buyerName,
    email: row.email,
    state: row.state,
    paidAt: row.paidAt,
    shipments: row.shipments,
    currency: row.currency,
    createdAt: row.createdAt,
    total: money(row.total),
    needsApproval: row.needsApproval,
    refunded: money(row.total.minus(row.payable)),
    company: row.company?.name ?? "",
    reference: row.reference,
    wantedDate: row.wantedDate && fromDateColumn(row.wantedDate),
    payment: paymentStageOf({ ...row, invoices }),
    payable: money(row.payable),
    due: money(row.due),
    toRefund: money(row.toRefund),
  };
}

export async function browseOrders(actor: Actor, query: ListQuery): Promise<Listed<OrderListRow>> {
  authorize(actor, "orders");
  return browse<Prisma.OrderWhereInput, OrderListRow>(query, {
    sorts: {
      date: "createdAt",
      number: "id",
      customer: "buyerName",
      total: "total",
      due: "due",
      wantedDate: "wantedDate",
    },
    defaultSort: "-date",
    search: await orderSearch(query.q),
    filters: {
      state: Object.fromEntries(ORDER_STATES.map((state) => [state, { state }])),
      payment: paymentConditions(),
      task: TASKS,
      customer: (customerId) => ({ customerId }),
      company: (companyId) => ({ companyId }),
    },
    date: "createdAt",
    grouping: {
      table: "Order",
      by: {
        company: byRecord("companyId", "Company", { isOptional: true }),
        state: byValue("state", ORDER_STATES),
      },
      sums: {
        total: column("total"),
        payable: column("payable"),
        due: column("due"),
        toRefund: column("toRefund"),
      },
      currency: { code: column("currency"), decimals: column("currencyDecimals") },
    },
    count: (where) => db().order.count({ where }),
    find: async (args) => (await db().order.findMany({ ...args, include: LISTED })).map(toListRow),
  });
}
