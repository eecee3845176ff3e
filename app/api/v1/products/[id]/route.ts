import { rest, type RouteHandler } from "@/app/_lib/rest";
import { getPublicProduct } from "@/modules/listing/public-products";

export const GET: RouteHandler = rest({ access: "public" }, async (call) =>
  getPublicProduct(await call.visit(), call.id()),
);
