import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import hoodiecrow from "hoodiecrow-imap";
import { type ParsedMail, simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, expect, inject, test, vi } from "vitest";
import { automationRules } from "@/modules/office/automation/rules";
import { chooseNewsByMail, ownInbox, pulseOf } from "@/modules/office/conversations/inbox";
import { postMessage } from "@/modules/office/conversations/post";
import { viewThread } from "@/modules/office/conversations/view";
import { incomingMailSettings } from "@/modules/base/mail/incoming-settings";
import { updateSmtp } from "@/modules/base/mail/outbox";
import { headerIdOf, withToken } from "@/modules/base/mail/tokens";
import { updateOrder } from "@/modules/selling/orders/edit";
import { db, transaction } from "@/platform/db/client";
import { randomToken } from "@/platform/access/secrets";
import { newAddress, user } from "@/testing/accounts";
import { workOffJobs } from "@/testing/addons";
import { checkOut, filledCart, hurryJobs } from "@/testing/checkout";
import { refusal, staff } from "@/testing/shop";
import { aliases } from "./aliases";
import { fetchMail, mailboxTrouble } from "./imap";
import { receiveMail } from "./receive";
import { browseUnrouted, getUnrouted, routeByHand } from "./unrouted";

const CATCHALL = "reply@shop.example";
const SALES = "sales@shop.example";
const sent: (ParsedMail & { returnPath: string; recipient: string })[] = [];
let isFull = false;
const smtp = new SMTPServer({
  disabledCommands: ["STARTTLS", "AUTH"],
  disableReverseLookup: true,
  onRcptTo: (_address, _session, done) => done(isFull ? new Error("Mailbox full") : null),
  onData: (stream, { envelope }, done) =>
    void simpleParser(stream).then((mail) => {
      sent.push({ ...mail, returnPath: envelope.mailFrom.address, recipient: envelope.rcptTo[0].address });
      done();
    }),
});
const imap = hoodiecrow({ storage: { INBOX: {}, "": { separator: "/" } } });
smtp.listen(0, "127.0.0.1");
imap.listen(0, "127.0.0.1");
await Promise.all([once(smtp.server, "listening"), once(imap.server, "listening")]);
afterAll(() => [smtp, imap].forEach((server) => server.close()));

let nora: Awaited<ReturnType<typeof user>>;
beforeAll(async () => {
  const local = { host: "127.0.0.1", security: "none" };
  await updateSmtp(staff, { ...local, port: smtp.server.address().port, from: "shop@shop.example" });
  await incomingMailSettings.update(staff, {
    ...local,
    port: imap.server.address().port,
    username: "testuser",
    secret: "testpass",
    catchall: CATCHALL,
    bounce: "bounce@shop.example",
    domains: "second.example",
  });
  await aliases.create(staff, { name: "sales" });
  nora = await user("sales");
});

type Fields = Record<string, string>;
const raw = (fields: Fields, text = "Hello") =>
  Object.entries({
    From: newAddress(),
    To: SALES,
    Subject: "Hi",
    "Message-ID": `<${randomToken()}@example.com>`,
    ...fields,
  })
    .map((field) => field.join(": "))
    .concat("", text)
    .join("\r\n");
const route = async (fields: Fields, text?: string) =>
  (await receiveMail(staff, Buffer.from(raw(fields, text)))).outcome;
const arrive = (mail: string) => imap.appendMessage("INBOX", [], new Date(), mail);
const unread = () =>
  imap.getMailbox("INBOX").messages.filter(({ flags }) => !flags.includes("\\Seen")).length;

async function order() {
  const { id, placed } = await checkOut(await filledCart(), "transfer");
  const topic = { model: "order", id } as const;
  const mail = await db().mail.findFirstOrThrow({ where: { recipient: placed.email } });
  return {
    id,
    topic,
    number: placed.number,
    From: placed.email,
    header: headerIdOf(mail.id),
    To: withToken(CATCHALL, mail.id),
    newest: async () => (await viewThread(staff, topic)).messages[0]!,
    lastSent: () => workOffJobs().then(() => sent.findLast(({ recipient }) => recipient === placed.email)!),
  };
}

