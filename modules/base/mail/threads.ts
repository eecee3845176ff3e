import { db, Prisma, type Row } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { refuse } from "@/platform/errors/refusal";
import type { Correspondent, JoinedConversation, Topic } from "@/platform/records/kind";
import {
  type RegisteredKind,
  knownKinds,
  findKind,
  kindNamed,
  availableKind,
  recordHref,
  tableSql,
} from "@/platform/records/registry";

export type { Correspondent, Topic };

// A thread finds its record in one of two ways. A joined kind has a column of its own, such as `orderId`.
// Any other kind is keyed: `href` holds "<kind>:<id>", and `addon` holds the kind's owner.

/** The owner of a keyed kind that no add-on declared. No add-on's folder can have this name. */
const CORE = "/core";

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

/** Whether records of this kind have a conversation. */
export function isTopicModel(model: unknown): model is string {
  return typeof model === "string" && findKind(model)?.conversation !== undefined;
}

function joinedConversation({ conversation }: RegisteredKind): JoinedConversation | undefined {
  return conversation === true ? undefined : conversation;
}

function threadKey(kind: RegisteredKind, id: number | ""): { addon: string; href: string } {
  return { addon: kind.addon ?? CORE, href: `${kind.name}:${id}` };
}

/** The threads of these records, or of all records of the kind. */
export function threadsOfKind(kind: RegisteredKind, ids?: number[]): Prisma.ThreadWhereInput {
  if (joinedConversation(kind)) return { [`${kind.name}Id`]: ids ? { in: ids } : { not: null } };
  const { addon, href: prefix } = threadKey(kind, "");
  return { addon, href: ids ? { in: ids.map((id) => prefix + id) } : { startsWith: prefix } };
}

export function topicWhere({ model, id }: Topic): Prisma.ThreadWhereInput {
  return threadsOfKind(kindNamed(model), [id]);
}

/** Null for a thread that an add-on opened with no record behind it. */
export function topicOfThread(thread: Row.Thread): Topic | null {
  for (const kind of knownKinds()) {
    if (!kind.conversation) continue;
    const { addon, href: prefix } = threadKey(kind, "");
    const isKeyed = thread.addon === addon && thread.href.startsWith(prefix);
    const id: unknown = isKeyed ? thread.href.slice(prefix.length) : Reflect.get(thread, `${kind.name}Id`);
    if (id) return { model: kind.name, id: Number(id) };
  }
  return null;
}

async function joinedThreadId(kind: RegisteredKind, id: number): Promise<number> {
  const column = Prisma.raw(`"${kind.name}Id"`);
  const [thread] = await db().$queryRaw<{ id: number }[]>`
    INSERT INTO "Thread" (${column}) SELECT id FROM ${tableSql(kind)} WHERE id = ${id}
    ON CONFLICT (${column}) DO UPDATE SET ${column} = excluded.${column} RETURNING id`;
  return thread?.id ?? refuse("NOT_FOUND");
}

/** It also brings the stored title up to date. */
async function keyedThreadId(kind: RegisteredKind, id: number): Promise<number> {
  const key = threadKey(kind, id);
  await lockName(`thread ${key.href}`);
  const [match] = (await kind.search?.find({ ids: [id] })) ?? [];
  const title = match?.label ?? refuse("NOT_FOUND");
  const [stored] = await db().thread.updateManyAndReturn({ where: key, data: { title } });
  return (stored ?? (await db().thread.create({ data: { ...key, title } }))).id;
}

/** Creates the record's thread if it has none, and locks it until the transaction ends. */
export async function threadIdOf({ model, id }: Topic): Promise<number> {
  const kind = await availableKind(model);
  return joinedConversation(kind) ? joinedThreadId(kind, id) : keyedThreadId(kind, id);
}

/** What a query must include for `headOf` to describe its threads. */
export function withRecord(): Prisma.ThreadInclude {
  return Object.fromEntries(
    knownKinds().flatMap((kind) => {
      const joined = joinedConversation(kind);
      return joined ? [[kind.name, { select: joined.select }]] : [];
    }),
  );
}

/** The thread must have been read with `withRecord`. */
export function headOf(thread: Row.Thread): ThreadHead {
  const topic = topicOfThread(thread);
  const head: ThreadHead = {
    topic,
    addon: topic ? null : thread.addon,
    threadId: thread.id,
    title: thread.title,
    href: thread.href,
    party: null,
    assigneeId: thread.assigneeId,
    awaitsAnswer: thread.awaitsAnswer,
  };
  if (!topic) return head;
  const kind = kindNamed(topic.model);
  const described = joinedConversation(kind)?.describe(Reflect.get(thread, kind.name) as never, topic.id);
  return {
    ...head,
    title: described?.title ?? thread.title,
    href: recordHref(kind, topic.id),
    party: described?.party?.email ? described.party : null,
  };
}

export async function loadHead(threadId: number): Promise<ThreadHead> {
  const thread = await db().thread.findUnique({ where: { id: threadId }, include: withRecord() });
  return headOf(thread ?? refuse("NOT_FOUND"));
}
