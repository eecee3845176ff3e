import { rest, type RouteHandler } from "@/app/_lib/rest";
import { invoiceOrder } from "@/modules/orders/invoice";

export const POST: RouteHandler = rest({ access: "key", status: 201 }, (call) =>
  invoiceOrder(call.actor, call.id()),
);
