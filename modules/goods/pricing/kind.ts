import { db } from "@/platform/db/client";
import type { RecordKind } from "@/platform/records/kind";
import { matchArguments } from "@/platform/records/matches";
import { browsePricelists } from "./browse";
import { createPricelist, newPricelist, pricelistPatch, updatePricelist } from "./pricelist-save";
import { deletePricelist, getPricelist, listPricelists } from "./pricelists";

export const pricelistKind: RecordKind<"pricelist"> = {
  name: "pricelist",
  table: "Pricelist",
  permission: "pricing",
  list: "/admin/pricelists",
  get: getPricelist,
  update: updatePricelist,
  search: {
    async find(query) {
      const rows = await db().pricelist.findMany({
        ...matchArguments(query, (word) => [{ name: word }, { code: word }]),
        orderBy: { name: "asc" },
      });
      return rows.map(({ id, name, currencyCode }) => ({ id, label: name, detail: currencyCode }));
    },
  },
  history: true,
  webhooks: true,
  exports: { pricelists: browsePricelists },
  api: {
    collection: "pricelists",
    search: ["name"],
    fields: { code: "text", siteId: "id" },
    schemas: { create: newPricelist, update: pricelistPatch },
    list: listPricelists,
    create: createPricelist,
    remove: deletePricelist,
  },
};
