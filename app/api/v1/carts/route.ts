import { rest, type RouteHandler } from "@/app/_lib/rest";
import { createCart } from "@/modules/cart/store";
import { viewCart } from "@/modules/cart/view";
import { cartJson } from "../_lib/cart-json";

export const POST: RouteHandler = rest({ access: "public", status: 201 }, async (call) => {
  const visit = await call.visit();
  return cartJson(await viewCart(visit, await createCart(visit, call.body)));
});
