import type { RecordKind } from "@/platform/records/kind";
import { browseSites, updateSite } from "./sites";
import { siteById } from "./shop";

export const siteKind: RecordKind<"site"> = {
  name: "site",
  table: "Site",
  permission: "settings",
  list: "/admin/sites",
  get: (_, id) => siteById(id),
  update: updateSite,
  history: true,
  exports: { sites: browseSites },
};
