import { type RouteHandler, staffRoute } from "@/app/_lib/rest";
import { markPresent } from "@/modules/website/editing/drafts";

export const PUT: RouteHandler = staffRoute((call) => markPresent(call.actor, call.id(), call.body));
