import { rest, type RouteHandler } from "@/app/_lib/rest";
import { cartJson } from "@/app/api/v1/_lib/cart-json";
import { addToCart } from "@/modules/cart/change";

export const POST: RouteHandler = rest({ access: "public" }, async (call) =>
  cartJson((await addToCart(await call.visit(), call.param("token"), call.body, "refuse")).cart),
);
