import { z } from "zod";
import { decideApplication } from "@/modules/accounts/applications";
import { inviteCustomer } from "@/modules/accounts/link-mail";
import { eraseCustomer } from "@/modules/accounts/personal-data";
import { applyTaxesToUntaxed } from "@/modules/catalog/apply-tax";
import {
  categoryPatch,
  createCategory,
  deleteCategory,
  getCategory,
  listCategories,
  newCategory,
  updateCategory,
} from "@/modules/catalog/categories";
import { newProduct, productPatch } from "@/modules/catalog/product-input";
import {
  createProduct,
  deleteProduct,
  getProduct,
  listProducts,
  updateProduct,
} from "@/modules/catalog/products";
import {
  createProperty,
  deleteProperty,
  getProperty,
  listProperties,
  propertyPatch,
  updateProperty,
} from "@/modules/catalog/properties/define";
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
import { auditPricelist } from "@/modules/offers/audit";
import { explainPrice, priceQuestion } from "@/modules/offers/explain";
import { createOrder, newOrder } from "@/modules/orders/create";
import { deleteOrder } from "@/modules/orders/delete";
import { orderPatch, updateOrder } from "@/modules/orders/edit";
import { invoiceOrder } from "@/modules/orders/invoice";
import { orderQuestion, quoteOrder } from "@/modules/orders/preview";
import { getOrder, listOrders } from "@/modules/orders/read";
import { refundInput, refundOrder } from "@/modules/orders/refund";
import { shipmentInput, shipOrder } from "@/modules/orders/ship";
import { dismissAttention, returnStray } from "@/modules/payments/attention";
import {
  createPricelist,
  newPricelist,
  pricelistPatch,
  updatePricelist,
} from "@/modules/pricing/pricelist-save";
import { deletePricelist, getPricelist, listPricelists } from "@/modules/pricing/pricelists";
import { promotions } from "@/modules/promotions/promotions";
import { getQuote, listQuotes, offerInput, updateQuote } from "@/modules/quotes/staff";
import { lowStock } from "@/modules/reports/low-stock";
import { salesReport } from "@/modules/reports/sales";
import { getReview, reviewVerdict, updateReview } from "@/modules/reviews/reviews";
import { deliveryMethods } from "@/modules/shipping/methods";
import {
  createCurrency,
  currencyPatch,
  deleteCurrency,
  getCurrency,
  listCurrencies,
  newCurrency,
  updateCurrency,
} from "@/modules/sites/currencies";
import { taxes, taxIds, taxRegions } from "@/modules/tax/taxes";
import { Prisma } from "@/platform/db/client";
import { changedSince } from "@/platform/filtered-ids";
import { parseInput } from "@/platform/input/parse";
import { pageRequest, readPageRequest } from "@/platform/paging";
import { explanationAnswer, orderAnswer, productAnswer } from "./answers";
import { type Collection, collectionOperations } from "./collection";
import { type Operation, operationsFor } from "./operation";

const ofVariant = (column: "sku" | "barcode") => (value: string) =>
  Prisma.sql`t.id IN (SELECT "productId" FROM "Variant" WHERE ${Prisma.raw(column)} = ${value})`;
const touched = (since: string): Prisma.Sql => Prisma.sql`t."updatedAt" >= ${since}::timestamptz`;
const NAME = ["name"];

