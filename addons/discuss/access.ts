import { type Actor, admit, db, parseId, Prisma, refuse, type Role, type ThreadRules } from "@/kit";

export type ChannelKind = "public" | "invite" | "role" | "direct" | "chat";

export interface Channel {
  id: number;
  version: number;
  kind: ChannelKind;
  name: string;
  topic: string;
  roles: Role[];
  alias: string | null;
  isModerated: boolean;
  ownerId: number | null;
  memberIds: number[];
}

export interface StaffUser {
  id: number;
  name: string;
  role: Role;
}

/**
 * The only check of whether user `u` may read channel `c`. Administrators get no extra access.
 * Every member of staff may answer enquiries, and so a live chat too.
 */
export const MAY_READ: Prisma.Sql = Prisma.sql`NOT u.disabled AND u.role <> 'customer' AND CASE c.kind
  WHEN 'public' THEN true
  WHEN 'role' THEN u.role::text = ANY(c.roles)
  WHEN 'chat' THEN EXISTS (SELECT FROM addon_discuss.chat WHERE id = c.id AND reached_staff)
  ELSE EXISTS (SELECT FROM addon_discuss.member WHERE channel_id = c.id AND user_id = u.id) END`;

/** An API key belongs to no user, so it is a member of no channel. */
export function staffUser(actor: Actor): StaffUser {
  admit(actor, "staff");
  return actor.kind === "user" ? actor : refuse("FORBIDDEN");
}

export function findChannels(where: Prisma.Sql): Promise<Channel[]> {
  return db().$queryRaw`
    SELECT id, version, kind, name, topic, roles, alias, is_moderated AS "isModerated", (SELECT u.id FROM "User" u WHERE u.id = c.owner_id AND ${MAY_READ}) AS "ownerId",
      ARRAY(SELECT user_id FROM addon_discuss.member WHERE channel_id = c.id ORDER BY 1) AS "memberIds"
    FROM addon_discuss.channel c WHERE ${where} ORDER BY lower(name), id`;
}

export function readableBy(user: Pick<StaffUser, "id">): Prisma.Sql {
  return Prisma.sql`EXISTS (SELECT FROM "User" u WHERE u.id = ${user.id} AND ${MAY_READ})`;
}

/** To anyone outside it, a channel does not exist. */
export async function readableChannel(user: StaffUser, channelId: unknown): Promise<Channel> {
  const [channel] = await findChannels(Prisma.sql`c.id = ${parseId(channelId) ?? 0} AND ${readableBy(user)}`);
  return channel ?? refuse("NOT_FOUND");
}

/** Locks the channel, so that its messages commit in the order of their ids and a reader misses none. */
export async function lockChannel(channelId: unknown): Promise<void> {
  await db()
    .$executeRaw`SELECT FROM addon_discuss.channel WHERE id = ${parseId(channelId) ?? 0} FOR NO KEY UPDATE`;
}

/** Its owner, and the administrators who are in it. In a private one whose owner has gone, everyone who is. */
export function mayManage(user: StaffUser, { kind, ownerId }: Channel): boolean {
  if (kind === "direct" || kind === "chat") return false;
  return user.role === "admin" || ownerId === user.id || (ownerId === null && kind !== "public");
}

export async function managedChannel(actor: Actor, channelId: unknown): Promise<Channel> {
  await lockChannel(channelId);
  const channel = await readableChannel(staffUser(actor), channelId);
  return mayManage(staffUser(actor), channel) ? channel : refuse("FORBIDDEN");
}

export function readersOfChannel(channelId: number): Promise<StaffUser[]> {
  return db().$queryRaw`
    SELECT u.id, u.name, u.role::text FROM "User" u, addon_discuss.channel c WHERE c.id = ${channelId} AND ${MAY_READ} ORDER BY u.name`;
}

export const THREAD_RULES: ThreadRules = {
  readableBy: async (user) =>
    (
      await db().$queryRaw<{ id: number }[]>`SELECT id FROM addon_discuss.channel c WHERE ${readableBy(user)}`
    ).map((row) => row.id),
  readersOf: async (threadId) => (await readersOfChannel(threadId)).map((user) => user.id),
};
