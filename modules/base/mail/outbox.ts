import { z } from "zod";
import { findSite } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { db, type Prisma, type Row, transaction, TRANSACTION_TIMEOUT_MS } from "@/platform/db/client";
import { byText, byValue } from "@/platform/lists/groupings";
import { translator } from "@/platform/language/i18n";
import { email } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { log } from "@/platform/logging/log";
import { refuse } from "@/platform/errors/refusal";
import type { Shown } from "@/platform/access/secret-settings";
import { errorMessage } from "@/platform/errors/setup-error";
import { toLetter } from "./letter";
import { deliver, type Smtp, smtpSettings } from "./smtp";
import { threadIdOf, type Topic } from "./threads";

/** Unsent mail older than this is out of date, and is sent only if staff resend it. */
const STILL_WORTH_SENDING_MS = 48 * 60 * 60 * 1000;

const UNSENT: Row.MailState[] = ["waiting", "failed"];

export const sendMail: Job<{ id: number }> = {
  name: "send_mail",
  async run({ id }) {
    const mail = await db().mail.findUnique({ where: { id, state: { in: UNSENT } } });
    const smtp = await smtpSettings.load();
    if (!mail || !smtp.host) return;
    try {
      await deliver(smtp, await toLetter(mail));
      log("mail").debug({ id }, `Sent through ${smtp.host}.`);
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
    await db().mail.updateMany({ where: { id, state: { in: UNSENT } }, data: sent });
  },
};

function dispatch(id: number): Promise<void> {
  return enqueue(sendMail, { id }, `mail ${id}`);
}

/** For mail that was being written at the moment when the shop got its server, and so was not queued. */
export const sendOverlookedMail: Job<void> = {
  name: "send_overlooked_mail",
  async run() {
    const overlooked = await db().$queryRaw<{ id: number }[]>`
      SELECT id FROM "Mail" mail
      WHERE state = 'waiting' AND "createdAt" > ${new Date(Date.now() - STILL_WORTH_SENDING_MS)}
        AND NOT EXISTS (SELECT FROM graphile_worker.jobs WHERE key = 'mail ' || mail.id)`;
    for (const { id } of overlooked) await dispatch(id);
  },
};

export interface NewMail extends Omit<Prisma.MailCreateManyInput, "id" | "isSecret"> {
  isSecret?: boolean;
  /** The record that the mail is about. The mail and any reply show in that record's conversation. */
  about?: Topic;
}

/** Stores a message and queues it, both in the caller's transaction. With no SMTP server it waits. */
export function queueMail({ about, ...mail }: NewMail): Promise<void> {
  return transaction(async () => {
    const threadId = about && (await threadIdOf(about));
    const notice = threadId
      ? await db().message.create({
          data: { threadId, kind: "notice", subject: mail.subject, text: mail.text },
          select: { id: true },
        })
      : undefined;
    const { id } = await db().mail.create({
      data: { isSecret: false, threadId, messageId: notice?.id, ...mail },
      select: { id: true },
    });
    if (await hasMailServer()) await dispatch(id);
  });
}

export async function hasMailServer(): Promise<boolean> {
  return (await smtpSettings.load()).host !== "";
}

/** Saves the SMTP settings, and sends recent mail that was waiting for a server or had failed on the old one. */
export function updateSmtp(actor: Actor, input: unknown): Promise<Shown<Smtp>> {
  return transaction(async () => {
    const saved = await smtpSettings.update(actor, input);
    const where = {
      state: { in: UNSENT },
      createdAt: { gt: new Date(Date.now() - STILL_WORTH_SENDING_MS) },
    } as const;
    if (!saved.host) return saved;
    for (const { id } of await db().mail.findMany({ where, select: { id: true } })) await dispatch(id);
    await enqueue(
      sendOverlookedMail,
      undefined,
      undefined,
      new Date(Date.now() + TRANSACTION_TIMEOUT_MS + 5000),
    );
    return saved;
  });
}

export async function resendMail(actor: Actor, id: number): Promise<void> {
  authorize(actor, "settings");
  if (!(await hasMailServer())) refuse("MISSING_SMTP");
  await db().mail.updateMany({
    where: { id, state: "bounced", isSecret: false },
    data: { state: "waiting" },
  });
  await dispatch(id);
}

/** Sends at once rather than by the queue, so that the server's own answer can be shown. */
export async function sendTestMail(actor: Actor, input: unknown): Promise<void> {
  authorize(actor, "settings");
  const { recipient } = parseInput(z.strictObject({ recipient: email }), input);
  const smtp = await smtpSettings.load();
  const site = await findSite();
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
      state: {
        waiting: { state: "waiting" },
        sent: { state: "sent" },
        failed: { state: { in: ["failed", "bounced"] } },
      },
    },
    date: "createdAt",
    grouping: {
      table: "Mail",
      by: {
        state: byValue("state", ["waiting", "sent", "failed", "delayed", "bounced"]),
        recipient: byText("recipient"),
      },
    },
    count: (where) => db().mail.count({ where }),
    find: (args) => db().mail.findMany({ ...args, omit: { text: true } }),
  });
}
