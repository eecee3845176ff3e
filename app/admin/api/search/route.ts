import { getLocale } from "next-intl/server";
import { type RouteHandler, staffRoute } from "@/app/_lib/rest";
import { recordId } from "@/app/admin/_lib/staff";
import { findTargets, TARGET_KINDS } from "@/modules/website/editing/browse";
import { browseMedia } from "@/modules/website/library/media-library";
import { lookUp, searchEverything, isSearchable } from "@/modules/office/palette/look-up";
import { siteById } from "@/modules/base/sites/shop";
import { admit } from "@/platform/access/access";
import { parseId } from "@/platform/input/fields";

/** `kind` is a kind of record, "media", `target:<kind or "link">:<site id>`, or anything else for all records. */
export const GET: RouteHandler = staffRoute(async ({ actor, query }) => {
  admit(actor, "staff");
  const { kind = "", q: search = "" } = query;
  if (kind === "media") return (await browseMedia(actor, { q: search, kind: "image" })).items;
  const [prefix, wanted, siteId] = kind.split(":");
  if (prefix === "target") {
    const site = await siteById(recordId(siteId));
    const kinds = TARGET_KINDS.filter((one) => (wanted === "link" ? one !== "section" : one === wanted));
    return (
      await Promise.all(
        kinds.map((one) => findTargets(actor, site, one, { search, id: parseId(query.id) ?? undefined })),
      )
    ).flat();
  }
  return isSearchable(kind)
    ? lookUp(actor, kind, search)
    : searchEverything(actor, search, await getLocale());
});
