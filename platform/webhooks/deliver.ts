import { Webhook } from "standardwebhooks";
import type { ShopEvent } from "../addons/manifest";
import { remembered } from "../cache/memo";
import { insertRows, reserveIds } from "../db/bulk";
import { db, type Row, transaction } from "../db/client";
import { describeProblem } from "../language/i18n";
import { storableText } from "../input/fields";
import { enqueue, enqueueAll, type Job } from "../jobs/queue";
import { post } from "../net/download";
import { isRefusal } from "../errors/refusal";
import { decrypt, randomToken } from "../access/secrets";
import { errorMessage } from "../errors/setup-error";
import { isHeard } from "./events";

/** The waits between attempts, in seconds, as Standard Webhooks suggests them: about three days in all. */
export const RETRY_SECONDS = [5, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400];
const KEPT_FOR_MS = 30 * 24 * 60 * 60 * 1000;
export const WEBHOOK_SECRETS = "webhook";

export type Attempt = { at: string; status: number | null; answer: string };

async function send({
  webhook,
  messageId,
  payload,
}: Row.WebhookDelivery & { webhook: Row.Webhook }): Promise<Attempt> {
  const now = new Date();
  try {
    const headers = {
      "content-type": "application/json",
      "webhook-id": messageId,
      "webhook-timestamp": String(Math.floor(now.getTime() / 1000)),
      "webhook-signature": new Webhook(decrypt(WEBHOOK_SECRETS, webhook.secret) ?? "").sign(
        messageId,
        now,
        payload,
      ),
    };
    return { at: now.toISOString(), ...(await post(webhook.url, headers, payload)) };
  } catch (error) {
    return {
      at: now.toISOString(),
      status: null,
      answer: storableText(isRefusal(error) ? describeProblem(error.problems[0]) : errorMessage(error)),
    };
  }
}

/** Its history is written here, since `announce` itself leads to this file. */
async function switchOff(id: number): Promise<void> {
  const { count } = await db().webhook.updateMany({
    where: { id, active: true },
    data: { active: false, version: { increment: 1 } },
  });
  if (count === 0) return;
  await db().change.create({
    data: {
      model: "webhook",
      recordId: id,
      action: "updated",
      actorKind: "system",
      actorName: "410 Gone",
      before: { active: true },
      after: { active: false },
    },
  });
}

export const deliveryKey = (id: number): string => `webhook delivery ${id}`;

export const deliverWebhook: Job<{ id: number; retry?: number }> = {
  name: "deliver_webhook",
  isBulk: true,
  async run({ id, retry = 0 }) {
    const delivery = await db().webhookDelivery.findUnique({
      where: { id, state: "waiting" },
      include: { webhook: true },
    });
    if (!delivery) return;
    if (!delivery.webhook.active)
      return void (await db().webhookDelivery.updateMany({ where: { id }, data: { state: "failed" } }));
    const attempt = await send(delivery);
    const isTaken = Math.floor((attempt.status ?? 0) / 100) === 2;
    const isGone = attempt.status === 410;
    const wait = RETRY_SECONDS[retry];
    const state = isTaken ? "delivered" : wait && !isGone ? "waiting" : "failed";
    await transaction(async () => {
      await db().webhookDelivery.updateMany({
        where: { id },
        data: { state, attempts: [...(delivery.attempts as Attempt[]), attempt].slice(-30) },
      });
      if (isGone) await switchOff(delivery.webhookId);
      if (state === "waiting")
        await enqueue(
          deliverWebhook,
          { id, retry: retry + 1 },
          deliveryKey(id),
          new Date(Date.now() + Number(wait) * 1000),
        );
    });
  },
};

/** Queues messages in the caller's transaction, so that none tells of a write that was undone. */
export async function queueDeliveries(
  messages: { webhookId: number; event: string; data: object }[],
): Promise<void> {
  const ids = await reserveIds("WebhookDelivery", messages.length);
  const timestamp = new Date().toISOString();
  await insertRows(
    "WebhookDelivery",
    messages.map(({ webhookId, event, data }, index) => ({
      id: ids[index],
      webhookId,
      event,
      messageId: `msg_${randomToken()}`,
      payload: JSON.stringify({ type: event, timestamp, data }),
    })),
  );
  await enqueueAll(
    deliverWebhook,
    ids.map((id) => ({ id })),
    ({ id }) => deliveryKey(id),
  );
}

export async function notifyWebhooks(events: ShopEvent[]): Promise<void> {
  const hooks = await remembered("webhooks", () =>
    db().webhook.findMany({ where: { active: true }, select: { id: true, events: true } }),
  );
  await queueDeliveries(
    hooks.flatMap((hook) =>
      events
        .filter(({ name }) => isHeard(hook.events, name))
        .map(({ name, ...data }) => ({ webhookId: hook.id, event: name, data })),
    ),
  );
}

export const forgetOldDeliveries: Job<void> = {
  name: "forget_old_deliveries",
  schedule: "29 3 * * *",
  run: async () =>
    void (await db().webhookDelivery.deleteMany({
      where: { createdAt: { lt: new Date(Date.now() - KEPT_FOR_MS) } },
    })),
};
