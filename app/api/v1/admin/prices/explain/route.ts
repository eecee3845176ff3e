import { rest, type RouteHandler } from "@/app/_lib/rest";
import { explainPrice } from "@/modules/offers/explain";

export const POST: RouteHandler = rest({ access: "key" }, (call) => explainPrice(call.actor, call.body));
