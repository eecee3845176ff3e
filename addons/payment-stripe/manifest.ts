import type { Manifest } from "@/kit";
import { messages } from "./messages";
import { stripe } from "./provider";
import { webhook } from "./webhook";

export default {
  name: "payment-stripe",
  version: "1.0.0",
  description: messages.en.description,
  author: "Caselot",
  licence: "MIT",
  category: "payment",
  external: { packages: ["stripe"] },
  messages,
  paymentProviders: [stripe],
  routes: [{ methods: ["POST"], path: "/payment/stripe/webhook", access: "public", handle: webhook }],
} satisfies Manifest;
