import { loadHead } from "@/modules/base/mail/threads";
import { db, type Row } from "@/platform/db/client";
import { searchWords } from "@/platform/db/search";
import { type News, tell } from "./news";

type Description = Pick<Row.Thread, "title" | "href">;

/** A thread that belongs to no record of the shop's. The add-on's `threads` say who may read it. */
export async function openAddonThread(addon: string, description: Description): Promise<number> {
  return (await db().thread.create({ data: { addon, ...description }, select: { id: true } })).id;
}

/** What the inbox calls it, and where it leads. */
export async function describeAddonThread(id: number, description: Description): Promise<void> {
  await db().thread.updateMany({ where: { id, addon: { not: null } }, data: description });
}

/** Deletes it, with its messages and their files. */
export async function closeAddonThread(id: number): Promise<void> {
  await db().thread.deleteMany({ where: { id, addon: { not: null } } });
}

export type ThreadMessage = Pick<
  Row.Message,
  "id" | "threadId" | "kind" | "userId" | "authorName" | "authorEmail" | "subject" | "text"
> & {
  createdAt: string;
  attachments: Pick<Row.Attachment, "id" | "filename">[];
};

export interface MessageWindow {
  take: number;
  /** The first ones after this id. Without it they are the last ones. */
  after?: number;
  before?: number;
  search?: string;
}

/** Oldest first. The caller has checked that these threads may be read. */
export async function readAddonMessages(
  threadIds: number[],
  { take, after, before, search }: MessageWindow,
): Promise<ThreadMessage[]> {
  const words = searchWords(search).map((word) => ({
    OR: [{ text: word }, { subject: word }, { attachments: { some: { filename: word } } }],
  }));
  const rows = await db().message.findMany({
    where: { threadId: { in: threadIds }, id: { gt: after, lt: before }, AND: words },
    orderBy: { id: after === undefined ? "desc" : "asc" },
    take,
    omit: { isPublic: true, quoted: true, html: true, headerId: true },
    include: { attachments: { select: { id: true, filename: true } } },
  });
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() })).sort((a, b) => a.id - b.id);
}

/** Puts news in these users' inboxes, or mails it, if they may read the thread. */
export async function tellAbout(threadId: number, userIds: number[], news: News): Promise<void> {
  if (userIds.length > 0) await tell(await loadHead(threadId), userIds, news);
}

export async function markThreadRead(userId: number, threadId: number): Promise<void> {
  await db().notification.updateMany({ where: { userId, threadId, isRead: false }, data: { isRead: true } });
}
