import { z } from "zod";
import {
  type Actor,
  aliasName,
  authorize,
  checkVersion,
  closeAddonThread,
  db,
  describeAddonThread,
  distinct,
  id,
  isAliasTaken,
  lockName,
  openAddonThread,
  parseInput,
  Prisma,
  refuse,
  refuseWith,
  requiredText,
  text,
  transaction,
} from "@/kit";
import {
  type Channel,
  type ChannelKind,
  findChannels,
  lockChannel,
  managedChannel,
  readableBy,
  readableChannel,
  staffUser,
  type StaffUser,
  THREAD_RULES,
} from "./access";
import { channelHref, SCREEN } from "./places";
import { allColleagues, signalChannel } from "./presence";

export const CHANNEL_KINDS = ["public", "invite", "role"] as const;
export const STAFF_ROLES = ["admin", "sales", "editor"] as const;
const MAX_CHANNELS = 500;
const MAX_MEMBERS = 500;
const MAX_IN_GROUP = 12;

const channelInput = z
  .strictObject({
    version: z.number(),
    name: requiredText(80),
    topic: text(300),
    kind: z.enum(CHANNEL_KINDS),
    roles: z.array(z.enum(STAFF_ROLES)).max(STAFF_ROLES.length),
    memberIds: z.array(id).max(MAX_MEMBERS),
    alias: z.preprocess((given) => given || null, aliasName.nullable()),
    isModerated: z.boolean(),
  })
  .partial();

export async function insertChannel({
  kind,
  name,
  ownerId = null,
}: Pick<Channel, "kind" | "name"> & Partial<Pick<Channel, "ownerId">>): Promise<number> {
  const channelId = await openAddonThread("discuss", { title: name, href: SCREEN });
  await db().$executeRaw`
    INSERT INTO addon_discuss.channel (id, kind, name, owner_id) VALUES (${channelId}, ${kind}, ${name}, ${ownerId})`;
  await describe(channelId, kind, name);
  return channelId;
}

function describe(channelId: number, kind: ChannelKind, name: string): Promise<void> {
  return describeAddonThread(channelId, {
    title: kind === "direct" || kind === "chat" ? name : `#${name}`,
    href: channelHref(channelId),
  });
}

async function setMembers(channelId: number, userIds: number[]): Promise<void> {
  await db().$executeRaw`DELETE FROM addon_discuss.member WHERE channel_id = ${channelId}`;
  await db().$executeRaw`
    INSERT INTO addon_discuss.member SELECT ${channelId}, id FROM "User" WHERE id = ANY(${userIds}::int[]) AND role <> 'customer'`;
}

async function startChannel(user: StaffUser): Promise<Channel> {
  if ((await findChannels(Prisma.sql`kind = ANY(${CHANNEL_KINDS}::text[])`)).length >= MAX_CHANNELS)
    refuse("TOO_MANY", undefined, { max: MAX_CHANNELS });
  return readableChannel(user, await insertChannel({ kind: "public", name: "", ownerId: user.id }));
}

export function saveChannel(
  actor: Actor,
  channelId: number | null,
  input: unknown,
): Promise<{ href: string }> {
  const user = staffUser(actor);
  const { version, ...patch } = parseInput(channelInput, input);
  return transaction(async () => {
    await lockName("discuss channels");
    const before = await (channelId === null ? startChannel(user) : managedChannel(actor, channelId));
    const readers = await THREAD_RULES.readersOf(before.id);
    checkVersion(before, version);
    const { name, topic, kind, roles, memberIds, alias, isModerated } = { ...before, ...patch };
    if (!name) refuse("REQUIRED", "name");
    // An alias takes mail for the whole shop's domain.
    if (alias !== before.alias || isModerated !== before.isModerated) authorize(actor, "settings");
    if (kind === "role" && !roles.includes(user.role as never))
      refuseWith("discuss", "admin.ownRole", "roles");
    if (alias && (await isAliasTaken(alias, { threadId: before.id }))) refuse("ALREADY_TAKEN", "alias");
    await db().$executeRaw`
      UPDATE addon_discuss.channel SET version = version + 1, name = ${name}, topic = ${topic}, kind = ${kind},
        roles = ${roles}::text[], alias = ${alias}, is_moderated = ${isModerated} WHERE id = ${before.id}`;
    await setMembers(before.id, kind === "invite" ? [user.id, ...memberIds] : []);
    await describe(before.id, kind, name);
    await signalChannel(before.id, channelId === null ? [] : readers);
    return { href: channelHref(before.id) };
  });
}

export function deleteChannel(actor: Actor, channelId: number): Promise<void> {
  return transaction(async () => {
    const channel = await managedChannel(actor, channelId);
    await signalChannel(channel.id);
    await closeAddonThread(channel.id);
  });
}

/** The channel is deleted when its last member leaves, since nobody could open it again. */
export function leaveChannel(actor: Actor, channelId: number): Promise<void> {
  return transaction(async () => {
    await lockChannel(channelId);
    const user = staffUser(actor);
    const channel = await readableChannel(user, channelId);
    if (channel.kind !== "invite") refuse("FORBIDDEN");
    const others = channel.memberIds.filter((member) => member !== user.id);
    await signalChannel(channel.id);
    await (others.length > 0 ? setMembers(channel.id, others) : closeAddonThread(channel.id));
  });
}

/** The same people always get the same conversation. */
export function openDirect(actor: Actor, input: unknown): Promise<{ href: string }> {
  const user = staffUser(actor);
  const { userIds } = parseInput(z.strictObject({ userIds: z.array(id).min(1).max(MAX_IN_GROUP) }), input);
  const ids = distinct([user.id, ...userIds]).sort((a, b) => a - b);
  return transaction(async () => {
    await lockName(`discuss direct ${ids.join()}`);
    const people = (await allColleagues()).filter((one) => ids.includes(one.id));
    if (people.length < ids.length) refuse("UNKNOWN_REFERENCE", "userIds");
    const known = (await findChannels(Prisma.sql`kind = 'direct' AND ${readableBy(user)}`)).find(
      ({ memberIds }) => memberIds.join() === ids.join(),
    );
    const channelId =
      known?.id ?? (await insertChannel({ kind: "direct", name: people.map(({ name }) => name).join(", ") }));
    if (!known) await setMembers(channelId, ids);
    return { href: channelHref(channelId) };
  });
}
