import { type Manifest, refreshPayment, refuse, type RouteCall, verifyPayment } from "@/kit";
import { TOKEN_TABLE } from "./client";
import { messages } from "./messages";
import { qpay } from "./provider";

/** The callback is not signed. It only prompts us to ask QPay about the invoice that we stored. */
async function webhook({ query }: RouteCall): Promise<Response> {
  return (await verifyPayment("qpay", query.token ?? "")) ? new Response("SUCCESS") : refuse("NOT_FOUND");
}

async function check({ query }: RouteCall): Promise<Response> {
  const { state } = (await refreshPayment(query.token ?? "", "qpay")) ?? refuse("NOT_FOUND");
  return Response.json({ state }, { headers: { "cache-control": "no-store" } });
}

export default {
  name: "payment-qpay",
  version: "1.0.0",
  description: messages.en.description,
  author: "Caselot",
  licence: "MIT",
  category: "payment",
  messages,
  tables: [TOKEN_TABLE],
  paymentProviders: [qpay],
  routes: [
    { methods: ["GET", "POST"], path: "/payment/qpay/webhook", access: "public", handle: webhook },
    { methods: ["GET", "POST"], path: "/payment/qpay/check", access: "public", handle: check },
  ],
} satisfies Manifest;
