import { z } from "zod";
import { decideApplication } from "@/modules/accounts/applications";
import { inviteCustomer } from "@/modules/accounts/link-mail";
import { eraseCustomer } from "@/modules/accounts/personal-data";
import { capturePayment } from "@/modules/checkout/settle";
import { companies } from "@/modules/companies/companies";
import {
  createCustomer,
  customerPatch,
  getCustomer,
  listCustomers,
  updateCustomer,
} from "@/modules/customers/customers";
import { getInvoice } from "@/modules/invoices/issue";
import { createOrder, newOrder } from "@/modules/orders/create";
import { deleteOrder } from "@/modules/orders/delete";
import { orderPatch, updateOrder } from "@/modules/orders/edit";
import { invoiceOrder } from "@/modules/orders/invoice";
import { orderQuestion, quoteOrder } from "@/modules/orders/preview";
import { getOrder, listOrders } from "@/modules/orders/read";
import { refundInput, refundOrder } from "@/modules/orders/refund";
import { shipmentInput, shipOrder } from "@/modules/orders/ship";
import { dismissAttention, returnStray } from "@/modules/payments/attention";
import { getQuote, listQuotes, offerInput, updateQuote } from "@/modules/quotes/staff";
import { salesReport } from "@/modules/reports/sales";
import { Prisma } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";
import { orderAnswer } from "./answers";
import { type Collection, collectionOperations } from "./collection";
import { type Operation, operationsFor } from "./operation";

const touched = (since: string): Prisma.Sql => Prisma.sql`t."updatedAt" >= ${since}::timestamptz`;

const COLLECTIONS: Record<string, Collection> = {
  customers: {
    ...{
      table: "Customer",
      access: "customers",
      search: ["name", "email", "company"],
      fields: { email: "text", companyId: "id", pricelistId: "id" },
    },
    ...{ schemas: { create: customerPatch.required({ email: true }), update: customerPatch } },
    ...{
      list: listCustomers,
      get: getCustomer,
      create: createCustomer,
      update: updateCustomer,
      remove: eraseCustomer,
    },
  },
  companies: {
    table: "Company",
    access: "customers",
    search: ["name"],
    fields: { state: "text", pricelistId: "id" },
    ...companies,
  },
  orders: {
    ...{
      table: "Order",
      access: "orders",
      answer: orderAnswer,
      schemas: { create: newOrder, update: orderPatch },
      search: ["number", "email", "buyerName"],
    },
    ...{
      list: listOrders,
      get: getOrder,
      create: createOrder,
      update: updateOrder,
      remove: deleteOrder,
      alsoUpdated: touched,
    },
    fields: {
      state: "text",
      number: "text",
      email: "text",
      customerId: "id",
      companyId: "id",
      siteId: "id",
      paid: { flag: Prisma.sql`t."paidAt" IS NOT NULL` },
    },
  },
  // Buyers ask for quotes, and staff decline rather than delete them.
  quotes: {
    table: "Quote",
    access: "orders",
    fields: { state: "text", customerId: "id", companyId: "id" },
    schemas: { update: offerInput },
    list: listQuotes,
    get: getQuote,
    update: updateQuote,
  },
  invoices: {
    table: "Invoice",
    access: "orders",
    fields: { orderId: "id", number: "text", kind: "text" },
    get: getInvoice,
  },
};

const [orders, customers] = [operationsFor("orders"), operationsFor("customers")];
const answer = orderAnswer;
const verdict = z.strictObject({ state: z.enum(["approved", "rejected"]) });
const period = z.object({ days: z.coerce.number().int().min(1).max(366).default(30) });

export const SALES: Operation[] = [
  ...Object.entries(COLLECTIONS).flatMap(([name, collection]) => collectionOperations(name, collection)),
  orders(
    "POST /orders/preview",
    "Price an order without placing it",
    (call) => quoteOrder(call.actor, call.body),
    { body: orderQuestion },
  ),
  orders(
    "POST /orders/:id/shipments",
    "Ship some or all of an order",
    (call) => shipOrder(call.actor, call.id(), call.body),
    { body: shipmentInput, answer, status: 201 },
  ),
  orders(
    "POST /orders/:id/invoice",
    "Issue the invoice before payment",
    (call) => invoiceOrder(call.actor, call.id()),
    { answer, status: 201 },
  ),
  orders(
    "POST /orders/:id/refunds",
    "Refund lines, delivery, an amount, or all that is left",
    (call) => refundOrder(call.actor, call.id(), call.body),
    { body: refundInput, answer, status: 201 },
  ),
  orders("POST /payments/:id/capture", "Take an authorised payment", (call) =>
    capturePayment(call.actor, call.id()),
  ),
  orders("POST /payments/:id/return", "Pay back money that no order wanted", (call) =>
    returnStray(call.actor, call.id()),
  ),
  orders("POST /payments/:id/dismiss", "Mark a payment that needed attention as dealt with", (call) =>
    dismissAttention(call.actor, call.id()),
  ),
  customers("POST /customers/:id/invitation", "Mail a link for making an account", (call) =>
    inviteCustomer(call.actor, call.id()),
  ),
  customers(
    "POST /companies/:id/decision",
    "Answer a trade application",
    (call) => decideApplication(call.actor, call.id(), parseInput(verdict, call.body).state),
    { body: verdict },
  ),
  orders(
    "GET /reports/sales",
    "Sales by day, and the best sellers",
    (call) => salesReport(call.actor, parseInput(period, call.query).days),
    { query: period },
  ),
];
