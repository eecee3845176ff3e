import { db, type Row } from "@/platform/db/client";
import type { RecordKind } from "@/platform/records/kind";
import { matchArguments } from "@/platform/records/matches";
import { getCustomer, updateCustomer } from "./customers";
import { browseCustomers } from "./browse";

export const customerKind: RecordKind<"customer"> = {
  name: "customer",
  table: "Customer",
  permission: "customers",
  list: "/admin/customers",
  get: getCustomer,
  update: updateCustomer,
  search: {
    async find(query) {
      const rows = await db().customer.findMany({
        ...matchArguments(query, (word) => [{ name: word }, { email: word }, { company: word }]),
        orderBy: { name: "asc" },
      });
      return rows.map(({ id, name, email, company }) => ({
        id,
        label: name,
        detail: [company, email].filter(Boolean).join(" · "),
      }));
    },
  },
  history: true,
  conversation: {
    select: { email: true, name: true },
    describe: ({ email, name }: Row.Customer) => ({ title: name, party: { email, name, path: "" } }),
  },
  webhooks: true,
  automation: {
    fields: {
      name: "text",
      email: "text",
      company: "text",
      vatNumber: "text",
      pricelistId: "number",
      taxExempt: "flag",
      hasAccount: "flag",
      note: "text",
    },
    dates: ["createdAt", "updatedAt"],
    settable: ["pricelistId", "taxExempt", "note"],
  },
  exports: { customers: browseCustomers },
};
