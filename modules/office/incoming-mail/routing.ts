import { responsibleFor, tell } from "@/modules/office/conversations/news";
import { addFollowers, colleaguesFor, readersOf } from "@/modules/office/conversations/people";
import {
  addStaffMessage,
  type NewMessage,
  receiveMessage,
  storeMessage,
} from "@/modules/office/conversations/post";
import { incomingMailSettings } from "@/modules/base/mail/incoming-settings";
import { loadHead, threadIdOf } from "@/modules/base/mail/threads";
import { mailsNamedIn } from "@/modules/base/mail/tokens";
import { type Actor, systemActor } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { byId } from "@/platform/values/collections";
import { db, type Row } from "@/platform/db/client";
import { email, storableText } from "@/platform/input/fields";
import { addonAliases, handToAddon } from "./addon-mail";
import { aliases, type AliasFields, aliasFor, isAdmitted } from "./aliases";
import type { ReadMail } from "./read-mail";
import type { DeliveryReport } from "./reports";

export const WAITING_REASONS = ["noRoute", "policy", "tooMany", "automatic", "unreadable"] as const;
export type Routing = "reply" | "created" | "report" | (typeof WAITING_REASONS)[number];

const INCOMING_MAIL = systemActor("Mail");

/** The fields needed to create an enquiry. A parsed mail has all of them. */
export type Letterhead = Pick<ReadMail, "sender" | "senderName" | "subject" | "text" | "isAutomatic"> &
  Partial<Pick<ReadMail, "quoted" | "html" | "headerId" | "files">>;

function asMessage({
  sender,
  senderName,
  subject,
  text,
  quoted,
  html,
  headerId,
  files,
  isAutomatic,
}: Letterhead): Omit<NewMessage, "kind"> {
  return {
    authorEmail: sender,
    authorName: senderName,
    subject,
    text,
    quoted,
    html,
    headerId,
    files,
    isAutomatic,
  };
}

interface Origin {
  threadId: number;
  /** Whom the mail that is being answered was for, or from. */
  address: string;
  /** It was between staff. */
  isInternal: boolean;
  userId?: number | null;
}

async function sentMail(text: string): Promise<Row.Mail | undefined> {
  const ids = mailsNamedIn(text);
  const mails = byId(ids.length > 0 ? await db().mail.findMany({ where: { id: { in: ids } } }) : []);
  return ids.map((id) => mails.get(id)).find(Boolean);
}

/** Finds what a reply answers: by its references, then by the token in the address. Only those who had that mail know either. */
async function originOfReply({ references, recipients }: ReadMail): Promise<Origin | undefined> {
  const fromMail = (mail?: Row.Mail): Origin | undefined =>
    mail?.threadId
      ? {
          threadId: mail.threadId,
          address: mail.recipient,
          isInternal: mail.userId !== null,
          userId: mail.userId,
        }
      : undefined;
  const earlier = await db().message.findFirst({
    where: { headerId: { in: references } },
    orderBy: { id: "desc" },
  });
  return (
    fromMail(await sentMail(references.join(" "))) ??
    (earlier
      ? {
          threadId: earlier.threadId,
          address: earlier.isPublic ? earlier.authorEmail : "",
          isInternal: earlier.kind === "note",
        }
      : undefined) ??
    fromMail(await sentMail(recipients.join(" ")))
  );
}

export async function postReply(
  mail: ReadMail,
  { threadId, address, isInternal, userId }: Origin,
): Promise<void> {
  const head = await loadHead(threadId);
  const message = asMessage(mail);
  const isExpected = mail.sender === address;
  // An automatic reply notifies nobody, since the notification could set off another automatic reply.
  if (mail.kind === "auto-reply" || mail.report)
    await storeMessage(threadId, { ...message, kind: "automatic" });
  else if (!isInternal) await receiveMessage(head, { ...message, isPublic: isExpected });
  else {
    const author = isExpected ? (await readersOf(head)).find(({ id }) => id === userId) : undefined;
    await addStaffMessage(head, {
      ...message,
      kind: "note",
      userId: author?.id,
      authorName: author?.name ?? mail.sender,
    });
  }
}

