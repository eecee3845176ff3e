import {
  closeAddonThread,
  db,
  type Job,
  type Person,
  Prisma,
  readAddonMessages,
  refuse,
  sha256,
  type ThreadMessage,
} from "@/kit";
import { lockChannel } from "./access";
import { signalChannel } from "./presence";
import type { Step } from "./script";

export interface Chat {
  id: number;
  language: string;
  script: Step[];
  /** The step that waits for the visitor. */
  step: string | null;
  /** "email" is the bot asking for an address, because nobody can answer now. */
  state: "bot" | "email" | "waiting" | "live" | "closed";
  email: string;
}

const KEPT_DAYS = 180;

export function findChats(where: Prisma.Sql): Promise<Chat[]> {
  return db()
    .$queryRaw`SELECT id, language, script, step, state, email FROM addon_discuss.chat WHERE ${where} ORDER BY id`;
}

export async function chatWithToken(token: string | undefined): Promise<Chat> {
  return (await findChats(Prisma.sql`token_hash = ${sha256(token ?? "")}`))[0] ?? refuse("NOT_FOUND");
}

export async function lockedChat(chatId: number): Promise<Chat | undefined> {
  await lockChannel(chatId);
  return (await findChats(Prisma.sql`id = ${chatId}`))[0];
}

export async function writeChat({ id: chatId, step, state, email: address }: Chat): Promise<void> {
  await db().$executeRaw`
    UPDATE addon_discuss.chat SET step = ${step}, state = ${state}, email = ${address},
      reached_staff = reached_staff OR ${state === "waiting"} WHERE id = ${chatId}`;
  await signalChannel(chatId);
}

export const MAX_CHAT_MESSAGES = 300;

/** A chat's limit is on the visitor, so staff can go a little past it. */
export function transcriptOf(chat: Chat): Promise<ThreadMessage[]> {
  return readAddonMessages([chat.id], { take: MAX_CHAT_MESSAGES * 2 });
}

export async function exportChats(customer: Person): Promise<object[]> {
  const all = [];
  for (const chat of await findChats(Prisma.sql`email = ${customer.email}`))
    all.push(
      (await transcriptOf(chat)).map(({ authorName, text: said, createdAt }) => ({
        authorName,
        text: said,
        createdAt,
      })),
    );
  return all;
}

export async function eraseChats(customer: Person): Promise<void> {
  for (const chat of await findChats(Prisma.sql`email = ${customer.email}`)) await closeAddonThread(chat.id);
  await db().$executeRaw`DELETE FROM addon_discuss.held_mail WHERE sender = ${customer.email}`;
  await db().$executeRaw`DELETE FROM addon_discuss.sender WHERE email = ${customer.email}`;
}

/** Deletes old chats, after a day if they never reached staff. Others close after a day, unless the visitor wrote last. */
export const forgetOldChats: Job<void> = {
  name: "discuss_forget_chats",
  schedule: "53 * * * *",
  async run() {
    const isOld = Prisma.sql`started_at < now() - CASE WHEN reached_staff THEN ${KEPT_DAYS}::int ELSE 1 END * interval '1 day'`;
    for (const chat of await findChats(isOld)) await closeAddonThread(chat.id);
    await db()
      .$executeRaw`UPDATE addon_discuss.chat SET state = 'closed' WHERE state <> 'closed' AND started_at < now() - interval '1 day'
      AND (SELECT kind FROM "Message" m WHERE m."threadId" = chat.id ORDER BY m.id DESC LIMIT 1) <> 'incoming'`;
  },
};