test("a confirmation goes out, the reply comes in and is counted, and the answer goes back", async () => {
  const { id, topic, number, From, newest, lastSent } = await order();
  const confirmation = await lastSent();
  for (const part of [confirmation.text, confirmation.html]) expect(part).toContain("Rose");
  expect(confirmation.subject).toContain(number);
  expect(confirmation.headers.get("auto-submitted")).toBe("auto-generated");
  const before = await pulseOf(nora);

  const To = confirmation.replyTo!.value[0]!.address!;
  const headerId = "<reply@example.com>";
  arrive(
    raw(
      { From, To, "Message-ID": headerId, "In-Reply-To": confirmation.messageId! },
      "In red?\r\n\r\n> Thank you",
    ),
  );
  expect([await fetchMail(staff), unread(), await fetchMail(staff)]).toEqual([1, 0, 0]);
  expect(await newest()).toMatchObject({
    kind: "incoming",
    isPublic: true,
    text: "In red?",
    quoted: "> Thank you",
  });
  expect((await pulseOf(nora)).counts).toMatchObject({ "/admin/inbox": 1, "/admin/orders": 1 });
  expect((await pulseOf(nora)).stamp).not.toBe(before.stamp);

  const file = { filename: "red.txt", type: "text/plain", content: Buffer.from("red") };
  await postMessage(nora, topic, { kind: "answer", text: "Yes, in red." }, [file]);
  const answer = await lastSent();
  expect(answer).toMatchObject({
    text: expect.stringContaining("Yes, in red."),
    inReplyTo: headerId,
    references: [confirmation.messageId, headerId],
    attachments: [{ filename: "red.txt" }],
  });
  expect(answer.headers.has("auto-submitted")).toBe(false);
  expect((await pulseOf(nora)).counts).toEqual(before.counts);

  await updateOrder(staff, id, { paid: true });
  const [invoice] = (await lastSent()).attachments;
  expect([invoice!.contentType, invoice!.content.toString("latin1", 0, 4)]).toEqual([
    "application/pdf",
    "%PDF",
  ]);
});

test("a failed send shows on its message, and is tried again", async () => {
  isFull = true;
  const { newest, lastSent } = await order();
  await lastSent();
  isFull = false;
  expect((await newest()).mails).toMatchObject([
    { state: "failed", error: expect.stringContaining("Mailbox full") },
  ]);
  await hurryJobs();
  expect((await newest()).mails).toMatchObject([{ state: "sent", error: null }]);
});

test("pitfall 85: a bounce arrives as incoming mail, shows on its message, and is no delay", async () => {
  const { From, newest, lastSent } = await order();
  const { returnPath } = await lastSent();
  const report = (action: string, To = returnPath) =>
    route(
      { From: "MAILER-DAEMON@example.com", To },
      `Reporting-MTA: dns; mx\n\nFinal-Recipient: rfc822; ${From}\nAction: ${action}\nDiagnostic-Code: smtp; No room`,
    );
  expect(returnPath).toMatch(/^bounce\+.*@shop.example$/);
  expect(await report("failed", "bounce@shop.example")).toBe("automatic");
  for (const [action, state] of [
    ["delayed", "delayed"],
    ["failed", "bounced"],
    ["delayed", "bounced"],
  ]) {
    expect(await report(action!)).toBe("report");
    expect((await newest()).mails).toMatchObject([{ state, error: "No room" }]);
  }
  expect((await ownInbox(nora)).news[0]).toMatchObject({ kind: "bounce", by: From });
});

test("references come before the token, and the token before an alias", async () => {
  const a = await order();
  const b = await order();
  await route(
    { From: a.From, To: `${SALES}, ${b.To}`, References: a.header, "Message-ID": "<a@example.com>" },
    "A",
  );
  await route({ From: b.From, To: `${SALES}, ${b.To}` }, "B");
  expect([(await a.newest()).text, (await b.newest()).text]).toEqual(["A", "B"]);
  await route({ From: a.From, "In-Reply-To": "<a@example.com>" }, "And");
  expect((await a.newest()).text).toBe("And");
});

