import { db, distinct, signal } from "@/kit";
import { type StaffUser, THREAD_RULES } from "./access";

export interface Colleague extends StaffUser {
  isOnline: boolean;
}

/** Longer than a live stream lasts, because a hidden tab reports in only when its stream ends. */
const ONLINE_SECONDS = 75;

export async function markSeen(userId: number): Promise<void> {
  await db().$executeRaw`
    INSERT INTO addon_discuss.presence AS old VALUES (${userId}, now())
    ON CONFLICT (user_id) DO UPDATE SET seen_at = now() WHERE old.seen_at < now() - interval '10 seconds'`;
}

export function allColleagues(): Promise<Colleague[]> {
  return db().$queryRaw`
    SELECT u.id, u.name, u.role::text, coalesce(p.seen_at > now() - ${ONLINE_SECONDS}::int * interval '1 second', false) AS "isOnline"
    FROM "User" u LEFT JOIN addon_discuss.presence p ON p.user_id = u.id
    WHERE NOT u.disabled AND u.role <> 'customer' ORDER BY u.name`;
}

/** Each user subscribes to one topic of their own. Channels have no topics. */
export const userTopic = (userId: number): string => `discuss user ${userId}`;
export const chatTopic = (chatId: number): string => `discuss chat ${chatId}`;

/** `also` is for those who have just lost the right to read it. */
export async function signalChannel(channelId: number, also: number[] = []): Promise<void> {
  const readers = await THREAD_RULES.readersOf(channelId);
  await signal([chatTopic(channelId), ...distinct([...readers, ...also]).map(userTopic)]);
}
