import { z } from "zod";
import {
  headOf,
  type ThreadHead,
  type Topic,
  topicWhere,
  threadsOfKind,
  withRecord,
} from "@/modules/base/mail/threads";
import { type Actor, admit, can, ownUserId } from "@/platform/access/access";
import { installedAddons } from "@/platform/addons/registry";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";
import { knownKinds } from "@/platform/records/registry";
import { fromDateColumn, toDateColumn, today } from "@/platform/calendar/days";
import { countNeeds } from "./needs";
import type { NewsKind } from "./news";
import { readableAddonThreads } from "./people";

const SHOWN = 50;

/** Checked on every read, since a user's role can change after they were notified. */
async function visibleThreads(actor: Actor): Promise<Prisma.ThreadWhereInput> {
  admit(actor, "staff");
  const kinds = knownKinds().filter((kind) => kind.conversation && can(actor, kind.permission));
  return {
    OR: [...kinds.map((kind) => threadsOfKind(kind)), { id: { in: await readableAddonThreads(actor) } }],
  };
}

function ownActivities(actor: Actor, thread: Prisma.ThreadWhereInput): Prisma.ActivityWhereInput {
  return { thread, OR: [{ userId: ownUserId(actor) }, { userId: null }] };
}

export interface Inbox {
  wantsMail: boolean;
  news: (Pick<Row.Notification, "id" | "by" | "text" | "isRead" | "createdAt"> &
    Pick<ThreadHead, "title" | "href"> & { kind: NewsKind })[];
  activities: (Pick<Row.Activity, "id" | "summary"> &
    Pick<ThreadHead, "title" | "href"> & { dueOn: string })[];
}

export async function ownInbox(actor: Actor): Promise<Inbox> {
  const userId = ownUserId(actor);
  const include = { thread: { include: withRecord() } };
  const visible = await visibleThreads(actor);
  const news = await db().notification.findMany({
    where: { userId, thread: visible },
    include,
    orderBy: [{ isRead: "asc" }, { id: "desc" }],
    take: SHOWN,
  });
  const activities = await db().activity.findMany({
    where: ownActivities(actor, visible),
    include,
    orderBy: { dueOn: "asc" },
    take: SHOWN,
  });
  const placeOf = ({ title, href }: ThreadHead): Pick<ThreadHead, "title" | "href"> => ({ title, href });
  return {
    wantsMail: (await db().user.findUniqueOrThrow({ where: { id: userId } })).wantsMail,
    news: news.map(({ id, by, text, isRead, createdAt, kind, thread }) => ({
      id,
      by,
      text,
      isRead,
      createdAt,
      kind: kind as NewsKind,
      ...placeOf(headOf(thread)),
    })),
    activities: activities.map(({ id, summary, dueOn, thread }) => ({
      id,
      summary,
      dueOn: fromDateColumn(dueOn),
      ...placeOf(headOf(thread)),
    })),
  };
}

export interface Pulse {
  /** Keyed by the URL of each entry in the menu. */
  counts: Record<string, number>;
  /** It changes when there is something new to show. */
  stamp: string;
}

export async function pulseOf(actor: Actor): Promise<Pulse> {
  const visible = await visibleThreads(actor);
  const unread = await db().notification.aggregate({
    where: { userId: ownUserId(actor), isRead: false, thread: visible },
    _count: true,
    _max: { id: true },
  });
  const due = await db().activity.count({
    where: { ...ownActivities(actor, visible), dueOn: { lte: toDateColumn(today()) } },
  });
  const counts = { ...(await countNeeds(actor)), "/admin/inbox": unread._count + due };
  const stamp = JSON.stringify([unread._max.id, Object.entries(counts).sort()]);
  for (const addon of await installedAddons(({ menuCounts }) => menuCounts))
    Object.assign(counts, await addon.menuCounts?.(actor));
  return { counts, stamp };
}

/** Marks the news about one record as read, or all news if none is given. */
export async function markNewsRead(actor: Actor, topic?: Topic): Promise<void> {
  await db().notification.updateMany({
    where: { userId: ownUserId(actor), isRead: false, thread: topic && topicWhere(topic) },
    data: { isRead: true },
  });
}

export async function chooseNewsByMail(actor: Actor, wantsMail: unknown): Promise<void> {
  await db().user.update({
    where: { id: ownUserId(actor) },
    data: { wantsMail: parseInput(z.boolean(), wantsMail) },
  });
}
