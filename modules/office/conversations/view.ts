import type { Topic } from "@/modules/base/mail/threads";
import type { Actor } from "@/platform/access/access";
import { db, type Prisma, type Row, transaction } from "@/platform/db/client";
import { colleaguesFor, openThread } from "./people";

export const MESSAGES_SHOWN = 200;

export interface MessageView extends Pick<
  Row.Message,
  | "id"
  | "kind"
  | "isPublic"
  | "authorName"
  | "authorEmail"
  | "subject"
  | "text"
  | "quoted"
  | "html"
  | "createdAt"
> {
  attachments: Pick<Row.Attachment, "id" | "filename" | "size">[];
  /** What became of the mail that carried it. */
  mails: Pick<Row.Mail, "id" | "recipient" | "state" | "error">[];
}

export interface ThreadView {
  /** Newest first. */
  messages: MessageView[];
  party: string | null;
  assigneeId: number | null;
  awaitsAnswer: boolean;
  followers: { userId: number; events: string[] }[];
  activities: { id: number; summary: string; dueOn: string; userId: number | null }[];
  colleagues: { id: number; name: string }[];
}

export function findMessages(where: Prisma.MessageWhereInput): Promise<MessageView[]> {
  return db().message.findMany({
    where,
    orderBy: { id: "desc" },
    take: MESSAGES_SHOWN,
    omit: { threadId: true, userId: true, headerId: true },
    include: {
      attachments: { select: { id: true, filename: true, size: true } },
      mails: { select: { id: true, recipient: true, state: true, error: true } },
    },
  });
}

export function viewThread(actor: Actor, topic: Topic): Promise<ThreadView> {
  return transaction(async () => {
    const { threadId, party, assigneeId, awaitsAnswer } = await openThread(actor, topic);
    const activities = await db().activity.findMany({
      where: { threadId },
      omit: { threadId: true },
      orderBy: { dueOn: "asc" },
    });
    return {
      assigneeId,
      awaitsAnswer,
      party: party?.email ?? null,
      messages: await findMessages({ threadId }),
      followers: await db().follower.findMany({ where: { threadId }, omit: { threadId: true } }),
      activities: activities.map((activity) => ({
        ...activity,
        dueOn: activity.dueOn.toISOString().slice(0, 10),
      })),
      colleagues: (await colleaguesFor(topic.model)).map(({ id, name }) => ({ id, name })),
    };
  });
}
