import { z } from "zod";
import { markSubmission } from "@/modules/website/forms/forms";
import { mailTemplate } from "@/modules/base/mail/templates";
import type { Correspondent, ThreadHead, Topic } from "@/modules/base/mail/threads";
import { mailContext } from "@/modules/base/mail/context";
import { findSite, siteById } from "@/modules/base/sites/shop";
import { type Actor, authorize, nameOf, systemActor } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { db, type Prisma, transaction } from "@/platform/db/client";
import { id, storableText, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { kindNamed } from "@/platform/records/registry";
import { audienceOf, responsibleFor, tell } from "./news";
import { addFollowers, colleagueFor, mentionedIn, openThread, readersOf } from "./people";

export const MAX_ATTACHMENTS = 10;
export const MAX_ATTACHED_BYTES = 10 * 2 ** 20;

export interface NewFile {
  filename: string;
  type: string;
  content: Uint8Array;
}

export type NewMessage = Omit<Prisma.MessageCreateManyInput, "id" | "threadId"> & {
  files?: NewFile[];
  isAutomatic?: boolean;
};

export const messageText = text(20_000).overwrite((typed) => typed.replaceAll("\r\n", "\n"));
export const postInput = z.strictObject({ kind: z.enum(["answer", "note"]), text: messageText });

export function checkPost(body: string, files: NewFile[]): void {
  if (!body && files.length === 0) refuse("REQUIRED", "text");
  if (files.length > MAX_ATTACHMENTS) refuse("TOO_MANY", "files", { max: MAX_ATTACHMENTS });
  if (files.reduce((all, { content }) => all + content.length, 0) > MAX_ATTACHED_BYTES)
    refuse("TOO_BIG", "files", { megabytes: MAX_ATTACHED_BYTES / 2 ** 20 });
}

export async function storeMessage(
  threadId: number,
  { files = [], isAutomatic, ...message }: NewMessage,
): Promise<number> {
  const data = files.map(({ filename, type, content }) => ({
    filename: storableText(filename.replace(/.*[/\\]|\p{Control}/gsu, "").slice(-200)) || "file",
    type: /^[\w.+-]{1,60}\/[\w.+-]{1,100}$/.test(type) ? type : "application/octet-stream",
    size: content.length,
    content: new Uint8Array(content),
  }));
  return (
    await db().message.create({
      data: { ...message, threadId, attachments: { createMany: { data } } },
      select: { id: true },
    })
  ).id;
}

async function setAwaiting(
  { threadId, topic }: ThreadHead,
  awaitsAnswer: boolean,
  actor: Actor,
): Promise<void> {
  // An enquiry records whether it awaits an answer on its submission, not on its thread.
  if (topic?.model === "submission") await markSubmission(actor, topic.id, !awaitsAnswer);
  else await db().thread.update({ where: { id: threadId }, data: { awaitsAnswer } });
}

/** A message from outside, by mail or from /my. */
export async function receiveMessage(head: ThreadHead, message: Omit<NewMessage, "kind">): Promise<void> {
  const by = message.authorName || message.authorEmail || "";
  await storeMessage(head.threadId, { ...message, kind: "incoming" });
  // The history must not hold the customer's name: it is unverified, and would remain after they are erased.
  await setAwaiting(head, true, systemActor("The customer"));
  await tell(head, await responsibleFor(head), {
    kind: "message",
    by,
    text: message.text,
    isAutomatic: message.isAutomatic,
  });
}

/** Stores what a member of staff wrote, and tells those whom it mentions and those who follow. */
export async function addStaffMessage(head: ThreadHead, message: NewMessage): Promise<number> {
  const messageId = await storeMessage(head.threadId, message);
  const news = { by: message.authorName ?? "", text: message.text, isAutomatic: message.isAutomatic };
  const mentioned = mentionedIn(message.text, await readersOf(head))
    .map(({ id }) => id)
    .filter((id) => id !== message.userId);
  const others = (await audienceOf(head, message.kind === "note" ? "notes" : "messages")).filter(
    (id) => id !== message.userId && !mentioned.includes(id),
  );
  await tell(head, mentioned, { ...news, kind: "mention" });
  await tell(head, others, { ...news, kind: message.kind === "note" ? "note" : "message" });
  await addFollowers(head.threadId, distinct([message.userId, ...mentioned]));
  return messageId;
}

async function mailAnswer(
  head: ThreadHead,
  party: Correspondent,
  { messageId, author, body }: { messageId: number; author: string; body: string },
): Promise<void> {
  const site = party.siteId ? await siteById(party.siteId) : await findSite();
  const url = party.path && (await mailContext(site, party.language)).origin + party.path;
  const values = {
    title: head.topic?.model === "customer" ? party.name : head.title,
    name: party.name,
    text: body,
    author,
    url,
  };
  await mailTemplate(
    "message",
    { site, language: party.language, values },
    { recipient: party.email, threadId: head.threadId, messageId },
  );
}

/** An answer is mailed to the customer. A note never leaves the back office. */
export async function postMessage(
  actor: Actor,
  topic: Topic,
  input: unknown,
  files: NewFile[] = [],
): Promise<{ id: number }> {
  authorize(actor, kindNamed(topic.model).permission);
  const { kind, text: body } = parseInput(postInput, input);
  checkPost(body, files);
  return transaction(async () => {
    const head = await openThread(actor, topic);
    const party = kind === "answer" ? (head.party ?? refuse("NOBODY_TO_ANSWER")) : null;
    const author = nameOf(actor);
    const userId = actor.kind === "user" ? actor.id : undefined;
    const messageId = await addStaffMessage(head, {
      kind,
      text: body,
      files,
      userId,
      authorName: author,
      isPublic: party !== null,
    });
    if (userId)
      await db().notification.updateMany({
        where: { userId, threadId: head.threadId },
        data: { isRead: true },
      });
    if (!party) return { id: messageId };
    await mailAnswer(head, party, { messageId, author, body });
    await setAwaiting(head, false, actor);
    return { id: messageId };
  });
}

export const threadPatch = z.strictObject({ assigneeId: id.nullable(), awaitsAnswer: z.boolean() }).partial();

export function updateThread(actor: Actor, topic: Topic, input: unknown): Promise<void> {
  const { assigneeId, awaitsAnswer } = parseInput(threadPatch, input);
  return transaction(async () => {
    const head = await openThread(actor, topic);
    if (awaitsAnswer !== undefined) await setAwaiting(head, awaitsAnswer, actor);
    if (assigneeId === undefined || assigneeId === head.assigneeId) return;
    if (assigneeId) await colleagueFor(topic.model, assigneeId, "assigneeId");
    await db().thread.update({ where: { id: head.threadId }, data: { assigneeId } });
    if (assigneeId && !(actor.kind === "user" && actor.id === assigneeId))
      await tell(head, [assigneeId], { kind: "assigned", by: nameOf(actor), text: "" });
  });
}

/** The files that were chosen in a form's field. A field with none sends one that is empty and has no name. */
export function formFiles(form: FormData, name: string): Promise<NewFile[]> {
  const files = form
    .getAll(name)
    .flatMap((file) =>
      typeof file === "object" && (file.size > 0 || !["", "blob", "undefined"].includes(file.name))
        ? [file]
        : [],
    );
  return Promise.all(
    files.map(async (file) => ({
      filename: file.name,
      type: file.type,
      content: new Uint8Array(await file.arrayBuffer()),
    })),
  );
}
