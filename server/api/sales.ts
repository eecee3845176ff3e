import { z } from "zod";
import { decideApplication } from "@/modules/office/accounts/applications";
import { inviteCustomer } from "@/modules/office/accounts/link-mail";
import { eraseCustomer } from "@/modules/office/accounts/personal-data";
import { companiesWithCreditUsed } from "@/modules/buyers/companies/with-credit-used";
import { createCustomer, customerPatch, listCustomers } from "@/modules/buyers/customers/customers";
import { createOrder } from "@/modules/selling/orders/create";
import { newOrder, orderPatch } from "@/modules/selling/orders/order-input";
import { deleteOrder } from "@/modules/selling/orders/delete";
import { listOrders } from "@/modules/selling/orders/read";
import { salesReport } from "@/modules/office/reports/sales";
import { orderKind } from "@/modules/selling/orders/kind";
import { invoiceKind } from "@/modules/selling/invoices/kind";
import { customerKind } from "@/modules/buyers/customers/kind";
import { Prisma } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";
import { invoiceAnswer, orderAnswer } from "./answers";
import { type Collection, collectionOperations } from "./collection";
import { type Operation, operationsFor } from "./operation";
import { DOCUMENTS } from "./documents";
import { ORDER_STEPS } from "./order-steps";
import { collectionOf } from "./kinds";

const touched = (since: string): Prisma.Sql => Prisma.sql`t."updatedAt" >= ${since}::timestamptz`;

const COLLECTIONS: Record<string, Collection> = {
  customers: {
    ...collectionOf(customerKind),
    search: ["name", "email", "company"],
    fields: { email: "text", companyId: "id", pricelistId: "id" },
    schemas: { create: customerPatch.required({ email: true }), update: customerPatch },
    list: listCustomers,
    create: createCustomer,
    remove: eraseCustomer,
  },
  companies: {
    table: "Company",
    access: "customers",
    search: ["name"],
    fields: { state: "text", pricelistId: "id" },
    ...companiesWithCreditUsed,
  },
  orders: {
    ...collectionOf(orderKind),
    answer: orderAnswer,
    schemas: { create: newOrder, update: orderPatch },
    search: ["number", "email", "buyerName", "reference"],
    list: listOrders,
    create: createOrder,
    remove: deleteOrder,
    alsoUpdated: touched,
    fields: {
      state: "text",
      number: "text",
      reference: "text",
      email: "text",
      customerId: "id",
      companyId: "id",
      siteId: "id",
      paid: { flag: Prisma.sql`t."paidAt" IS NOT NULL` },
      returnRequested: {
        flag: Prisma.sql`t.id IN (SELECT "orderId" FROM "Return" WHERE state = 'requested')`,
      },
    },
  },
  invoices: {
    ...collectionOf(invoiceKind),
    fields: { orderId: "id", number: "text", kind: "text" },
    answer: invoiceAnswer,
  },
};

const orders = operationsFor("orders");
const customers = operationsFor("customers");
const verdict = z.strictObject({ state: z.enum(["approved", "rejected"]) });
const period = z.object({ days: z.coerce.number().int().min(1).max(366).default(30) });

export const SALES: Operation[] = [
  ...Object.entries(COLLECTIONS).flatMap(([name, collection]) => collectionOperations(name, collection)),
  ...ORDER_STEPS,
  ...DOCUMENTS,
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
