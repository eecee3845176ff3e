import { randomBytes } from "node:crypto";
import { z } from "zod";
import type { Actor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { requiredText, text } from "@/platform/input/fields";
import { reject } from "@/platform/input/parse";
import { refusePrivateHost, webAddress } from "@/platform/net/download";
import { recordStore, type RecordStore, type Stored } from "@/platform/records/records";
import { refuse } from "@/platform/errors/refusal";
import { decrypt, encrypt } from "@/platform/access/secrets";
import { queueDeliveries, WEBHOOK_SECRETS } from "@/platform/webhooks/deliver";
import { knownKinds } from "@/platform/records/registry";
import { registeredChoice } from "@/platform/records/choice";
import { webhookEvents } from "@/platform/webhooks/events";

const MAX_WEBHOOKS = 100;
const MAX_EVENTS = 500;

export interface WebhookFields {
  name: string;
  url: string;
  events: string[];
  active: boolean;
}

const store = recordStore<WebhookFields>({
  table: "Webhook",
  permission: "settings",
  blank: { name: "", url: "", events: ["*"], active: true },
  shape: {
    name: text(200),
    url: requiredText(2000).transform(
      (typed, context) => webAddress(typed)?.href ?? reject(context, "INVALID_URL"),
    ),
    events: z.array(registeredChoice(() => webhookEvents(knownKinds()))).max(MAX_EVENTS),
    active: z.boolean(),
  },
  required: ["url"],
  ignored: ["secret"],
  searched: ["name", "url"],
  async check({ url, active }, id) {
    if (active || !id) refusePrivateHost(new URL(url));
    if (!id && (await db().webhook.count()) >= MAX_WEBHOOKS)
      refuse("TOO_MANY", undefined, { max: MAX_WEBHOOKS });
  },
});

export type WebhookWithSecret = Stored<WebhookFields> & { secret: string };

export async function getWebhook(actor: Actor, id: number): Promise<WebhookWithSecret> {
  const record = await store.get(actor, id);
  return {
    ...record,
    secret: decrypt(WEBHOOK_SECRETS, (await db().webhook.findUniqueOrThrow({ where: { id } })).secret) ?? "",
  };
}

export function renewSecret(actor: Actor, id: number): Promise<WebhookWithSecret> {
  return transaction(async () => {
    await store.get(actor, id);
    await db().webhook.update({
      where: { id },
      data: { secret: encrypt(WEBHOOK_SECRETS, `whsec_${randomBytes(32).toString("base64")}`) },
    });
    return getWebhook(actor, id);
  });
}

export const webhooks: RecordStore<WebhookFields> = {
  ...store,
  get: getWebhook,
  create: (actor, input) =>
    transaction(async () => renewSecret(actor, (await store.create(actor, input)).id)),
};

export function pingWebhook(actor: Actor, id: number): Promise<void> {
  return transaction(async () => {
    if (!(await store.get(actor, id)).active) refuse("WEBHOOK_OFF");
    await queueDeliveries([{ webhookId: id, event: "ping", data: {} }]);
  });
}