test("pitfall 84: a token finds the thread without headers, and with neither the mail waits", async () => {
  const { From, To, number, newest } = await order();
  expect(await route({ From, To: To.toUpperCase(), Subject: "Changed" })).toBe("reply");
  expect(await route({ From, To: CATCHALL, Subject: `Re: ${number}` }, "Lost")).toBe("noRoute");
  const { id } = (await browseUnrouted(staff, { q: From })).items[0]!;
  expect((await getUnrouted(staff, id)).text).toBe("Lost");
  expect((await refusal(getUnrouted(nora, id))).code).toBe("FORBIDDEN");
  await routeByHand(staff, id, { to: "order", orderNumber: number });
  expect((await newest()).text).toBe("Lost");
  expect((await refusal(routeByHand(staff, id, { to: "enquiry" }))).code).toBe("NOT_FOUND");
});

test("a forged token or a From address grants nothing", async () => {
  const { From, To, header, newest } = await order();
  const forge = (text: string) => text.replace(/m\d+-/, "m1-");
  expect(await route({ From, To: forge(To), References: forge(header) })).toBe("noRoute");
  await route({ From: nora.email, To });
  expect(await newest()).toMatchObject({ kind: "incoming", isPublic: false });
});

test("pitfall 81: automatic mail is never answered, even by a rule", async () => {
  const actions = [{ type: "mail", template: "alert", to: "customer" }];
  const rule = await automationRules.create(staff, {
    name: "Thanks",
    active: true,
    model: "submission",
    actions,
  });
  const counts = [];
  for (const fields of [{ "Auto-Submitted": "auto-replied" }, { Precedence: "bulk" }, {}] as Fields[]) {
    const From = newAddress();
    await route({ From, ...fields });
    await workOffJobs();
    counts.push(await db().mail.count({ where: { recipient: From } }));
  }
  await automationRules.update(staff, rule.id, { active: false });
  expect(counts).toEqual([0, 0, 1]);
  expect(await route({ "Message-ID": sent.at(-1)!.messageId! })).toBe("automatic");
});

test("pitfall 82: automatic mail from another address is stored, and not relayed", async () => {
  const { From, To, newest } = await order();
  const relayed = () => db().mail.findMany({ where: { userId: nora.id } });
  await chooseNewsByMail(nora, true);
  for (const fields of [{ "Auto-Submitted": "auto-replied" }, { From: "no-reply@example.com" }] as Fields[]) {
    const text = randomToken();
    await route({ To, ...fields }, text);
    expect([(await newest()).text, await relayed()]).toEqual([text, []]);
  }
  await route({ From, To });
  await chooseNewsByMail(nora, false);
  await route({ From: nora.email, References: headerIdOf((await relayed())[0]!.id) }, "Mine");
  expect(await newest()).toMatchObject({ kind: "note", isPublic: false, text: "Mine" });
});

test("pitfall 83: a person's mail with a list's headers stays visible", async () => {
  const { From, To, newest } = await order();
  const fields = { "List-Id": "<florists.example.com>", "Feedback-ID": "1:a" };
  expect([await route(fields), await route({ ...fields, From, To })]).toEqual(["created", "reply"]);
  expect(await newest()).toMatchObject({ kind: "incoming", isPublic: true });
});

test("an alias has its domains, policy and defaults", async () => {
  await aliases.create(staff, { name: "trade@other.example", policy: "contacts" });
  await aliases.create(staff, { name: "team", policy: "followers", assigneeId: nora.id });
  const { email } = await user();
  for (const [To, From, outcome] of [
    ["Sales+x@second.example", email, "created"],
    ["sales@other.example", email, "noRoute"],
    ["trade@shop.example", email, "noRoute"],
    ["trade@other.example", newAddress(), "policy"],
    ["trade@other.example", email, "created"],
    ["team@shop.example", email, "policy"],
    ["team@shop.example", nora.email, "created"],
  ] as const)
    expect(await route({ To, From }), To).toBe(outcome);
  expect(await db().thread.count({ where: { assigneeId: nora.id } })).toBe(1);
});

