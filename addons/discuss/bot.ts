import {
  type Actor,
  addonText,
  createEnquiry,
  defaultLanguageOf,
  enqueue,
  findSite,
  type Job,
  refuse,
  storeMessage,
  systemActor,
  transaction,
} from "@/kit";
import { readableChannel, staffUser } from "./access";
import { type Chat, lockedChat, transcriptOf, writeChat } from "./chat-store";
import { allColleagues } from "./presence";
import { type Step, walk } from "./script";
import { loadSettings } from "./settings";

const GATEKEEPER = systemActor("Live chat");

function say(chat: Chat, words: string): Promise<number> {
  return storeMessage(chat.id, { kind: "notice", text: words });
}

function sayOwn(chat: Chat, key: string): Promise<number> {
  return say(chat, addonText("discuss", chat.language)(`bot.${key}`, { email: chat.email }));
}

/** Hands what was said to the shop's enquiries, once there is an address to answer to. */
export async function leaveEnquiry(chat: Chat): Promise<void> {
  if (!chat.email) {
    await sayOwn(chat, "nobodyOnline");
    return writeChat({ ...chat, state: "email" });
  }
  const t = addonText("discuss", defaultLanguageOf(await findSite()));
  const lines = (await transcriptOf(chat)).map(({ kind, text: said }) =>
    kind === "incoming" ? said : `> ${said}`,
  );
  await createEnquiry(GATEKEEPER, {
    sender: chat.email,
    senderName: "",
    subject: t("chat.title"),
    text: lines.join("\n"),
    isAutomatic: false,
  });
  await sayOwn(chat, "willWrite");
  await writeChat({ ...chat, state: "closed" });
}

async function handOver(chat: Chat): Promise<void> {
  const online = (await allColleagues()).filter(({ isOnline }) => isOnline);
  if (online.length === 0) return leaveEnquiry(chat);
  await writeChat({ ...chat, state: "waiting" });
  const { waitMinutes } = await loadSettings();
  await enqueue(giveUpWaiting, { chatId: chat.id }, undefined, new Date(Date.now() + waitMinutes * 60_000));
}

/** Somebody may be online and yet not answer. */
export const giveUpWaiting: Job<{ chatId: number }> = {
  name: "discuss_give_up_waiting",
  run: ({ chatId }) =>
    transaction(async () => {
      const chat = await lockedChat(chatId);
      if (chat?.state === "waiting") await leaveEnquiry(chat);
    }),
};

/** Runs the script from a step until it needs the visitor or a person. `wasAsked` is set once the visitor has typed anything. */
export async function runFrom(chat: Chat, start: Step | undefined, wasAsked: boolean): Promise<void> {
  const { said = [], stop } = walk(chat.script, start) ?? {};
  for (const words of said) await say(chat, words);
  if (stop?.kind === "handover") return handOver(chat);
  if (stop) return writeChat({ ...chat, step: stop.id });
  // A script that asks and then just ends must not lose the answer.
  return wasAsked ? leaveEnquiry(chat) : writeChat({ ...chat, state: "closed" });
}

export function endChat(actor: Actor, chatId: number): Promise<void> {
  return transaction(async () => {
    const chat =
      (await lockedChat((await readableChannel(staffUser(actor), chatId)).id)) ?? refuse("NOT_FOUND");
    await writeChat({ ...chat, state: "closed" });
  });
}
