import { rest, type RouteHandler } from "@/app/_lib/rest";
import { saveDraft } from "@/modules/content/drafts";

export const PUT: RouteHandler = rest({ access: "session" }, (call) =>
  saveDraft(call.actor, call.id(), call.body),
);
