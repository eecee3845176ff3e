import type { ImapFlow } from "imapflow";
import { type IncomingMailSettings, incomingMailSettings } from "@/modules/base/mail/incoming-settings";
import { type Actor, authorize, systemActor } from "@/platform/access/access";
import { eachDespiteFailures } from "@/platform/values/collections";
import { storableText } from "@/platform/input/fields";
import type { Job } from "@/platform/jobs/queue";
import { log } from "@/platform/logging/log";
import { refuse, unlessRefused } from "@/platform/errors/refusal";
import { sha256 } from "@/platform/access/secrets";
import { readSetting, writeSetting } from "@/platform/records/settings";
import { errorMessage } from "@/platform/errors/setup-error";
import { MAX_MAIL_BYTES } from "./read-mail";
import { noteUnreadable, receiveMail } from "./receive";

const MAX_PER_VISIT = 500;
const STATUS = "mailbox status";

async function takeUnread(
  client: ImapFlow,
  { host, username, mailbox }: IncomingMailSettings,
): Promise<number> {
  const { uidValidity } = await client.mailboxOpen(mailbox);
  const uids = ((await client.search({ seen: false }, { uid: true })) || []).slice(0, MAX_PER_VISIT);
  await eachDespiteFailures(uids.map(String), async (uid) => {
    const { size = 0, envelope } =
      (await client.fetchOne(uid, { size: true, envelope: true }, { uid: true })) || {};
    const { source } =
      (size <= MAX_MAIL_BYTES && (await client.fetchOne(uid, { source: true }, { uid: true }))) || {};
    if (!source && size <= MAX_MAIL_BYTES) return;
    const isStored = source && (await unlessRefused(receiveMail(systemActor("Mail"), source)));
    if (!isStored)
      await noteUnreadable(
        sha256([host, username, mailbox, uidValidity, uid].join()),
        envelope?.from?.[0]?.address,
        envelope?.subject,
      );
    // Mark it read only after storing it. After a crash in between, it is fetched again and seen to be a duplicate.
    await client.messageFlagsAdd(uid, ["\\Seen"], { uid: true });
  });
  return uids.length;
}

/** Takes the unread mail from the shop's mailbox, and says how much there was. */
export async function fetchMail(actor: Actor): Promise<number> {
  authorize(actor, "settings");
  const settings = await incomingMailSettings.load();
  const { host, port, security, username, secret } = settings;
  if (!host) refuse("REQUIRED", "host");
  const { ImapFlow: Client } = await import("imapflow");
  const doSTARTTLS = security === "tls" ? undefined : security === "starttls";
  const client = new Client({
    host,
    port,
    secure: security === "tls",
    doSTARTTLS,
    auth: { user: username, pass: secret },
    logger: false,
    disableAutoIdle: true,
    connectionTimeout: 15_000,
    socketTimeout: 60_000,
  });
  // A broken connection also fails the command that was waiting on it.
  client.on("error", () => {});
  try {
    await client.connect();
    const count = await takeUnread(client, settings);
    await client.logout();
    log("mail").debug({ count }, "Fetched the mailbox.");
    await writeSetting(STATUS, { cause: "" });
    return count;
  } catch (error) {
    const cause = storableText(
      (error as { responseText?: string }).responseText ?? errorMessage(error),
    ).slice(0, 300);
    await writeSetting(STATUS, { cause });
    return refuse("IMAP_FAILED", undefined, { cause });
  } finally {
    client.close();
  }
}

/** Why the last fetch from the mailbox failed; blank if it did not. */
export async function mailboxTrouble(): Promise<string> {
  return (await readSetting<{ cause: string }>(STATUS))?.cause ?? "";
}

export const fetchMailbox: Job<void> = {
  name: "fetch_mailbox",
  schedule: "* * * * *",
  maxAttempts: 1,
  async run() {
    if ((await incomingMailSettings.load()).host) await unlessRefused(fetchMail(systemActor("Mail")));
  },
};
