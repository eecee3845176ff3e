import type Stripe from "stripe";
import type { Report, SettingValues } from "@/kit";
import { fromStripeAmount } from "./amounts";

export const settings = { secretKey: { kind: "secret" }, webhookSecret: { kind: "secret" } } as const;

export type StripeSettings = SettingValues<typeof settings>;

/** CASELOT_STRIPE_URL points it at a stand-in, for tests. */
export async function stripeClient({ secretKey }: StripeSettings): Promise<Stripe> {
  const { default: Client } = await import("stripe");
  const standIn = URL.parse(process.env.CASELOT_STRIPE_URL ?? "");
  return new Client(secretKey, {
    timeout: 10_000,
    maxNetworkRetries: 1,
    telemetry: false,
    ...(standIn && {
      host: standIn.hostname,
      port: standIn.port,
      protocol: standIn.protocol === "http:" ? "http" : "https",
    }),
  });
}

export function sessionReport(session: Stripe.Checkout.Session): Report | null {
  const { status, payment_status: paid, amount_total: units, currency, payment_intent: intent } = session;
  if (status === "expired") return { state: "cancel" };
  if (status !== "complete") return null;
  if (paid === "paid")
    return { state: "done", amount: fromStripeAmount(units ?? 0, currency ?? ""), currency: currency ?? "" };
  // When a delayed payment method fails, the session does not change. Only its payment intent shows the failure.
  return {
    state:
      typeof intent === "object" &&
      (intent?.status === "requires_payment_method" || intent?.status === "canceled")
        ? "error"
        : "pending",
  };
}

export function refundReport({ id, status, failure_reason: message }: Stripe.Refund): Report {
  return {
    providerReference: id,
    message,
    state:
      status === "succeeded" ? "done" : status === "failed" || status === "canceled" ? "error" : "pending",
  };
}
