import { createHmac, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

type RefundStatus = "succeeded" | "pending" | "failed";
type Answer = [status: number, body: object];

export interface Session {
  id: string;
  object: "checkout.session";
  url: string;
  status: "open" | "complete" | "expired";
  payment_status: "paid" | "unpaid";
  payment_intent: string | null;
  amount_total: number;
  currency: string;
  client_reference_id: string | null;
  success_url: string;
  cancel_url: string;
  metadata: Record<string, string>;
}

export interface Refund {
  id: string;
  object: "refund";
  status: RefundStatus;
  failure_reason?: string;
  payment_intent: string;
  amount: number;
  currency: string;
  metadata: Record<string, string>;
}

const newId = (prefix: string) => `${prefix}_${randomBytes(12).toString("hex")}`;
const now = () => Math.floor(Date.now() / 1000);
const failure = (status: number, message: string, type = "invalid_request_error"): Answer => [
  status,
  { error: { type, message } },
];
const metadataOf = (form: URLSearchParams) =>
  Object.fromEntries(
    [...form].flatMap(([key, value]) => (key.startsWith("metadata[") ? [[key.slice(9, -1), value]] : [])),
  );

/** A stand-in for Stripe's Checkout, refunds and webhooks. It has never been compared with the live service. */
export async function startFakeStripe({ secretKey = "sk_test_fake", webhookSecret = "whsec_fake" } = {}) {
  const intents = new Map<string, string>();
  const replays = new Map<string, { request: string; answer: Answer }>();
  const server = createServer((request, response) => {
    serve(request, response).catch((error: unknown) => response.writeHead(500).end(String(error)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const fake = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    secretKey,
    webhookSecret,
    /** Until it is set, events are held. */
    webhookUrl: "",
    holdWebhooks: false,
    /** The API answers 503. */
    isDown: false,
    /** How new refunds start out. */
    refundStatus: "succeeded" as RefundStatus,
    sessions: [] as Session[],
    refunds: [] as Refund[],
    /** The bodies of the events that are held, or that were not answered with a 2xx. */
    held: [] as string[],

    /** A Stripe-Signature header. */
    sign: (body: string, secret = webhookSecret, time = now()) =>
      `t=${time},v1=${createHmac("sha256", secret).update(`${time}.${body}`).digest("hex")}`,

    /** Posts one event, and gives the status that it was answered with, or 0. */
    async deliver(body: string): Promise<number> {
      const headers = { "content-type": "application/json", "stripe-signature": fake.sign(body) };
      const response = await fetch(fake.webhookUrl, {
        method: "POST",
        headers,
        body,
        redirect: "manual",
      }).catch(() => null);
      await response?.body?.cancel();
      if (!response?.ok) fake.held.push(body);
      return response?.status ?? 0;
    },

    async deliverHeld(): Promise<number[]> {
      const statuses = [];
      for (const body of fake.held.splice(0)) statuses.push(await fake.deliver(body));
      return statuses;
    },

    /** The shopper pays. A delayed method stays unpaid until `settle`. */
    async pay(sessionId: string, { isDelayed = false } = {}) {
      const session = find(fake.sessions, sessionId);
      if (session.status !== "open") throw new Error(`The session is ${session.status}.`);
      session.status = "complete";
      session.payment_status = isDelayed ? "unpaid" : "paid";
      session.payment_intent = newId("pi");
      intents.set(session.payment_intent, isDelayed ? "processing" : "succeeded");
      await emit("checkout.session.completed", session);
    },

    async settle(sessionId: string, outcome: "succeeded" | "failed") {
      const session = find(fake.sessions, sessionId);
      if (outcome === "succeeded") session.payment_status = "paid";
      intents.set(session.payment_intent!, outcome === "succeeded" ? outcome : "requires_payment_method");
      await emit(`checkout.session.async_payment_${outcome}`, session);
    },

    async expire(sessionId: string) {
      const session = find(fake.sessions, sessionId);
      session.status = "expired";
      await emit("checkout.session.expired", session);
    },

    async settleRefund(refundId: string, status: "succeeded" | "failed") {
      const refund = find(fake.refunds, refundId);
      Object.assign(
        refund,
        { status },
        status === "failed" && { failure_reason: "expired_or_canceled_card" },
      );
      await emit("refund.updated", refund);
      if (status === "failed") await emit("refund.failed", refund);
    },

    /** A refund from Stripe's dashboard, in its smallest units. */
    async refundOutside(sessionId: string, amount: number) {
      const { payment_intent } = find(fake.sessions, sessionId);
      await createRefund(new URLSearchParams({ payment_intent: payment_intent!, amount: String(amount) }));
    },

    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };

  function find<Item extends { id: string }>(items: Item[], id: string): Item {
    const item = items.find((one) => one.id === id);
    if (!item) throw new Error(`The stand-in has no ${id}.`);
    return item;
  }

  async function emit(type: string, object: object) {
    const livemode = secretKey.includes("_live_");
    const body = JSON.stringify(
      { id: newId("evt"), object: "event", type, livemode, created: now(), data: { object } },
      null,
      2,
    );
    if (fake.holdWebhooks || !fake.webhookUrl) fake.held.push(body);
    else await fake.deliver(body);
  }

  function createSession(form: URLSearchParams): Answer {
    const item = (field: string) => form.get(`line_items[0]${field}`) ?? "";
    const amount = Number(item("[price_data][unit_amount]")) * Number(item("[quantity]"));
    const minutes = (Number(form.get("expires_at") ?? now() + 86_400) - now()) / 60;
    if (form.get("mode") !== "payment" || !form.get("success_url"))
      return failure(400, "Missing required param.");
    if (!Number.isInteger(amount) || amount < 1) return failure(400, "Invalid integer: unit_amount.");
    if (minutes < 30 || minutes > 1440)
      return failure(400, "expires_at must be 30 minutes to 24 hours away.");
    const id = newId("cs");
    const session: Session = {
      id,
      object: "checkout.session",
      url: `${fake.url}/pay/${id}`,
      status: "open",
      payment_status: "unpaid",
      payment_intent: null,
      amount_total: amount,
      currency: item("[price_data][currency]"),
      client_reference_id: form.get("client_reference_id"),
      success_url: form.get("success_url")!,
      cancel_url: form.get("cancel_url") ?? "",
      metadata: metadataOf(form),
    };
    fake.sessions.push(session);
    return [200, session];
  }

  async function createRefund(form: URLSearchParams): Promise<Answer> {
    const intent = form.get("payment_intent") ?? "";
    const amount = Number(form.get("amount"));
    const session = fake.sessions.find(
      (one) => one.payment_intent === intent && one.payment_status === "paid",
    );
    if (!session) return failure(400, "This PaymentIntent does not have a successful charge to refund.");
    const earlier = fake.refunds.filter((one) => one.payment_intent === intent && one.status !== "failed");
    if (earlier.reduce((total, one) => total + one.amount, amount) > session.amount_total)
      return failure(400, "Refund amount is greater than unrefunded amount on charge.");
    const refund: Refund = {
      id: newId("re"),
      object: "refund",
      status: fake.refundStatus,
      payment_intent: intent,
      amount,
      currency: session.currency,
      metadata: metadataOf(form),
    };
    fake.refunds.push(refund);
    await emit("refund.created", refund);
    return [200, refund];
  }

  async function route(
    method: string,
    { pathname, searchParams }: URL,
    form: URLSearchParams,
  ): Promise<Answer> {
    const id = /\/(cs_\w+)/.exec(pathname)?.[1];
    const session = fake.sessions.find((one) => one.id === id);
    const call = `${method} ${session ? pathname.replace(session.id, ":id") : pathname}`;
    if (call === "POST /v1/checkout/sessions") return createSession(form);
    if (call === "POST /v1/refunds") return createRefund(form);
    if (call === "GET /v1/checkout/sessions") {
      const data = fake.sessions.filter((one) => one.payment_intent === searchParams.get("payment_intent"));
      return [200, { object: "list", data, has_more: false }];
    }
    if (session && call === "GET /v1/checkout/sessions/:id") {
      const intent = [...searchParams.values()].includes("payment_intent") && session.payment_intent;
      return [
        200,
        intent ? { ...session, payment_intent: { id: intent, status: intents.get(intent) } } : session,
      ];
    }
    if (session && call === "POST /v1/checkout/sessions/:id/expire") {
      if (session.status !== "open") return failure(400, "Only open Checkout Sessions can be expired.");
      await fake.expire(session.id);
      return [200, session];
    }
    return failure(404, "No such resource.");
  }

  async function api({ method = "", headers }: IncomingMessage, url: URL, body: string): Promise<Answer> {
    if (fake.isDown) return failure(503, "Unavailable.", "api_error");
    if (headers.authorization !== `Bearer ${secretKey}`) return failure(401, "Invalid API Key provided.");
    const key = String(headers["idempotency-key"] ?? newId("key"));
    const request = url.pathname + body;
    const earlier = replays.get(key);
    if (earlier)
      return earlier.request === request
        ? earlier.answer
        : failure(400, "The key was used with other parameters.", "idempotency_error");
    const answer = structuredClone(await route(method, url, new URLSearchParams(body)));
    replays.set(key, { request, answer });
    return answer;
  }

  async function serve(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(request.url!, fake.url);
    const body = await text(request);
    const session = fake.sessions.find(({ id }) => url.pathname === `/pay/${id}`);
    if (!session) {
      const [status, answer] = await api(request, url, body);
      return response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(answer));
    }
    if (request.method === "POST" && session.status === "open") await fake.pay(session.id);
    if (session.status === "complete")
      return response.writeHead(303, { location: session.success_url }).end();
    const action =
      session.status === "open" ? '<form method="post"><button>Pay</button></form>' : "<p>Expired</p>";
    return response
      .writeHead(200, { "content-type": "text/html; charset=utf-8" })
      .end(
        `<!doctype html><html lang="en"><title>Stripe stand-in</title><h1>${session.amount_total} ${session.currency}</h1>${action}<a href="${encodeURI(session.cancel_url)}">Back</a>`,
      );
  }

  return fake;
}
