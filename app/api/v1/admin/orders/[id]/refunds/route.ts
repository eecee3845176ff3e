import { rest, type RouteHandler } from "@/app/_lib/rest";
import { refundOrder } from "@/modules/orders/refund";

export const POST: RouteHandler = rest({ access: "key", status: 201 }, (call) =>
  refundOrder(call.actor, call.id(), call.body),
);
