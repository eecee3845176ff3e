import { rest, type RouteHandler } from "@/app/_lib/rest";
import { markPresent } from "@/modules/content/drafts";

export const PUT: RouteHandler = rest({ access: "session" }, (call) =>
  markPresent(call.actor, call.id(), call.body),
);
