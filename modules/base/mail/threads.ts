import type { Permission } from "@/platform/access/access";
import { db, Prisma } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";

/** The kinds of record that have a conversation, and who may take part in it. */
export const TOPICS = {
  order: { permission: "orders", list: "/admin/orders" },
  quote: { permission: "orders", list: "/admin/quotes" },
  customer: { permission: "customers", list: "/admin/customers" },
  product: { permission: "catalog", list: "/admin/products" },
  page: { permission: "content", list: "/admin/pages" },
  submission: { permission: "enquiries", list: "/admin/enquiries" },
} as const satisfies Record<string, { permission: Permission; list: string }>;

export type TopicModel = keyof typeof TOPICS;
export const TOPIC_MODELS = Object.keys(TOPICS) as TopicModel[];

export interface Topic {
  model: TopicModel;
  id: number;
}

export function isTopicModel(model: unknown): model is TopicModel {
  return TOPIC_MODELS.includes(model as TopicModel);
}

export function topicWhere({ model, id }: Topic): Prisma.ThreadWhereInput {
  return { [`${model}Id`]: id };
}

/** Makes the thread if need be, and holds it until the transaction ends. */
export async function threadIdOf({ model, id }: Topic): Promise<number> {
  const column = Prisma.raw(`"${model}Id"`);
  const table = Prisma.raw(`"${model.replace(/^./, (first) => first.toUpperCase())}"`);
  const [thread] = await db().$queryRaw<{ id: number }[]>`
    INSERT INTO "Thread" (${column}) SELECT id FROM ${table} WHERE id = ${id}
    ON CONFLICT (${column}) DO UPDATE SET ${column} = excluded.${column} RETURNING id`;
  return thread?.id ?? refuse("NOT_FOUND");
}

export const WITH_RECORD = {
  order: {
    select: { number: true, email: true, buyerName: true, siteId: true, language: true, token: true },
  },
  quote: { select: { siteId: true, language: true, customer: { select: { email: true, name: true } } } },
  customer: { select: { email: true, name: true } },
  product: { select: { name: true } },
  page: { select: { title: true } },
  submission: { select: { form: true, email: true, summary: true, isAutomatic: true } },
} as const;

/** The customer on the other side of a conversation. */
export interface Correspondent {
  email: string;
  name: string;
  siteId?: number;
  language?: string;
  /** Their own page for the record, if it opens without signing in or they may have an account. */
  path: string;
}

export interface ThreadHead {
  /** Null for an add-on's thread. */
  topic: Topic | null;
  addon: string | null;
  threadId: number;
  title: string;
  href: string;
  party: Correspondent | null;
  assigneeId: number | null;
  awaitsAnswer: boolean;
}

export function headOf(thread: Prisma.ThreadGetPayload<{ include: typeof WITH_RECORD }>): ThreadHead {
  const { order, quote, customer, product, page, submission, assigneeId, awaitsAnswer, addon } = thread;
  const shared = { threadId: thread.id, addon, assigneeId, awaitsAnswer };
  if (addon) return { ...shared, topic: null, title: thread.title, href: thread.href, party: null };
  const model = TOPIC_MODELS.find((one) => thread[one]) ?? "submission";
  const id = Number(thread[`${model}Id`]);
  const party =
    (order && {
      email: order.email,
      name: order.buyerName,
      siteId: order.siteId,
      language: order.language,
      path: `/shop/confirmation/${order.token}`,
    }) ??
    (quote && {
      ...quote.customer,
      siteId: quote.siteId,
      language: quote.language,
      path: `/my/quotes/${id}`,
    }) ??
    (customer && { ...customer, path: "" }) ??
    (submission && { email: submission.email, name: "", path: "" });
  const title =
    order?.number ??
    (quote && quoteNumber(id)) ??
    customer?.name ??
    product?.name ??
    page?.title ??
    submission?.form ??
    "";
  return {
    ...shared,
    topic: { model, id },
    title,
    href: `${TOPICS[model].list}/${id}`,
    party: party?.email ? party : null,
  };
}

export function quoteNumber(id: number): string {
  return `Q${String(id).padStart(5, "0")}`;
}

export async function loadHead(threadId: number): Promise<ThreadHead> {
  return headOf(
    (await db().thread.findUnique({ where: { id: threadId }, include: WITH_RECORD })) ?? refuse("NOT_FOUND"),
  );
}
