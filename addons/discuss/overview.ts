import { type Actor, at, db, Prisma } from "@/kit";
import { type Channel, findChannels, mayManage, readableBy, staffUser, type StaffUser } from "./access";
import { allColleagues, type Colleague, markSeen } from "./presence";

/** Counting stops here, so that a long absence costs no more than a short one. */
const MAX_COUNTED = 100;

export interface ListedChannel extends Pick<Channel, "id" | "kind" | "name"> {
  unread: number;
  /** Mail that waits for this user to moderate it. */
  held: number;
  isWaiting: boolean;
  /** Set for a conversation with one other person. */
  isOnline?: boolean;
}

export interface Overview {
  channels: ListedChannel[];
  online: string[];
}

/** Closed chats are not listed, but can be searched for. Messages older than the user's account count as read. */
export async function overviewOf(actor: Actor): Promise<Overview> {
  const user = staffUser(actor);
  await markSeen(user.id);
  const channels = await findChannels(
    Prisma.sql`c.id NOT IN (SELECT id FROM addon_discuss.chat WHERE state = 'closed') AND ${readableBy(user)}`,
  );
  const people = await allColleagues();
  const figures = await db().$queryRaw<Pick<ListedChannel, "unread" | "held" | "isWaiting">[]>`
    SELECT
      (SELECT count(*)::int FROM (SELECT FROM "Message" m
        WHERE m."threadId" = c.id AND m.id > coalesce(r.up_to, 0) AND m.kind <> 'notice' AND m."userId" IS DISTINCT FROM u.id
          AND m."createdAt" >= u."createdAt" LIMIT ${MAX_COUNTED}) unread) AS unread,
      (SELECT count(*)::int FROM addon_discuss.held_mail WHERE channel_id = c.id) AS held,
      EXISTS (SELECT FROM addon_discuss.chat WHERE id = c.id AND state = 'waiting') AS "isWaiting"
    FROM unnest(${channels.map((channel) => channel.id)}::int[]) WITH ORDINALITY c(id, place)
      JOIN "User" u ON u.id = ${user.id} LEFT JOIN addon_discuss.reading r ON r.channel_id = c.id AND r.user_id = u.id
    ORDER BY place`;
  return {
    online: people.flatMap((one) => (one.isOnline && one.id !== user.id ? [one.name] : [])),
    channels: channels.map((channel, index) => {
      const own = at(figures, index);
      const others = othersIn(channel, user, people);
      return {
        ...own,
        id: channel.id,
        kind: channel.kind,
        name: nameFor(channel, user, people),
        held: mayManage(user, channel) ? own.held : 0,
        isOnline: others.length === 1 ? at(others, 0).isOnline : undefined,
      };
    }),
  };
}

function othersIn({ kind, memberIds }: Channel, user: StaffUser, people: Colleague[]): Colleague[] {
  return kind === "direct" ? people.filter((one) => one.id !== user.id && memberIds.includes(one.id)) : [];
}

/** A direct conversation is named after the other people in it. */
export function nameFor(channel: Channel, user: StaffUser, people: Colleague[]): string {
  return (
    othersIn(channel, user, people)
      .map(({ name }) => name)
      .join(", ") || channel.name
  );
}

/** The back office calls this while its tab is visible, which also marks the user as online. */
export async function countWaiting(actor: Actor): Promise<number> {
  const { channels } = await overviewOf(actor);
  return channels.reduce(
    (all, { unread, held, isWaiting }) => all + Math.max(unread, Number(isWaiting)) + held,
    0,
  );
}
