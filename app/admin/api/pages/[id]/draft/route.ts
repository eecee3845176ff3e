import { type RouteHandler, staffRoute } from "@/app/_lib/rest";
import { saveDraft } from "@/modules/website/editing/drafts";

export const PUT: RouteHandler = staffRoute((call) => saveDraft(call.actor, call.id(), call.body));
