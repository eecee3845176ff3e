import { rest, type RouteHandler } from "@/app/_lib/rest";
import { placeOrder } from "@/modules/checkout/place";
import { isOnlineCode } from "@/modules/payments/providers";

// A cart makes one order anyway, and an Idempotency-Key would keep its locks while a provider is called.
export const POST: RouteHandler = rest(
  { access: "public", status: 201, isRepeatable: (body) => isOnlineCode(body.paymentProvider) },
  async (call) => placeOrder(await call.visit(), call.param("token"), call.body),
);