test("one sender makes 20 records in 120 minutes, and may still reply", async () => {
  const { From, To } = await order();
  const outcomes = await Promise.all(Array.from({ length: 21 }, () => route({ From })));
  expect(outcomes.filter((outcome) => outcome !== "created")).toEqual(["tooMany"]);
  expect(await route({ From, To })).toBe("reply");
  await db().incomingMail.updateMany({ data: { createdAt: new Date(Date.now() - 121 * 60_000) } });
  expect(await route({ From })).toBe("created");
});

test("the same mail twice is stored once, however odd its subject", async () => {
  const fields = { From: newAddress(), "Message-ID": "<twice@example.com>", Subject: `a${"🌹".repeat(200)}` };
  expect((await Promise.all([route(fields, "\0"), route(fields, "\0")])).sort()).toEqual([
    "created",
    "duplicate",
  ]);
});

test("a mail that cannot be stored stays unread, and holds up no other", async () => {
  await db().$executeRaw`ALTER TABLE "Message" ADD CONSTRAINT odd CHECK (text <> 'Odd')`;
  for (const mail of [raw({}, "Odd"), "X-Nothing: here\r\n\r\n", raw({})]) arrive(mail);
  expect([(await refusal(fetchMail(staff))).code, unread()]).toEqual(["IMAP_FAILED", 1]);
  await db().$executeRaw`ALTER TABLE "Message" DROP CONSTRAINT odd`;
  expect([await fetchMail(staff), await mailboxTrouble()]).toEqual([1, ""]);
  expect(await db().incomingMail.count({ where: { outcome: "unreadable" } })).toBe(1);
});

/** Gives a way to start a process that fetches this shop's mail. */
async function buildWorker() {
  const root = process.cwd();
  const folder = path.join(process.env.CASELOT_DATA_DIR!, "worker");
  const [{ name }] = await db().$queryRaw<[{ name: string }]>`SELECT current_database()::text AS name`;
  const outfile = path.join(folder, "worker.mjs");
  const contents = `
    import { fetchMailbox } from "@/modules/office/incoming-mail/imap";
    import { connectDatabase } from "@/platform/db/client";
    import { CORE_KINDS } from "@/modules/office/kinds/core-kinds";
    import { registerKinds } from "@/platform/records/registry";
    registerKinds(CORE_KINDS, []);
    connectDatabase(process.argv[2]);
    await fetchMailbox.run();
    process.exit();`;
  mkdirSync(folder, { recursive: true });
  symlinkSync(path.join(root, "node_modules"), path.join(folder, "node_modules"));
  buildSync({
    stdin: { contents, resolveDir: root },
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
  });
  return () =>
    spawn(process.execPath, [outfile, new URL(`/${name}`, inject("postgres").url).href], {
      stdio: "inherit",
    });
}

test("a worker killed in the middle of a batch loses no message, and stores none twice", async () => {
  const From = newAddress();
  const start = await buildWorker();
  const texts = ["1", "2", "3", "4"];
  const stored = async () =>
    (await db().message.findMany({ where: { authorEmail: From }, orderBy: { id: "asc" } })).map(
      ({ text }) => text,
    );
  const death = async (child: ChildProcess) => (await once(child, "exit"))[1];
  for (const text of texts) arrive(raw({ From }, text));

  // Killed when the second is stored but not yet marked.
  const first = start();
  const mark = imap.getCommandHandler("UID STORE");
  imap.setCommandHandler("UID STORE", (...args: unknown[]) =>
    unread() === 3 ? first.kill("SIGKILL") : mark(...args),
  );
  expect([await death(first), await stored(), unread()]).toEqual(["SIGKILL", ["1", "2"], 3]);
  imap.setCommandHandler("UID STORE", mark);

  // Killed when the third is half stored.
  await transaction(async () => {
    await db().$executeRaw`LOCK "IncomingMail" IN SHARE MODE`;
    const second = start();
    const waiting = () =>
      db().$queryRaw`SELECT 1 FROM pg_locks WHERE relation = '"IncomingMail"'::regclass AND NOT granted`;
    await vi
      .waitFor(async () => expect(await waiting()).toHaveLength(1), 30_000)
      .finally(() => second.kill("SIGKILL"));
    await death(second);
  });
  expect([await stored(), unread()]).toEqual([["1", "2"], 2]);

  await fetchMail(staff);
  expect([await stored(), unread()]).toEqual([texts, 0]);
});
