import { jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { currentCart, currentVisit } from "@/app/_lib/visit";
import { previewAddition } from "@/modules/selling/cart/preview";

export const GET: RouteHandler = jsonRoute(async ({ query }) =>
  previewAddition(await currentVisit(), await currentCart(), {
    ...query,
    variantId: Number(query.variantId),
  }),
);
