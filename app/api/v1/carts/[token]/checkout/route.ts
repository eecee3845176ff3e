import { rest, type RouteHandler } from "@/app/_lib/rest";
import { placeOrder } from "@/modules/orders/place";

export const POST: RouteHandler = rest({ access: "public", status: 201 }, async (call) =>
  placeOrder(await call.visit(), call.param("token"), call.body),
);
