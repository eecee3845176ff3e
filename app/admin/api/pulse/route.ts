import { type RouteHandler, staffRoute } from "@/app/_lib/rest";
import { pulseOf } from "@/modules/office/conversations/inbox";

export const GET: RouteHandler = staffRoute(({ actor }) => pulseOf(actor));
