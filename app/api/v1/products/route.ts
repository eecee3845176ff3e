import { rest, type RouteHandler } from "@/app/_lib/rest";
import { listPublicProducts } from "@/modules/listing/public-products";

export const GET: RouteHandler = rest({ access: "public" }, async (call) =>
  listPublicProducts(await call.visit(), call.query),
);
