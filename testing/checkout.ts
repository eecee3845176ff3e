import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { expirePayments } from "@/modules/selling/checkout/check";
import { reportPayment } from "@/modules/selling/checkout/settle";
import { getOrder } from "@/modules/selling/orders/read";
import type { PaymentProvider, Report } from "@/modules/selling/payments/provider";
import { db } from "@/platform/db/client";
import { isRefusal } from "@/platform/errors/refusal";
import { newAddress } from "./accounts";
import { callRoute, withAddon, workOffJobs } from "./addons";
import { buyer, product, shopper, staff, stockOf } from "./shop";

export const addressIn = (country: string, region = "") => ({ ...buyer.address, country, region });

export const manifest = (name: string) => ({
  name,
  version: "1.0.0",
  description: "",
  author: "Test",
  licence: "MIT",
  category: "other" as const,
  messages: { en: {} },
});

/** Installs an online provider, "card", that calls no server. */
export function withCard(more: Partial<PaymentProvider> = {}) {
  const card: PaymentProvider = {
    code: "card",
    flow: "redirect",
    initialState: "enabled",
    holdMinutes: () => 30,
    start: async ({ reference }) => ({
      providerReference: reference,
      prompt: { kind: "redirect", url: "/pay" },
    }),
    refund: async () => ({ state: "done" }),
    ...more,
  };
  const messages = { en: { providers: { card: { name: "Card", text: "Pay by card." } } } };
  return withAddon({ ...manifest("card"), messages, paymentProviders: [card] });
}

/** A cart with some of a new product, of which there are ten at 10 each. */
export async function filledCart(fields: object = {}, quantity = 1) {
  const { id: productId, variantId } = await product({ variants: [{ stock: 10 }], ...fields });
  const cart = await shopper();
  await cart.add(variantId, quantity);
  return { ...cart, productId, variantId, stock: () => stockOf(productId) };
}

type Shopper = Awaited<ReturnType<typeof shopper>>;

/** Checks out under a new address, and gives ways to follow the order and its payment. */
export async function checkOut<Cart extends Shopper>(
  cart: Cart,
  paymentProvider: string,
  fields: object = {},
) {
  const placed = await cart.checkOut({ email: newAddress(), paymentProvider, ...fields });
  const token = placed.payment?.statusUrl.split("token=")[1] ?? "";
  const change = (data: object) => db().payment.update({ where: { token }, data });
  return {
    cart,
    placed,
    token,
    id: placed.id,
    order: () => getOrder(staff, placed.id),
    payment: () => db().payment.findUniqueOrThrow({ where: { token } }),
    countMails: () => db().mail.count({ where: { recipient: placed.email } }),
    report: (state: Report["state"], more: Partial<Report> = {}) =>
      reportPayment(paymentProvider, token, {
        state,
        amount: placed.total,
        currency: placed.currency,
        ...more,
      }),
    /** As if the provider had last been asked this many seconds ago. */
    lastAsked: (seconds: number) => change({ checkedAt: new Date(Date.now() - seconds * 1000) }),
    /** As if its time had run out this many minutes ago. */
    async expire(minutes = 1) {
      await change({ expiresAt: new Date(Date.now() - minutes * 60_000), checkedAt: null });
      await expirePayments.run();
    },
  };
}

/** Runs the jobs that wait for a later time too, such as those that have failed. */
export async function hurryJobs() {
  await db().$executeRaw`
    SELECT graphile_worker.reschedule_jobs(ARRAY(SELECT id FROM graphile_worker.jobs), run_at => now())`;
  await workOffJobs();
}

/** The add-ons' routes on a port of their own, for a stand-in to call. */
export async function serveRoutes() {
  const server = createServer(async (request, response) => {
    const headers = request.headers as Record<string, string>;
    const answer = await callRoute(request.method!, request.url!, await text(request), headers).catch(
      (error: unknown) => new Response(String(error), { status: isRefusal(error) ? 404 : 500 }),
    );
    response.writeHead(answer.status, { connection: "close" }).end(await answer.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close(),
  };
}
