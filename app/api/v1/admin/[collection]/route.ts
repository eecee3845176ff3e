import { rest, type RouteHandler } from "@/app/_lib/rest";
import { collectionOf, notOffered } from "../_lib/collections";
import { uploadMedia } from "../_lib/upload-media";

export const GET: RouteHandler = rest({ access: "key" }, (call) =>
  collectionOf(call).list(call.actor, call.query),
);

const create = rest(
  { access: "key", status: 201 },
  (call) => collectionOf(call).create?.(call.actor, call.body) ?? notOffered(call),
);

export const POST: RouteHandler = async (request, context) => {
  const { collection } = (await context.params) as { collection: string };
  return collection === "media" ? uploadMedia(request) : create(request, context);
};
