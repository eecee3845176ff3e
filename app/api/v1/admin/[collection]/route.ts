import { rest, type RouteHandler } from "@/app/_lib/rest";
import { collectionOf } from "../_lib/collections";

export const GET: RouteHandler = rest({ access: "key" }, (call) =>
  collectionOf(call).list(call.actor, call.query),
);

export const POST: RouteHandler = rest({ access: "key", status: 201 }, (call) =>
  collectionOf(call).create(call.actor, call.body),
);
