import { queueMail } from "@/modules/base/mail/outbox";
import {
  isTopicModel,
  loadHead,
  type ThreadHead,
  threadsOfKind,
  topicOfThread,
} from "@/modules/base/mail/threads";
import { mailContext } from "@/modules/base/mail/context";
import { findSite } from "@/modules/base/sites/shop";
import { nameOf } from "@/platform/access/access";
import type { Listener } from "@/platform/addons/events";
import type { ShopEvent } from "@/platform/addons/manifest";
import { addonText } from "@/platform/addons/text";
import { distinct, groupBy } from "@/platform/values/collections";
import { config } from "@/platform/runtime/config";
import { db, transaction } from "@/platform/db/client";
import { translator } from "@/platform/language/i18n";
import { storableText } from "@/platform/input/fields";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { defaultLanguageOf } from "@/platform/language/languages";
import { unlessRefused } from "@/platform/errors/refusal";
import { type RegisteredKind, kindNamed } from "@/platform/records/registry";
import { addonLabel } from "@/platform/records/labels";
import { type FollowedEvent, readersOf } from "./people";

export type NewsKind = "message" | "note" | "mention" | "change" | "assigned" | "activity" | "bounce";

export interface News {
  kind: NewsKind;
  by: string;
  text: string;
  /** From a program. It goes to the inbox, since a mail about it could be answered by another program. */
  isAutomatic?: boolean;
}

const KEPT_FOR_MS = 90 * 24 * 60 * 60 * 1000;

/** Notifies each user in their inbox or by mail, as they chose, if they may still see the record. */
export async function tell(
  head: ThreadHead,
  userIds: number[],
  { kind, by, text, isAutomatic }: News,
): Promise<void> {
  if (userIds.length === 0) return;
  const people = (await readersOf(head)).filter(({ id }) => userIds.includes(id));
  const { threadId } = head;
  await db().notification.createMany({
    data: people
      .filter(({ wantsMail }) => !wantsMail || isAutomatic)
      .map(({ id }) => ({ userId: id, threadId, kind, by, text: storableText(text.slice(0, 300)) })),
  });
  for (const { id, email } of people.filter(({ wantsMail }) => wantsMail && !isAutomatic)) {
    const { t, language } = await mailContext(await findSite());
    // Leave out the title and text of an add-on's thread: administrators can read the outbox, but maybe not the thread.
    const title = head.addon ? addonText(head.addon, language)("title") : head.title;
    const body = [head.topic && text, config().origin + head.href, t("mail.news.footer")]
      .filter(Boolean)
      .join("\n\n");
    await queueMail({
      recipient: email,
      userId: id,
      threadId,
      language,
      subject: t(`mail.news.${kind}`, { by, title }),
      text: body,
    });
  }
}

/** Its followers who want this kind of event, and for messages whoever it is assigned to. */
export async function audienceOf(
  { threadId, assigneeId }: ThreadHead,
  event: FollowedEvent,
): Promise<number[]> {
  const followers = await db().follower.findMany({ where: { threadId, events: { has: event } } });
  return distinct([...followers.map(({ userId }) => userId), event === "messages" ? assigneeId : null]);
}

/** Who is told of a customer's message: its followers and assignee, or else everyone who may answer it. */
export async function responsibleFor(head: ThreadHead): Promise<number[]> {
  const audience = await audienceOf(head, "messages");
  const all = (await readersOf(head)).map(({ id }) => id);
  return all.some((id) => audience.includes(id)) ? audience : all;
}

export const tellOfChanges: Job<{ threadId: number; by: string; userId?: number; text: string }> = {
  name: "tell_of_changes",
  isBulk: true,
  run: ({ threadId, by, userId, text }) =>
    transaction(async () => {
      const head = await unlessRefused(loadHead(threadId));
      if (head)
        await tell(
          head,
          (await audienceOf(head, "changes")).filter((id) => id !== userId),
          { kind: "change", by, text },
        );
    }),
};

/** A line for each changed field that has a label, with its old and new values if they are short. */
function changeText({ before, after }: ShopEvent, kind: RegisteredKind, language: string): string {
  const t = translator(language);
  const isShort = (value: unknown): boolean => typeof value !== "object" && String(value).length < 60;
  const lines = Object.keys(after).flatMap((field) => {
    const key = `admin.history.fields.${field}` as never;
    const label = addonLabel(kind, language, field) ?? (t.has(key) ? String(t(key)) : null);
    if (!label) return [];
    if (!isShort(before[field]) || !isShort(after[field])) return [label];
    return [`${label}: ${String(before[field])} → ${String(after[field])}`];
  });
  return lines.join("\n");
}

export const queueChangeNews: Listener = async (events, actor) => {
  const changes = events.flatMap((event) => {
    const [model, action] = event.name.split(".");
    return action === "updated" && isTopicModel(model) ? [{ model, event }] : [];
  });
  for (const [model, some] of groupBy(changes, (change) => change.model)) {
    const ids = some.map(({ event }) => event.id);
    const where = {
      ...threadsOfKind(kindNamed(model), ids),
      followers: { some: { events: { has: "changes" } } },
    };
    for (const thread of await db().thread.findMany({ where })) {
      const language = defaultLanguageOf(await findSite());
      const text = some
        .filter(({ event }) => event.id === topicOfThread(thread)?.id)
        .map(({ event }) => changeText(event, kindNamed(model), language))
        .join("\n");
      await enqueue(tellOfChanges, {
        threadId: thread.id,
        by: nameOf(actor),
        userId: actor.kind === "user" ? actor.id : undefined,
        text,
      });
    }
  }
};

export const forgetOldNews: Job<void> = {
  name: "forget_old_news",
  schedule: "31 3 * * *",
  run: async () =>
    void (await db().notification.deleteMany({
      where: { isRead: true, createdAt: { lt: new Date(Date.now() - KEPT_FOR_MS) } },
    })),
};
