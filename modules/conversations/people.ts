import { z } from "zod";
import {
  loadHead,
  type ThreadHead,
  threadIdOf,
  type Topic,
  type TopicModel,
  TOPICS,
} from "@/modules/mail/threads";
import { type Actor, authorize, can, type Role, ROLES } from "@/platform/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { id } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/refusal";

export const FOLLOWED_EVENTS = ["messages", "notes", "changes"] as const;
export type FollowedEvent = (typeof FOLLOWED_EVENTS)[number];
const USUAL_EVENTS: FollowedEvent[] = ["messages", "notes"];

export type Colleague = Pick<Row.User, "id" | "name" | "email" | "wantsMail">;

export function rolesFor(model: TopicModel): Role[] {
  return ROLES.filter((role) => can({ kind: "apiKey", id: 0, name: "", role }, TOPICS[model].permission));
}

/** The staff who may see such a record. Nobody else is ever told about one. */
export function colleaguesFor(model: TopicModel): Promise<Colleague[]> {
  return db().user.findMany({
    where: { role: { in: rolesFor(model) }, disabled: false },
    select: { id: true, name: true, email: true, wantsMail: true },
    orderBy: { name: "asc" },
  });
}

export async function colleagueFor(model: TopicModel, userId: number, field: string): Promise<Colleague> {
  return (await colleaguesFor(model)).find((one) => one.id === userId) ?? refuse("UNKNOWN_REFERENCE", field);
}

/** Those whose whole name follows an @. Of "Ann" and "Ann Lee", the longer takes the mention. */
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
  authorize(actor, TOPICS[topic.model].permission);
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
