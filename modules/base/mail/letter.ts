import { findSite } from "@/modules/base/sites/shop";
import { distinct } from "@/platform/values/collections";
import { db, type Row } from "@/platform/db/client";
import { singleton } from "@/platform/runtime/singleton";
import { incomingMailSettings } from "./incoming-settings";
import { mailHtml } from "./html";
import type { Letter } from "./smtp";
import { headerIdOf, withToken } from "./tokens";

type Documents = (id: number) => Promise<{ filename: string; contentType: string; content: Buffer }[]>;

const documents = singleton("mail documents", (): { invoice: Documents } => ({ invoice: async () => [] }));

/**
 * Mail may not import the invoices module, so each process registers the loader of invoice PDFs here when it
 * starts.
 */
export function attachInvoicesWith(render: Documents): void {
  documents.invoice = render;
}

/** Ids of the last mails that the recipient got in this conversation, so that their mail program threads them. */
async function referencesOf({ id, threadId, recipient, userId }: Row.Mail): Promise<string[]> {
  if (!threadId) return [];
  const sent = await db().mail.findMany({
    where: { threadId, recipient, userId, id: { lt: id } },
    select: { id: true },
    orderBy: { id: "desc" },
    take: 10,
  });
  const theirs = await db().message.findFirst({
    where: { threadId, authorEmail: recipient, headerId: { not: null } },
    orderBy: { id: "desc" },
  });
  return distinct([...sent.reverse().map((mail) => headerIdOf(mail.id)), theirs?.headerId]);
}

export async function toLetter(mail: Row.Mail): Promise<Letter> {
  const { id, recipient, subject, text, language, messageId, invoiceId, unsubscribeUrl } = mail;
  const { catchall, bounce } = await incomingMailSettings.load();
  const references = await referencesOf(mail);
  const senderName = mail.senderName || (await findSite()).name;
  const message = messageId
    ? await db().message.findUnique({ where: { id: messageId }, include: { attachments: true } })
    : null;

  return {
    senderName,
    recipient,
    subject,
    text,
    references,
    html: mailHtml(text, senderName, language),
    messageId: headerIdOf(id),
    inReplyTo: references.at(-1),
    replyTo: catchall && mail.threadId ? { name: senderName, address: withToken(catchall, id) } : undefined,
    returnPath: bounce ? withToken(bounce, id) : undefined,
    isPersonal: message?.kind === "answer",
    list: unsubscribeUrl ? { unsubscribe: unsubscribeUrl } : undefined,
    attachments: [
      ...(message?.attachments ?? []).map(({ filename, type, content }) => ({
        filename,
        contentType: type,
        content: Buffer.from(content),
      })),
      ...(invoiceId ? await documents.invoice(invoiceId) : []),
    ],
  };
}
