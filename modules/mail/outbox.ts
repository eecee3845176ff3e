import { z } from "zod";
import { findSite } from "@/modules/sites/shop";
import { authorize, type Actor } from "@/platform/access";
import { browse, type Listed, type ListQuery } from "@/platform/browse";
import { config } from "@/platform/config";
import { db, transaction, type Prisma, type Row } from "@/platform/db/client";
import { translator } from "@/platform/i18n";
import { email } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { refuse } from "@/platform/refusal";
import type { Shown } from "@/platform/secret-settings";
import { errorMessage } from "@/platform/setup-error";
import { deliver, smtpSettings, type Smtp } from "./smtp";

/** Older mail is stale news, and is sent only if someone asks for it. */
const STILL_WORTH_SENDING_MS = 48 * 60 * 60 * 1000;

export const sendMail: Job<{ id: number }> = {
  name: "send_mail",
  async run({ id }) {
    const [mail, smtp] = [await db().mail.findUnique({ where: { id } }), await smtpSettings.load()];
    if (!mail || mail.state === "sent" || !smtp.host) return;
    const { recipient, subject, text } = mail;
    const messageId = `<${id}.${mail.createdAt.getTime()}@${new URL(config().origin).hostname}>`;
    try {
      await deliver(smtp, { senderName: (await findSite()).name, recipient, subject, text, messageId });
    } catch (error) {
      await db().mail.updateMany({
        where: { id },
        data: { state: "failed", error: errorMessage(error).slice(0, 500) },
      });
      throw error;
    }
    const sent = {
      state: "sent",
      sentAt: new Date(),
      error: null,
      text: mail.isSecret ? "" : undefined,
    } as const;
    await db().mail.updateMany({ where: { id }, data: sent });
  },
};

function dispatch(id: number): Promise<void> {
  return enqueue(sendMail, { id }, `mail ${id}`);
}

/** Stores a message and queues it, both in the caller's transaction. With no SMTP server it waits. */
export function queueMail(
  mail: Pick<Row.Mail, "recipient" | "subject" | "text"> & { isSecret?: boolean },
): Promise<void> {
  return transaction(async () =>
    dispatch((await db().mail.create({ data: { isSecret: false, ...mail } })).id),
  );
}

export async function hasMailServer(): Promise<boolean> {
  return (await smtpSettings.load()).host !== "";
}

/** Recent mail that was waiting for a server, or failing on the old one, leaves now. */
export function updateSmtp(actor: Actor, input: unknown): Promise<Shown<Smtp>> {
  return transaction(async () => {
    const saved = await smtpSettings.update(actor, input);
    const where = {
      state: { not: "sent" },
      createdAt: { gt: new Date(Date.now() - STILL_WORTH_SENDING_MS) },
    } as const;
    if (saved.host)
      for (const { id } of await db().mail.findMany({ where, select: { id: true } })) await dispatch(id);
    return saved;
  });
}

export async function resendMail(actor: Actor, id: number): Promise<void> {
  authorize(actor, "settings");
  if (!(await hasMailServer())) refuse("MISSING_SMTP");
  await dispatch(id);
}

/** Sends at once rather than by the queue, so that the server's own answer can be shown. */
export async function sendTestMail(actor: Actor, input: unknown): Promise<void> {
  authorize(actor, "settings");
  const { recipient } = parseInput(z.strictObject({ recipient: email }), input);
  const [smtp, site] = [await smtpSettings.load(), await findSite()];
  if (!smtp.host) refuse("MISSING_SMTP");
  const t = translator(site.languages[0]);
  const letter = {
    senderName: site.name,
    recipient,
    subject: t("mail.test.subject", { shop: site.name }),
    text: t("mail.test.text"),
  };
  await deliver(smtp, letter).catch((error: unknown) =>
    refuse("SMTP_FAILED", undefined, { cause: errorMessage(error) }),
  );
}

export async function findMail(actor: Actor, id: number): Promise<Row.Mail | null> {
  authorize(actor, "settings");
  return db().mail.findUnique({ where: { id } });
}

export function browseMail(actor: Actor, query: ListQuery): Promise<Listed<Omit<Row.Mail, "text">>> {
  authorize(actor, "settings");
  return browse<Prisma.MailWhereInput, Omit<Row.Mail, "text">>(query, {
    sorts: { created: "createdAt", recipient: "recipient" },
    defaultSort: "-created",
    search: (word) => ({ OR: [{ recipient: word }, { subject: word }] }),
    filters: {
      state: { waiting: { state: "waiting" }, sent: { state: "sent" }, failed: { state: "failed" } },
    },
    count: (where) => db().mail.count({ where }),
    find: (args) => db().mail.findMany({ ...args, omit: { text: true } }),
  });
}
