import { loadCustomer } from "@/modules/buyers/customers/customers";
import { ownOrCompany } from "@/modules/buyers/customers/terms";
import {
  headOf,
  loadHead,
  threadIdOf,
  type Topic,
  topicWhere,
  withRecord,
} from "@/modules/base/mail/threads";
import type { Visit } from "@/modules/storefront/visits/visit";
import { findOwnReceipt } from "@/modules/selling/orders/receipt";
import { findOwnQuote } from "@/modules/selling/quotes/buyer";
import { SHOWN_TO_BUYER } from "@/modules/selling/quotes/record";
import { can, customerIdOf, ownCustomerId } from "@/platform/access/access";
import { at } from "@/platform/values/collections";
import { db, type Row, transaction } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";
import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import { refuse } from "@/platform/errors/refusal";
import { kindNamed } from "@/platform/records/registry";
import { readableAddonThreads } from "./people";
import { checkPost, messageText, type NewFile, receiveMessage } from "./post";
import { findMessages, type MessageView } from "./view";

const PER_CUSTOMER: RateLimit = { name: "message", attempts: 30, minutes: 60 };

/** Anyone can send an enquiry in another's name, so only those that the shop has answered are shown. */
const ANSWERED = { thread: { messages: { some: { kind: "answer" } } } } as const;

export type OwnMessage = Pick<MessageView, "id" | "authorName" | "text" | "createdAt" | "attachments"> & {
  isFromShop: boolean;
};

/** An order or a quote is shared with colleagues, as the record itself is. */
async function isOwn(visit: Visit, { model, id }: Topic): Promise<boolean> {
  const customerId = ownCustomerId(visit.actor);
  if (model === "order") return (await findOwnReceipt(visit.actor, id)) !== null;
  if (model === "quote") return (await findOwnQuote(visit, id)) !== null;
  if (model === "submission")
    return (
      (await db().submission.count({
        where: { id, email: (await loadCustomer(customerId)).email, ...ANSWERED },
      })) > 0
    );
  return model === "customer" && id === customerId;
}

/** Oldest first. Only what is public is ever read from the database here. */
export async function ownMessages(visit: Visit, topic: Topic): Promise<OwnMessage[]> {
  if (!(await isOwn(visit, topic))) refuse("NOT_FOUND");
  const messages = await findMessages({ isPublic: true, thread: topicWhere(topic) });
  return messages.reverse().map(({ id, authorName, text, createdAt, attachments, kind }) => ({
    id,
    authorName,
    text,
    createdAt,
    attachments,
    isFromShop: kind === "answer",
  }));
}

export async function ownEnquiries({ actor }: Visit): Promise<Pick<Row.Submission, "id" | "form">[]> {
  const { email } = await loadCustomer(ownCustomerId(actor));
  return db().submission.findMany({
    where: { email, ...ANSWERED },
    select: { id: true, form: true },
    orderBy: { id: "desc" },
    take: 20,
  });
}

/** The last message on each of the customer's 20 latest orders and quotes that have any. */
export async function latestOnOwnRecords({
  actor,
}: Visit): Promise<
  (Pick<Row.Message, "authorName" | "text" | "createdAt"> & { title: string; href: string })[]
> {
  const own = await ownOrCompany(actor);
  const last = { where: { isPublic: true }, orderBy: { id: "desc" }, take: 1 } as const;
  const threads = await db().thread.findMany({
    where: { OR: [{ order: own }, { quote: { ...own, ...SHOWN_TO_BUYER } }], messages: { some: last.where } },
    include: { ...withRecord(), messages: last },
    orderBy: { id: "desc" },
    take: 20,
  });
  return threads.map((thread) => {
    const { authorName, text, createdAt } = at(thread.messages, 0);
    const href = thread.orderId ? `/my/orders/${thread.orderId}` : `/my/quotes/${thread.quoteId}`;
    return { title: headOf(thread).title, href, authorName, text: text.slice(0, 200), createdAt };
  });
}

export async function writeToShop(
  visit: Visit,
  topic: Topic,
  typed: unknown,
  files: NewFile[],
): Promise<void> {
  if (!(await isOwn(visit, topic))) refuse("NOT_FOUND");
  const text = parseInput(messageText, typed, "text");
  const { id, name, email } = await loadCustomer(ownCustomerId(visit.actor));
  checkPost(text, files);
  await spendAttempt(PER_CUSTOMER, String(id));
  await transaction(async () =>
    receiveMessage(await loadHead(await threadIdOf(topic)), {
      text,
      files,
      authorName: name,
      authorEmail: email,
      isPublic: true,
    }),
  );
}

/** For staff who may see its record, and for the customer if its message is public. To anyone else it does not exist. */
export async function findAttachment(visit: Visit, id: number): Promise<Row.Attachment | null> {
  const message = await db().message.findFirst({
    where: { attachments: { some: { id } } },
    select: { threadId: true, isPublic: true },
  });
  const head = message && (await loadHead(message.threadId));
  const mayRead = head?.topic
    ? can(visit.actor, kindNamed(head.topic.model).permission) ||
      (message?.isPublic && customerIdOf(visit.actor) && (await isOwn(visit, head.topic)))
    : head && (await readableAddonThreads(visit.actor)).includes(head.threadId);
  return mayRead ? db().attachment.findUnique({ where: { id } }) : null;
}
