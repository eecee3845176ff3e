import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { db, type Prisma, type Row, transaction } from "@/platform/db/client";
import { byRecord, byText, byValue } from "@/platform/lists/groupings";
import { enqueue } from "@/platform/jobs/queue";
import { type Page, pageById, type PageRequest } from "@/platform/lists/paging";
import { refuse } from "@/platform/errors/refusal";
import { type Attempt, deliverWebhook, deliveryKey } from "@/platform/webhooks/deliver";
import { webhooks } from "./webhooks";

export interface DeliveryRecord extends Omit<Row.WebhookDelivery, "attempts"> {
  url: string;
  attempts: Attempt[];
}

async function find(
  args: Pick<Prisma.WebhookDeliveryFindManyArgs, "where" | "orderBy" | "skip" | "take">,
): Promise<DeliveryRecord[]> {
  const rows = await db().webhookDelivery.findMany({
    ...args,
    include: { webhook: { select: { url: true } } },
  });
  return rows.map(({ webhook, attempts, ...row }) => ({
    ...row,
    url: webhook.url,
    attempts: attempts as Attempt[],
  }));
}

export async function getDelivery(actor: Actor, id: number): Promise<DeliveryRecord> {
  authorize(actor, "settings");
  return (await find({ where: { id } }))[0] ?? refuse("NOT_FOUND");
}

export function listDeliveries(actor: Actor, request: PageRequest): Promise<Page<DeliveryRecord>> {
  authorize(actor, "settings");
  return pageById(request, find, () => db().webhookDelivery.count());
}

export const DELIVERY_STATES = ["waiting", "delivered", "failed"] as const;

export function browseDeliveries(actor: Actor, query: ListQuery): Promise<Listed<DeliveryRecord>> {
  authorize(actor, "settings");
  return browse<Prisma.WebhookDeliveryWhereInput, DeliveryRecord>(query, {
    sorts: { created: "id" },
    defaultSort: "-created",
    search: (word) => ({ OR: [{ event: word }, { messageId: word }] }),
    filters: {
      webhook: (webhookId) => ({ webhookId }),
      state: Object.fromEntries(DELIVERY_STATES.map((state) => [state, { state }])),
    },
    date: "createdAt",
    grouping: {
      table: "WebhookDelivery",
      by: {
        state: byValue("state", DELIVERY_STATES),
        webhook: byRecord("webhookId", "Webhook"),
        event: byText("event"),
      },
    },
    count: (where) => db().webhookDelivery.count({ where }),
    find,
  });
}

/** Sends the same message again, with the same id and a fresh round of retries. */
export function replayDelivery(actor: Actor, id: number): Promise<DeliveryRecord> {
  return transaction(async () => {
    const { webhookId } = await getDelivery(actor, id);
    if (!(await webhooks.get(actor, webhookId)).active) refuse("WEBHOOK_OFF");
    await db().webhookDelivery.update({ where: { id }, data: { state: "waiting" } });
    await enqueue(deliverWebhook, { id }, deliveryKey(id));
    return getDelivery(actor, id);
  });
}
