import {
  type Actor,
  checkPost,
  db,
  markThreadRead,
  mentionedIn,
  messageText,
  type NewMessage,
  parseId,
  parseInput,
  readAddonMessages,
  refuseWith,
  signal,
  spendAttempt,
  storeMessage,
  tellAbout,
  type ThreadMessage,
  transaction,
} from "@/kit";
import {
  type Channel,
  findChannels,
  lockChannel,
  readableBy,
  readableChannel,
  readersOfChannel,
  staffUser,
} from "./access";
import { allColleagues, signalChannel, userTopic } from "./presence";

export const MESSAGES_AT_ONCE = 50;

const POSTS = { name: "discuss post", attempts: 600, minutes: 10 };

/** Stores a message in a channel that is locked, and tells those whom it concerns. */
export async function addPost(channel: Pick<Channel, "id" | "kind">, message: NewMessage): Promise<number> {
  const messageId = await storeMessage(channel.id, message);
  const news = { by: message.authorName ?? "", text: message.text, isAutomatic: message.isAutomatic };
  const others = (await readersOfChannel(channel.id)).filter((user) => user.id !== message.userId);
  // Mentions in a visitor's message must not notify anyone.
  const mentioned = message.userId ? mentionedIn(message.text, others).map((user) => user.id) : [];
  await tellAbout(channel.id, mentioned, { ...news, kind: "mention" });
  if (channel.kind === "direct") {
    const away = (await allColleagues()).filter(
      (one) => !one.isOnline && one.id !== message.userId && !mentioned.includes(one.id),
    );
    await tellAbout(
      channel.id,
      away.map((user) => user.id),
      { ...news, kind: "message" },
    );
  }
  await signalChannel(channel.id);
  return messageId;
}

export async function postToChannel(
  actor: Actor,
  channelId: unknown,
  typed: unknown,
  files: NewMessage["files"] = [],
): Promise<{ id: number }> {
  const user = staffUser(actor);
  const body = parseInput(messageText, typed, "text");
  checkPost(body, files);
  await spendAttempt(POSTS, String(user.id));
  return transaction(async () => {
    await lockChannel(channelId);
    const channel = await readableChannel(user, channelId);
    if (channel.kind === "chat") await takeChat(channel.id, files.length);
    const kind = channel.kind === "chat" ? "answer" : "note";
    return {
      id: await addPost(channel, { kind, text: body, files, userId: user.id, authorName: user.name }),
    };
  });
}

/** A colleague's first answer takes a waiting visitor over. */
async function takeChat(chatId: number, files: number): Promise<void> {
  if (files > 0) refuseWith("discuss", "admin.noFilesInChat");
  const taken = await db()
    .$executeRaw`UPDATE addon_discuss.chat SET state = 'live' WHERE id = ${chatId} AND state <> 'closed'`;
  if (taken === 0) refuseWith("discuss", "chat.ended");
}

export async function readChannel(
  actor: Actor,
  channelId: unknown,
  window: { after?: unknown; before?: unknown } = {},
): Promise<ThreadMessage[]> {
  const channel = await readableChannel(staffUser(actor), channelId);
  const after = window.after === undefined ? undefined : (parseId(window.after) ?? 0);
  const before = parseId(window.before) ?? undefined;
  return readAddonMessages([channel.id], { take: MESSAGES_AT_ONCE, after, before });
}

/** The latest that match, newest first, from the channels that the user may read. */
export async function searchMessages(
  actor: Actor,
  search: string,
): Promise<(ThreadMessage & { channel: string })[]> {
  const channels = await findChannels(readableBy(staffUser(actor)));
  const names = new Map(channels.map((channel) => [channel.id, channel.name]));
  const found = await readAddonMessages([...names.keys()], { take: MESSAGES_AT_ONCE, search });
  return found.reverse().map((message) => ({ ...message, channel: names.get(message.threadId) ?? "" }));
}

export function markRead(actor: Actor, channelId: unknown, upTo: unknown): Promise<void> {
  return transaction(async () => {
    const user = staffUser(actor);
    const channel = await readableChannel(user, channelId);
    await db().$executeRaw`
      INSERT INTO addon_discuss.reading AS old
      SELECT ${channel.id}, ${user.id}, least(${parseId(upTo) ?? 0}::int, coalesce(max(id), 0)) FROM "Message" WHERE "threadId" = ${channel.id}
      ON CONFLICT (channel_id, user_id) DO UPDATE SET up_to = greatest(old.up_to, excluded.up_to)`;
    await markThreadRead(user.id, channel.id);
    await signal([userTopic(user.id)]);
  });
}
