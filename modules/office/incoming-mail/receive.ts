import { type Actor, authorize } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { storableText } from "@/platform/input/fields";
import { sha256 } from "@/platform/access/secrets";
import { type ReadMail, readMail } from "./read-mail";
import { routeMail, type Routing, WAITING_REASONS } from "./routing";

export interface MailReceipt extends Pick<ReadMail, "kind" | "subject" | "text"> {
  bouncedRecipients: string[];
  attachments: { filename: string; type: string; bytes: number; sha256: string }[];
  outcome: Routing | "duplicate";
}

/** Once this returns, the mail is stored, and whoever handed it over may forget it. */
export async function receiveMail(actor: Actor, raw: Buffer): Promise<MailReceipt> {
  authorize(actor, "enquiries");
  const mail = await readMail(raw);
  const { key, kind, sender, subject, text } = mail;
  const outcome = await transaction(async (): Promise<MailReceipt["outcome"]> => {
    await lockName(`mail from ${sender}`);
    if (await db().incomingMail.count({ where: { key } })) return "duplicate";
    const routed = await routeMail(mail, raw);
    const isWaiting = WAITING_REASONS.some((reason) => reason === routed);
    await db().incomingMail.create({
      data: {
        key,
        kind,
        sender,
        subject,
        outcome: routed,
        isWaiting,
        raw: isWaiting ? new Uint8Array(raw) : null,
      },
      select: { id: true },
    });
    return routed;
  });
  const attachments = mail.files.map(({ filename, type, content }) => ({
    filename,
    type,
    bytes: content.length,
    sha256: sha256(content),
  }));
  return { kind, subject, text, bouncedRecipients: mail.report?.recipients ?? [], attachments, outcome };
}

/** For a mail in a mailbox that is too big or broken, so that somebody learns of it and the rest can go on. */
export async function noteUnreadable(key: string, sender = "", subject = ""): Promise<void> {
  const data = {
    key,
    kind: "new",
    sender: storableText(sender.slice(0, 254)).toLowerCase(),
    subject: storableText(subject.slice(0, 1000)),
    outcome: "unreadable",
    isWaiting: true,
  };
  await db().incomingMail.createMany({ data: [data], skipDuplicates: true });
}
