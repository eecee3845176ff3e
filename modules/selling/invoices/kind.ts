import type { RecordKind } from "@/platform/records/kind";
import { browseInvoices } from "./browse";
import { getInvoice } from "./read";

export const invoiceKind: RecordKind<"invoice"> = {
  name: "invoice",
  table: "Invoice",
  permission: "orders",
  list: "/admin/invoices",
  get: getInvoice,
  webhooks: true,
  exports: { invoices: browseInvoices },
};
