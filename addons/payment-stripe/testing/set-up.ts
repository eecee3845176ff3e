import { afterAll, beforeAll, beforeEach } from "vitest";
import { installAddon } from "@/modules/setup/addons/install";
import { configureProvider } from "@/testing/addons";
import { checkOut, filledCart, serveRoutes } from "@/testing/checkout";
import { staff } from "@/testing/shop";
import { startFakeStripe } from "./fake-stripe";

/** Gives a test file a shop whose Stripe is the stand-in. */
export async function setUpStripe() {
  const stripe = await startFakeStripe({ secretKey: "sk_live_fake" });
  const routes = await serveRoutes();
  process.env.CASELOT_STRIPE_URL = stripe.url;
  stripe.webhookUrl = `${routes.url}/payment/stripe/webhook`;
  const { secretKey, webhookSecret } = stripe;

  beforeAll(() => installAddon(staff, "payment-stripe"));
  beforeEach(async () => {
    Object.assign(stripe, {
      isDown: false,
      holdWebhooks: false,
      refundStatus: "succeeded",
      held: [],
      refunds: [],
    });
    await configureProvider("stripe", { state: "enabled", secretKey, webhookSecret });
  });
  afterAll(async () => {
    routes.close();
    await stripe.close();
  });

  async function begin(fields: object = {}) {
    const sale = await checkOut(await filledCart(fields), "stripe");
    return { ...sale, session: stripe.sessions.at(-1)! };
  }
  return { stripe, begin };
}
