import type Stripe from "stripe";
import {
  loadProviderSettings,
  providerPayment,
  reportOutsideRefund,
  reportPayment,
  type RouteCall,
} from "@/kit";
import { fromStripeAmount } from "./amounts";
import { refundReport, sessionReport, settings, stripeClient } from "./client";

async function onSession(
  { id: eventId, type, livemode }: Stripe.Event,
  session: Stripe.Checkout.Session,
): Promise<void> {
  // One Stripe account may serve other shops too, whose sessions are not our business.
  const payment = await providerPayment("stripe", session.metadata?.caselot ?? "");
  if (!payment || payment.isTest === livemode || (payment.providerReference ?? session.id) !== session.id)
    return;
  const report =
    type === "checkout.session.async_payment_failed" ? { state: "error" as const } : sessionReport(session);
  if (report)
    await reportPayment("stripe", payment.token, { ...report, eventId, providerReference: session.id });
}

async function onRefund(
  client: Stripe,
  { id: eventId, type }: Stripe.Event,
  refund: Stripe.Refund,
): Promise<void> {
  const token = refund.metadata?.caselot;
  if (token) return void (await reportPayment("stripe", token, { ...refundReport(refund), eventId }));
  if (type !== "refund.created" || typeof refund.payment_intent !== "string") return;
  const [session] = (await client.checkout.sessions.list({ payment_intent: refund.payment_intent })).data;
  if (session)
    await reportOutsideRefund(
      "stripe",
      session.id,
      refund.id,
      `${fromStripeAmount(refund.amount, refund.currency)} ${refund.currency.toUpperCase()}`,
    );
}

/** Answers 200 only after the commit. Until then Stripe sends the event again. */
export async function webhook({ request, text }: RouteCall): Promise<Response> {
  const keys = await loadProviderSettings<typeof settings>("stripe");
  if (!keys.secretKey || !keys.webhookSecret) return new Response("Stripe is not set up.", { status: 400 });
  const client = await stripeClient(keys);
  const body = await text();
  const event = await client.webhooks
    .constructEventAsync(body, request.headers.get("stripe-signature") ?? "", keys.webhookSecret)
    .catch(() => null);
  if (!event) return new Response("The signature is wrong, or too old.", { status: 400 });
  const { object } = event.data as { object: { object?: string } };
  if (object.object === "checkout.session") await onSession(event, object as Stripe.Checkout.Session);
  if (object.object === "refund") await onRefund(client, event, object as Stripe.Refund);
  return Response.json({ received: true });
}
