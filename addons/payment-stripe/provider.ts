import { type PaymentProvider, refuseWith, verifyPayment } from "@/kit";
import { toStripeAmount } from "./amounts";
import { refundReport, sessionReport, settings, stripeClient } from "./client";

function isFinalAnswer(error: unknown): error is Error {
  return /^Stripe(InvalidRequest|Card|Authentication|Permission)Error$/.test(
    (error as { type?: string }).type ?? "",
  );
}

export const stripe: PaymentProvider<typeof settings> = {
  code: "stripe",
  flow: "redirect",
  settings,
  webhookPath: "/payment/stripe/webhook",
  // Stripe lets a session end no sooner than in 30 minutes.
  holdMinutes: () => 60,

  checkSettings({ secretKey, webhookSecret }, isTest) {
    const mode = isTest ? "test" : "live";
    if (!new RegExp(`^[sr]k_${mode}_`).test(secretKey))
      refuseWith("payment-stripe", "errors.key", "secretKey", { mode });
    if (!webhookSecret.startsWith("whsec_"))
      refuseWith("payment-stripe", "errors.webhookSecret", "webhookSecret");
  },

  async start({
    token,
    reference,
    amount,
    currency,
    email,
    shopName,
    orderNumber,
    returnUrl,
    expiresAt,
    settings: keys,
  }) {
    // One line for the whole order, so that Stripe has nothing to add up or round.
    const price = {
      currency: currency.toLowerCase(),
      unit_amount: toStripeAmount(amount, currency),
      product_data: { name: `${shopName} · ${orderNumber}` },
    };
    const session = await (
      await stripeClient(keys)
    ).checkout.sessions.create(
      {
        mode: "payment",
        line_items: [{ quantity: 1, price_data: price }],
        adaptive_pricing: { enabled: false },
        customer_email: email || undefined,
        client_reference_id: reference,
        metadata: { caselot: token },
        payment_intent_data: { description: reference },
        success_url: returnUrl,
        cancel_url: returnUrl,
        expires_at: expiresAt ? Math.floor(expiresAt.getTime() / 1000) : undefined,
      },
      { idempotencyKey: token },
    );
    if (!session.url) throw new Error("Stripe gave a session with no address.");
    return { providerReference: session.id, prompt: { kind: "redirect", url: session.url } };
  },

  async check({ providerReference, settings: keys }) {
    return sessionReport(
      await (
        await stripeClient(keys)
      ).checkout.sessions.retrieve(providerReference ?? "", { expand: ["payment_intent"] }),
    );
  },

  async cancel({ token, providerReference, settings: keys }) {
    const client = await stripeClient(keys);
    try {
      await client.checkout.sessions.expire(providerReference ?? "");
    } catch (error) {
      if (!isFinalAnswer(error)) throw error;
      // Stripe refuses if it has ended already. If it was paid, the webhook may have been lost.
      await verifyPayment("stripe", token);
    }
  },

  async refund({ token, amount, currency, settings: keys }, paid) {
    const client = await stripeClient(keys);
    try {
      const { payment_intent: intent } = await client.checkout.sessions.retrieve(
        paid.providerReference ?? "",
      );
      const params = {
        payment_intent: typeof intent === "string" ? intent : intent?.id,
        amount: toStripeAmount(amount, currency),
        metadata: { caselot: token },
      };
      return refundReport(await client.refunds.create(params, { idempotencyKey: token }));
    } catch (error) {
      if (!isFinalAnswer(error)) throw error;
      return { state: "error", message: error.message };
    }
  },
};
