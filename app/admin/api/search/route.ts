import { rest, type RouteHandler } from "@/app/_lib/rest";
import { admit } from "@/app/admin/_lib/staff";
import { lookUp, RECORD_KINDS, searchEverything } from "@/modules/reports/look-up";

export const GET: RouteHandler = rest({ access: "session" }, async ({ actor, query }) => {
  admit(actor, "staff");
  const kind = RECORD_KINDS.find((candidate) => candidate === query.kind);
  return kind ? lookUp(actor, kind, query.q ?? "") : searchEverything(actor, query.q ?? "");
});
