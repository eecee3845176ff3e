import { rest, type Call, type RouteHandler } from "@/app/_lib/rest";
import { cartJson } from "@/app/api/v1/_lib/cart-json";
import { setLineQuantity } from "@/modules/cart/change";

async function setQuantity(call: Call, input: unknown): Promise<object> {
  return cartJson(
    (await setLineQuantity(await call.visit(), call.param("token"), call.id(), input, "refuse")).cart,
  );
}

export const PATCH: RouteHandler = rest({ access: "public" }, (call) => setQuantity(call, call.body));

export const DELETE: RouteHandler = rest({ access: "public" }, (call) => setQuantity(call, { quantity: 0 }));