/** A delivery report is trusted only if it contains the secret token of a mail that we sent. */
async function recordReport(
  { recipients }: ReadMail,
  { kind, reason }: DeliveryReport,
  raw: Buffer,
): Promise<boolean> {
  const source = raw.toString("latin1");
  const original = await sentMail(
    [...recipients, ...(source.match(/^\s*>?\s*message-id:\s*<[^>]{1,200}>/gim) ?? []), source].join(" "),
  );
  if (!original) return false;
  if (original.state === "bounced") return true;
  await db().mail.update({
    where: { id: original.id },
    data: { state: kind === "bounce" ? "bounced" : "delayed", error: storableText(reason) },
  });
  // Skip bounced notifications to staff: a mail about the bounce would bounce too.
  if (kind === "bounce" && original.threadId && !original.userId) {
    const head = await loadHead(original.threadId);
    await tell(head, await responsibleFor(head), { kind: "bounce", by: original.recipient, text: reason });
  }
  return true;
}

export async function createEnquiry(actor: Actor, mail: Letterhead, alias?: AliasFields): Promise<number> {
  const form = storableText(mail.subject.slice(0, 300)) || alias?.topic || mail.sender;
  const summary = storableText(
    [alias?.topic, mail.text.replace(/\s+/g, " ")].filter(Boolean).join(" · ").slice(0, 500),
  );
  const { id } = await db().submission.create({
    data: {
      form,
      summary,
      answers: [],
      email: email.safeParse(mail.sender).data ?? "",
      isAutomatic: mail.isAutomatic,
    },
  });
  await announce(actor, { model: "submission", id, before: null, after: { form } });
  const threadId = await threadIdOf({ model: "submission", id });
  const staff = byId(await colleaguesFor("submission"));
  await db().thread.update({
    where: { id: threadId },
    data: { assigneeId: staff.get(alias?.assigneeId ?? 0)?.id },
  });
  await addFollowers(threadId, alias?.followerIds.filter((userId) => staff.has(userId)) ?? []);
  await receiveMessage(await loadHead(threadId), { ...asMessage(mail), isPublic: true });
  return id;
}

/** Delivers a mail, or returns why it must wait. It never sends a bounce, which could go to a forged sender. */
export async function routeMail(mail: ReadMail, raw: Buffer): Promise<Routing> {
  if (mail.report) return (await recordReport(mail, mail.report, raw)) ? "report" : "automatic";
  const origin = await originOfReply(mail);
  const settings = await incomingMailSettings.load();
  const isOurOwn = mailsNamedIn(mail.headerId ?? "").length > 0;
  const isToBounceAddress =
    settings.bounce && mail.recipients.some((address) => address.replace(/\+[^@]*/, "") === settings.bounce);
  const addon = origin && (await loadHead(origin.threadId)).addon;
  if (origin && !addon && !isOurOwn) {
    await postReply(
      isToBounceAddress && settings.bounce !== settings.catchall ? { ...mail, kind: "auto-reply" } : mail,
      origin,
    );
    return "reply";
  }
  if (mail.kind === "auto-reply" || isOurOwn) return "automatic";
  const replied =
    origin && addon ? { addon, threadId: origin.threadId, isInvited: Boolean(origin.userId) } : undefined;
  if (replied && origin?.userId && mail.sender === origin.address)
    return (await handToAddon({ ...replied, userId: origin.userId }, mail)) ? "reply" : "policy";
  const ownAliases = replied ? [] : (await db().mailAlias.findMany()).map(aliases.fromRow);
  const alias = aliasFor(ownAliases, mail.recipients, settings);
  const toAddon = replied ?? (alias ? undefined : aliasFor(await addonAliases(), mail.recipients, settings));
  if (!alias && !toAddon) return "noRoute";
  if (alias && !(await isAdmitted(alias, mail.sender))) return "policy";
  const recent = {
    sender: mail.sender,
    outcome: "created",
    createdAt: { gt: new Date(Date.now() - settings.withinMinutes * 60_000) },
  };
  if ((await db().incomingMail.count({ where: recent })) >= settings.maxRecords) return "tooMany";
  if (toAddon) return (await handToAddon(toAddon, mail)) ? "created" : "policy";
  await createEnquiry(INCOMING_MAIL, mail, alias);
  return "created";
}
