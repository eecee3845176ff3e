import { rest, type RouteHandler } from "@/app/_lib/rest";
import { updateCart } from "@/modules/cart/choices";
import { findCart } from "@/modules/cart/store";
import { viewCart } from "@/modules/cart/view";
import { refuse } from "@/platform/refusal";
import { cartJson } from "../../_lib/cart-json";

export const GET: RouteHandler = rest({ access: "public" }, async (call) => {
  const visit = await call.visit();
  return cartJson(await viewCart(visit, (await findCart(visit, call.param("token"))) ?? refuse("NOT_FOUND")));
});

export const PATCH: RouteHandler = rest({ access: "public" }, async (call) => {
  const visit = await call.visit();
  return cartJson(await viewCart(visit, await updateCart(visit, call.param("token"), call.body)));
});