const COLLECTIONS: Record<string, Collection> = {
  products: {
    ...{
      table: "Product",
      access: "catalog",
      answer: productAnswer,
      schemas: { create: newProduct, update: productPatch },
    },
    ...{
      list: listProducts,
      get: getProduct,
      create: createProduct,
      update: updateProduct,
      remove: deleteProduct,
    },
    search: ({ contains }) =>
      Prisma.sql`(t.name ILIKE ${`%${contains}%`} OR t.id IN (SELECT "productId" FROM "Variant" WHERE sku ILIKE ${`%${contains}%`}))`,
    fields: {
      categoryId: "id",
      siteId: "id",
      published: "flag",
      handle: "text",
      sku: ofVariant("sku"),
      barcode: ofVariant("barcode"),
      externalId: (value) => Prisma.sql`${value} = ANY(t."externalIds")`,
    },
    alsoUpdated: (since) =>
      Prisma.sql`EXISTS (SELECT FROM "Variant" v WHERE v."productId" = t.id AND ${changedSince("variant", "v.id", since)})`,
  },
  categories: {
    ...{
      table: "Category",
      access: "catalog",
      search: NAME,
      fields: { parentId: "id" },
      schemas: { create: newCategory, update: categoryPatch },
    },
    ...{
      list: listCategories,
      get: getCategory,
      create: createCategory,
      update: updateCategory,
      remove: deleteCategory,
    },
  },
  properties: {
    ...{
      table: "Property",
      access: "catalog",
      search: NAME,
      fields: { categoryId: "id", productId: "id" },
      schemas: { create: propertyPatch.required({ name: true }), update: propertyPatch },
    },
    ...{
      list: listProperties,
      get: getProperty,
      create: createProperty,
      update: updateProperty,
      remove: deleteProperty,
    },
  },
  reviews: {
    table: "Review",
    access: "catalog",
    fields: { productId: "id", state: "text" },
    schemas: { update: reviewVerdict },
    get: getReview,
    update: updateReview,
  },
  pricelists: {
    ...{
      table: "Pricelist",
      access: "pricing",
      search: NAME,
      fields: { code: "text", siteId: "id" },
      schemas: { create: newPricelist, update: pricelistPatch },
    },
    ...{
      list: listPricelists,
      get: getPricelist,
      create: createPricelist,
      update: updatePricelist,
      remove: deletePricelist,
    },
  },
  currencies: {
    ...{
      table: "Currency",
      access: "pricing",
      fields: { code: "text" },
      schemas: { create: newCurrency, update: currencyPatch },
    },
    ...{
      list: listCurrencies,
      get: getCurrency,
      create: createCurrency,
      update: updateCurrency,
      remove: deleteCurrency,
    },
  },
  taxes: { table: "Tax", access: "pricing", search: NAME, ...taxes },
  taxRegions: { table: "TaxRegion", access: "pricing", search: NAME, ...taxRegions },
  deliveryMethods: {
    table: "DeliveryMethod",
    access: "pricing",
    search: NAME,
    fields: { active: "flag" },
    ...deliveryMethods,
  },
  promotions: {
    table: "Promotion",
    access: "pricing",
    search: NAME,
    fields: { active: "flag", code: "text" },
    ...promotions,
  },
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
    search: NAME,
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

const [catalog, pricing, orders, customers] = [
  operationsFor("catalog"),
  operationsFor("pricing"),
  operationsFor("orders"),
  operationsFor("customers"),
];
const answer = orderAnswer;
const verdict = z.strictObject({ state: z.enum(["approved", "rejected"]) });
const applying = z.strictObject({ taxIds });
const period = z.object({ days: z.coerce.number().int().min(1).max(366).default(30) });

export const SALES: Operation[] = [
  ...Object.entries(COLLECTIONS).flatMap(([name, collection]) => collectionOperations(name, collection)),
  pricing(
    "POST /prices/explain",
    "Say why a price is what it is",
    (call) => explainPrice(call.actor, call.body),
    { body: priceQuestion, answer: explanationAnswer },
  ),
  pricing("GET /pricelists/:id/audit", "Find the rules that never win, and other doubtful ones", (call) =>
    auditPricelist(call.actor, call.id()),
  ),
  catalog(
    "POST /taxes/apply",
    "Give these taxes to every product that has none",
    async (call) => ({
      products: await applyTaxesToUntaxed(call.actor, parseInput(applying, call.body).taxIds),
    }),
    { body: applying },
  ),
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
  catalog(
    "GET /reports/low-stock",
    "Variants that are running out",
    async (call) => ({ items: await lowStock(call.actor, readPageRequest(call.query).limit) }),
    { query: pageRequest.pick({ limit: true }) },
  ),
];
