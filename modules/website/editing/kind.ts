import { db, type Row } from "@/platform/db/client";
import type { RecordKind } from "@/platform/records/kind";
import { matchArguments } from "@/platform/records/matches";
import { getPage, updatePage, createPage, deletePage, listPages, newPage, pagePatch } from "./pages";
import { browsePages } from "./browse";

export const pageKind: RecordKind<"page"> = {
  name: "page",
  table: "Page",
  permission: "content",
  list: "/admin/pages",
  get: getPage,
  update: updatePage,
  search: {
    href: (id) => `/admin/editor/${id}`,
    async find(query) {
      const rows = await db().page.findMany({
        ...matchArguments(query, (word) => [{ title: word }, { path: word }]),
        orderBy: { id: "desc" },
        select: { id: true, title: true, path: true },
      });
      return rows.map(({ id, title, path }) => ({ id, label: title, detail: path ?? "" }));
    },
  },
  history: true,
  conversation: {
    select: { title: true },
    describe: (page: Row.Page) => ({ title: page.title }),
  },
  webhooks: true,
  automation: {
    fields: { title: "text", path: "text", kind: "text", published: "flag" },
    dates: ["updatedAt"],
    settable: ["published"],
  },
  exports: {
    pages: (actor, query, siteId) =>
      browsePages(actor, { siteId, kinds: ["page", "section", "product", "category"] }, query),
    posts: (actor, query, siteId) => browsePages(actor, { siteId, kinds: ["post"] }, query),
  },
  api: {
    collection: "pages",
    search: ["title", "path"],
    fields: { siteId: "id", kind: "text", path: "text", published: "flag" },
    schemas: { create: newPage, update: pagePatch },
    list: listPages,
    create: createPage,
    remove: deletePage,
  },
};
