import { rest, type RouteHandler } from "@/app/_lib/rest";
import { loadEditorData } from "@/modules/content/block-data";

export const PUT: RouteHandler = rest({ access: "session" }, (call) =>
  loadEditorData(call.actor, call.id(), call.body.document),
);
