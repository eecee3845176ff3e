import { db } from "@/platform/db/client";
import type { RecordKind } from "@/platform/records/kind";
import { matchArguments } from "@/platform/records/matches";
import { companies } from "./companies";

export const companyKind: RecordKind<"company"> = {
  name: "company",
  table: "Company",
  permission: "customers",
  list: "/admin/companies",
  search: {
    async find(query) {
      const rows = await db().company.findMany({
        ...matchArguments(query, (word) => [{ name: word }, { vatNumber: word }]),
        orderBy: { name: "asc" },
      });
      return rows.map(({ id, name, vatNumber }) => ({ id, label: name, detail: vatNumber }));
    },
  },
  history: true,
  webhooks: true,
  exports: { companies: companies.browse },
};
