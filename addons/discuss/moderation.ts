import { z } from "zod";
import {
  type Actor,
  type AddonMail,
  type AddonMailRules,
  addonText,
  at,
  db,
  defaultLanguageOf,
  email,
  findSite,
  parseInput,
  Prisma,
  queueMail,
  refuse,
  storableText,
  text,
  transaction,
} from "@/kit";
import { type Channel, findChannels, lockChannel, managedChannel, readersOfChannel } from "./access";
import { addPost } from "./posts";
import { signalChannel } from "./presence";

export const VERDICTS = ["accept", "allow", "reject", "discard", "ban"] as const;

/** Mail beyond this limit waits with the shop's other unrouted mail. */
const MAX_HELD = 200;

type Letter = Omit<AddonMail, "files" | "userId" | "isInvited">;
type StoredFile = { filename: string; type: string; content: string };

export interface HeldMail {
  id: number;
  mail: Letter;
  filenames: string[];
}

/** Posts a mail under its sender's address, never under a user's name, since From can be forged. */
function postMail(
  channel: Channel,
  { sender, subject, text: body, headerId, isAutomatic }: Letter,
  files: AddonMail["files"],
): Promise<number> {
  return addPost(channel, {
    kind: "incoming",
    authorName: sender,
    authorEmail: sender,
    subject,
    text: body,
    headerId,
    isAutomatic,
    files,
  });
}

async function receive(channelId: number, mail: AddonMail): Promise<boolean> {
  await lockChannel(channelId);
  const [channel] = await findChannels(Prisma.sql`id = ${channelId} AND kind <> 'chat'`);
  const author = (await readersOfChannel(channelId)).find((user) => user.id === mail.userId);
  const { sender, senderName, subject, text: body, headerId, isAutomatic, files } = mail;
  if (channel && author)
    return Boolean(
      await addPost(channel, {
        kind: "note",
        text: body,
        files,
        userId: author.id,
        authorName: author.name,
        isAutomatic,
      }),
    );
  if (!channel || !(channel.alias ?? mail.isInvited)) return false;
  const [rule] = await db().$queryRaw<{ isAllowed: boolean }[]>`
    SELECT is_allowed AS "isAllowed" FROM addon_discuss.sender WHERE channel_id = ${channelId} AND email = ${sender}`;
  if (rule && !rule.isAllowed) return true;
  const letter = { sender, senderName, subject, text: body, headerId, isAutomatic };
  if (rule || mail.isInvited || !channel.isModerated) return Boolean(await postMail(channel, letter, files));
  const stored = files.map(({ filename, type, content }) => ({
    filename: storableText(filename),
    type: storableText(type),
    content: Buffer.from(content).toString("base64"),
  }));
  const held = await db().$executeRaw`
    INSERT INTO addon_discuss.held_mail (channel_id, sender, mail, files)
    SELECT ${channelId}, ${sender}, ${JSON.stringify(letter)}::jsonb, ${JSON.stringify(stored)}::jsonb
    WHERE (SELECT count(*) FROM addon_discuss.held_mail WHERE channel_id = ${channelId}) < ${MAX_HELD}`;
  await signalChannel(channelId);
  return held > 0;
}

export const MAIL_RULES: AddonMailRules = {
  aliases: () =>
    db().$queryRaw`SELECT alias AS name, id AS "threadId" FROM addon_discuss.channel WHERE alias IS NOT NULL`,
  receive,
};

export async function moderationOf(
  actor: Actor,
  channelId: number,
): Promise<{ held: HeldMail[]; senders: { email: string; isAllowed: boolean }[] }> {
  const channel = await managedChannel(actor, channelId);
  return {
    held: await db().$queryRaw`
      SELECT id, mail, jsonb_path_query_array(files, '$[*].filename') AS filenames
      FROM addon_discuss.held_mail WHERE channel_id = ${channel.id} ORDER BY id`,
    senders: await db().$queryRaw`
      SELECT email, is_allowed AS "isAllowed" FROM addon_discuss.sender WHERE channel_id = ${channel.id} ORDER BY email`,
  };
}

async function sendRejection(channel: Channel, { sender, subject, isAutomatic }: Letter): Promise<void> {
  if (isAutomatic || !email.safeParse(sender).success) return;
  const language = defaultLanguageOf(await findSite());
  const t = addonText("discuss", language);
  await queueMail({
    recipient: sender,
    language,
    subject: t("rejected.subject", { subject }),
    text: t("rejected.text", { alias: channel.alias ?? "" }),
  });
}

/** To allow or ban a sender settles all that they have waiting, and all that they send from now on. */
export function moderate(actor: Actor, channelId: number, mailId: number, given: unknown): Promise<void> {
  const verdict = parseInput(z.enum(VERDICTS), given);
  return transaction(async () => {
    const { held } = await moderationOf(actor, channelId);
    const channel = await managedChannel(actor, channelId);
    const chosen = held.find((one) => one.id === mailId) ?? refuse("NOT_FOUND");
    const isForGood = verdict === "allow" || verdict === "ban";
    if (isForGood)
      await db()
        .$executeRaw`INSERT INTO addon_discuss.sender VALUES (${channel.id}, ${chosen.mail.sender}, ${verdict === "allow"})
        ON CONFLICT (channel_id, email) DO UPDATE SET is_allowed = excluded.is_allowed`;
    for (const { id: heldId, mail } of isForGood
      ? held.filter((one) => one.mail.sender === chosen.mail.sender)
      : [chosen]) {
      const taken = await db().$queryRaw<
        { files: StoredFile[] }[]
      >`DELETE FROM addon_discuss.held_mail WHERE id = ${heldId} RETURNING files`;
      const files = at(taken, 0).files.map((file) => ({
        ...file,
        content: Buffer.from(file.content, "base64"),
      }));
      if (verdict === "accept" || verdict === "allow") await postMail(channel, mail, files);
      if (verdict === "reject") await sendRejection(channel, mail);
    }
    await signalChannel(channel.id);
  });
}

export async function forgetSender(actor: Actor, channelId: number, address: string): Promise<void> {
  const channel = await managedChannel(actor, channelId);
  await db()
    .$executeRaw`DELETE FROM addon_discuss.sender WHERE channel_id = ${channel.id} AND email = ${parseInput(text(254), address)}`;
}
