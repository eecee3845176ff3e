import {
  type Manifest,
  type PaymentProvider,
  providerPayment,
  refuse,
  reportPayment,
  type RouteCall,
} from "@/kit";
import { messages } from "./messages";
import { reportOf } from "./outcomes";

const pretending = {
  isPretend: true,
  initialState: "test",
  holdMinutes: () => 30,
  capture: async (payment) => reportOf(payment, "done"),
  refund: async (refund) => reportOf(refund, "done"),
} satisfies Partial<PaymentProvider>;

const redirecting: PaymentProvider = {
  ...pretending,
  code: "demo",
  flow: "redirect",
  start: async ({ token, returnUrl }) => ({
    prompt: { kind: "redirect", url: returnUrl.replace(/status\?.*/, `demo/${token}`) },
  }),
};

const inline: PaymentProvider = {
  ...pretending,
  code: "demo-inline",
  flow: "inline",
  start: async (payment, { outcome = "done" }) => ({ report: reportOf(payment, outcome) }),
};

async function finish({ params: { token = "" }, text }: RouteCall): Promise<Response> {
  const payment = (await providerPayment("demo", token)) ?? refuse("NOT_FOUND");
  await reportPayment("demo", token, reportOf(payment, new URLSearchParams(await text()).get("outcome")));
  return Response.redirect(payment.returnUrl, 303);
}

export default {
  name: "payment-demo",
  version: "1.0.0",
  description: messages.en.description,
  author: "Caselot",
  licence: "MIT",
  category: "payment",
  autoInstall: true,
  messages,
  paymentProviders: [redirecting, inline],
  routes: [{ methods: ["POST"], path: "/payment/demo/:token", access: "public", handle: finish }],
} satisfies Manifest;
