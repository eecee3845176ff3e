import { z } from "zod";
import {
  type Actor,
  addonText,
  clientAddress,
  customerIdOf,
  db,
  defaultLanguageOf,
  email,
  findSite,
  parseInput,
  randomToken,
  refuse,
  refuseWith,
  requiredText,
  sha256,
  spendAttempt,
  storeMessage,
  transaction,
} from "@/kit";
import { leaveEnquiry, runFrom } from "./bot";
import { insertChannel } from "./channels";
import { type Chat, chatWithToken, lockedChat, MAX_CHAT_MESSAGES, transcriptOf } from "./chat-store";
import { signalChannel } from "./presence";
import { type Step, stepAfter } from "./script";
import { scriptIn } from "./script-store";
import { loadSettings } from "./settings";

const STARTS = { name: "live chat", attempts: 20, minutes: 15 };

export interface ChatView {
  state: Chat["state"];
  /** What the visitor can give now. */
  wants: "choice" | "email" | "text" | null;
  choices: string[];
  messages: { id: number; from: "bot" | "visitor" | "staff"; name: string; text: string }[];
}

const stepOf = ({ script, step, state }: Chat): Step | undefined =>
  state === "bot" ? script.find((one) => one.id === step) : undefined;

function wantsOf(chat: Chat): ChatView["wants"] {
  const kind = stepOf(chat)?.kind;
  if (chat.state === "closed") return null;
  return chat.state === "email" || kind === "email" ? "email" : kind === "choice" ? "choice" : "text";
}

export async function viewChat(token: string | undefined): Promise<ChatView> {
  const chat = await chatWithToken(token);
  const wants = wantsOf(chat);
  return {
    state: chat.state,
    wants,
    choices: wants === "choice" ? (stepOf(chat)?.choices.map(({ label }) => label) ?? []) : [],
    messages: (await transcriptOf(chat)).map(({ id: messageId, kind, authorName, text: said }) => ({
      id: messageId,
      text: said,
      name: kind === "answer" ? authorName : "",
      from: kind === "notice" ? "bot" : kind === "incoming" ? "visitor" : "staff",
    })),
  };
}

/** Returns the token with which the visitor reads the chat and writes to it. */
export async function startChat(actor: Actor, language: string): Promise<{ token: string }> {
  if (!(await loadSettings()).liveChat) refuse("NOT_FOUND");
  await spendAttempt(STARTS, clientAddress());
  const token = randomToken();
  const { steps } = await scriptIn(language);
  const customer = await db().customer.findUnique({ where: { id: customerIdOf(actor) ?? 0 } });
  return transaction(async () => {
    const t = addonText("discuss", defaultLanguageOf(await findSite()));
    const chatId = await insertChannel({
      kind: "chat",
      name: customer?.name ?? t("visitor", { mark: sha256(token).slice(0, 4).toUpperCase() }),
    });
    await db().$executeRaw`
      INSERT INTO addon_discuss.chat (id, token_hash, language, script, email)
      VALUES (${chatId}, ${sha256(token)}, ${language}, ${JSON.stringify(steps)}::jsonb, ${customer?.email ?? ""})`;
    const chat = await chatWithToken(token);
    await runFrom(chat, chat.script[0], false);
    return { token };
  });
}

/** A choice is given by its label, so a press that arrives twice cannot answer the next question too. */
export function answerChat(token: string | undefined, input: unknown): Promise<void> {
  const { text: typed } = parseInput(z.strictObject({ text: requiredText(2000) }), input);
  return transaction(async () => {
    const before = (await lockedChat((await chatWithToken(token)).id)) ?? refuse("NOT_FOUND");
    const wants = wantsOf(before) ?? refuseWith("discuss", "chat.ended");
    const step = stepOf(before);
    if ((await transcriptOf(before)).length >= MAX_CHAT_MESSAGES)
      refuse("TOO_MANY", undefined, { max: MAX_CHAT_MESSAGES });
    const chat = wants === "email" ? { ...before, email: parseInput(email, typed, "text") } : before;
    const choices = step?.choices ?? [];
    const way =
      wants === "choice"
        ? (choices.find(({ label }) => label === typed) ??
          refuse("INVALID_CHOICE", "text", { choices: choices.map(({ label }) => label) }))
        : step;
    await storeMessage(chat.id, { kind: "incoming", text: typed });
    if (chat.state === "email") return leaveEnquiry(chat);
    if (!step || !way) return signalChannel(chat.id);
    const said = (await transcriptOf(chat)).map((message) => message.text);
    const wasAsked = chat.script.some(
      ({ kind, text: question }) => (kind === "input" || kind === "email") && said.includes(question),
    );
    await runFrom(chat, stepAfter(chat.script, step, way.next), wasAsked);
  });
}
