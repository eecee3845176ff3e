import { rest, type RouteHandler } from "@/app/_lib/rest";
import { collectionOf, notOffered } from "../../_lib/collections";

export const GET: RouteHandler = rest({ access: "key" }, (call) =>
  collectionOf(call).get(call.actor, call.id()),
);

export const PATCH: RouteHandler = rest({ access: "key" }, (call) =>
  collectionOf(call).update(call.actor, call.id(), call.body),
);

export const DELETE: RouteHandler = rest(
  { access: "key" },
  (call) => collectionOf(call).remove?.(call.actor, call.id()) ?? notOffered(call),
);
