import { type RouteHandler, staffRoute } from "@/app/_lib/rest";
import { loadEditorData } from "@/modules/website/rendering/block-data";

export const PUT: RouteHandler = staffRoute((call) =>
  loadEditorData(call.actor, call.id(), call.body.document),
);
