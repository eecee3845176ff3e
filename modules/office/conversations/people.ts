import { z } from "zod";
import { loadHead, type ThreadHead, threadIdOf, type Topic } from "@/modules/base/mail/threads";
import { type Actor, authorize, can, isStaff, type Role, ROLES } from "@/platform/access/access";
import { installedAddons } from "@/platform/addons/registry";
import { db, type Prisma, type Row, transaction } from "@/platform/db/client";
import { id } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { kindNamed } from "@/platform/records/registry";

export const FOLLOWED_EVENTS = ["messages", "notes", "changes"] as const;
export type FollowedEvent = (typeof FOLLOWED_EVENTS)[number];
const USUAL_EVENTS: FollowedEvent[] = ["messages", "notes"];

export type Colleague = Pick<Row.User, "id" | "name" | "email" | "wantsMail">;

export function rolesFor(model: string): Role[] {
  return ROLES.filter((role) => can({ kind: "apiKey", id: 0, name: "", role }, kindNamed(model).permission));
}

declare module "@/platform/addons/manifest" {
  interface Manifest {
    threads?: ThreadRules;
  }
}

/** How an add-on with threads of its own says who may read them. The inbox and attachments go by it. */
export interface ThreadRules {
  /** The ids of those of its threads that this user may read. */
  readableBy(user: { id: number; role: Role }): Promise<number[]>;
  /** The ids of the users who may read this one. */
  readersOf(threadId: number): Promise<number[]>;
}

export async function threadRulesOf(name: string | null): Promise<ThreadRules | undefined> {
  return (await installedAddons((addon) => addon.name === name))[0]?.threads;
}

export async function readableAddonThreads(actor: Actor): Promise<number[]> {
  const ids: number[][] = [];
  if (actor.kind === "user" && isStaff(actor))
    for (const { threads } of await installedAddons((addon) => addon.threads))
      ids.push((await threads?.readableBy(actor)) ?? []);
  return ids.flat();
}

function findColleagues(where: Prisma.UserWhereInput): Promise<Colleague[]> {
  return db().user.findMany({
    where: { AND: [where, { disabled: false, role: { not: "customer" } }] },
    select: { id: true, name: true, email: true, wantsMail: true },
    orderBy: { name: "asc" },
  });
}

/** The staff who may see such a record. */
export function colleaguesFor(model: string): Promise<Colleague[]> {
  return findColleagues({ role: { in: rolesFor(model) } });
}

/** The staff who may read a thread. Nobody else is ever told about it. */
export async function readersOf({ topic, addon, threadId }: ThreadHead): Promise<Colleague[]> {
  if (topic) return colleaguesFor(topic.model);
  return findColleagues({ id: { in: (await (await threadRulesOf(addon))?.readersOf(threadId)) ?? [] } });
}

export async function colleagueFor(model: string, userId: number, field: string): Promise<Colleague> {
  return (await colleaguesFor(model)).find((one) => one.id === userId) ?? refuse("UNKNOWN_REFERENCE", field);
}

/** The people whose full name follows an @. If both "Ann" and "Ann Lee" match, the longer name wins. */
export function mentionedIn<Person extends { name: string }>(text: string, people: Person[]): Person[] {
  const longestFirst = people.toSorted((a, b) => b.name.length - a.name.length);
  const after = [...text.matchAll(/(?<![\p{Letter}\p{Number}])@/gu)].map(({ index }) =>
    text.slice(index + 1, index + 250).toLowerCase(),
  );
  const fits = (rest: string, name: string): boolean =>
    rest.startsWith(name.toLowerCase()) &&
    !/^[\p{Letter}\p{Number}]/u.test(rest.slice(name.toLowerCase().length));
  const names = after.map((rest) => longestFirst.find(({ name }) => fits(rest, name))?.name);
  return people.filter(({ name }) => names.includes(name));
}

/** Whoever follows already keeps their own choice of events. */
export async function addFollowers(threadId: number, userIds: number[]): Promise<void> {
  await db().follower.createMany({
    data: userIds.map((userId) => ({ threadId, userId, events: USUAL_EVENTS })),
    skipDuplicates: true,
  });
}

/** Checks the actor, and gives the record's thread. Call it in a transaction. */
export async function openThread(actor: Actor, topic: Topic): Promise<ThreadHead> {
  authorize(actor, kindNamed(topic.model).permission);
  return loadHead(await threadIdOf(topic));
}

export const followInput = z.strictObject({
  userId: id,
  events: z.array(z.enum(FOLLOWED_EVENTS)).max(3).default(USUAL_EVENTS),
});

/** With no events, they no longer follow it. */
export function setFollower(actor: Actor, topic: Topic, input: unknown): Promise<void> {
  const { userId, events } = parseInput(followInput, input);
  return transaction(async () => {
    const { threadId } = await openThread(actor, topic);
    await db().follower.deleteMany({ where: { threadId, userId } });
    if (events.length > 0)
      await db().follower.create({
        data: { threadId, userId: (await colleagueFor(topic.model, userId, "userId")).id, events },
      });
  });
}
