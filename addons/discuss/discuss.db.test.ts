import { beforeAll, expect, test } from "vitest";
import { actorOf } from "@/modules/office/accounts/sessions";
import { installAddon, uninstallAddon } from "@/modules/setup/addons/install";
import { ownInbox, pulseOf } from "@/modules/office/conversations/inbox";
import { findAttachment } from "@/modules/office/conversations/own";
import { aliases } from "@/modules/office/incoming-mail/aliases";
import { receiveMail } from "@/modules/office/incoming-mail/receive";
import { toLetter } from "@/modules/base/mail/letter";
import { openVisit } from "@/modules/storefront/visits/visit";
import { ANONYMOUS, type Role } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { randomToken } from "@/platform/access/secrets";
import { newAddress } from "@/testing/accounts";
import { hurryJobs } from "@/testing/checkout";
import { refusal, staff } from "@/testing/shop";
import { endChat } from "./bot";
import { deleteChannel, leaveChannel, openDirect, saveChannel } from "./channels";
import { moderate, moderationOf } from "./moderation";
import { overviewOf } from "./overview";
import { SCREEN } from "./places";
import { markRead, postToChannel, readChannel, searchMessages } from "./posts";
import { saveScript } from "./script-store";
import { answerChat, startChat, viewChat } from "./visitor";

beforeAll(() => installAddon(staff, "discuss"));

async function colleague(role: Role = "sales", wantsMail = false) {
  const row = await db().user.create({
    data: { role, wantsMail, email: newAddress(), name: `N${randomToken().replace(/\W|_/g, "")}` },
  });
  return { ...actorOf(row), email: row.email };
}
type Colleague = Awaited<ReturnType<typeof colleague>>;

const idIn = ({ href }: { href: string }) => Number(href.split("=")[1]);
const channelOf = async (owner: Colleague, fields: object = {}) =>
  idIn(await saveChannel(owner, null, { name: "buying", ...fields }));
const textsIn = async (user: Colleague, id: number, window = {}) =>
  (await readChannel(user, id, window)).map(({ text }) => text);
const listed = async (user: Colleague, id: number) =>
  (await overviewOf(user)).channels.find((one) => one.id === id);
const mailIn = async (from: string, to: string, text: string, more = "") =>
  (
    await receiveMail(
      staff,
      Buffer.from(
        `From: ${from}\nTo: ${to}\nSubject: Offer\nMessage-ID: <${randomToken()}@x>\n${more}\n${text}`,
      ),
    )
  ).outcome;
const everyoneLeaves = () => db().$executeRaw`DELETE FROM addon_discuss.presence`;

test.each(["invite", "role", "direct"])(
  "nothing of a %s channel reaches an outsider, even an administrator",
  async (kind) => {
    const ann = await colleague();
    const bob = await colleague();
    const boss = await colleague("admin");
    const id =
      kind === "direct"
        ? idIn(await openDirect(ann, { userIds: [bob.id] }))
        : await channelOf(ann, { kind, memberIds: [bob.id], roles: ["sales"] });
    const secret = randomToken();
    await postToChannel(ann, id, `@${bob.name} @${boss.name} ${secret}`, [
      { filename: "pay.txt", type: "text/plain", content: Buffer.from("1") },
    ]);
    const fileId = (await readChannel(bob, id))[0]!.attachments[0]!.id;
    const reach = async (user: Colleague) => [
      (await searchMessages(user, secret)).length,
      (await ownInbox(user)).news.length,
      Number(Boolean(await listed(user, id))),
      Number(Boolean(await findAttachment(await openVisit(user), fileId))),
    ];
    expect([await reach(bob), await reach(boss)]).toEqual([
      [1, 1, 1, 1],
      [0, 0, 0, 0],
    ]);
    for (const attempt of [
      () => readChannel(boss, id),
      () => postToChannel(boss, id, "Hi"),
      () => markRead(boss, id, 1),
      () => saveChannel(boss, id, { kind: "public" }),
      () => deleteChannel(boss, id),
      () => moderationOf(boss, id),
    ])
      expect(await refusal(attempt())).toMatchObject({ code: "NOT_FOUND" });
    if (kind === "direct") return expect(idIn(await openDirect(bob, { userIds: [ann.id] }))).toBe(id);
    expect(await refusal(saveChannel(bob, id, { kind: "public" }))).toMatchObject({ code: "FORBIDDEN" });
    await (kind === "invite"
      ? leaveChannel(bob, id)
      : db().user.update({ where: { id: bob.id }, data: { role: "editor" } }));
    expect(await reach(bob)).toEqual([0, 0, 0, 0]);
  },
);

test("a private channel whose owner has gone is its members' to manage", async () => {
  const ann = await colleague();
  const bob = await colleague();
  const id = await channelOf(ann, { kind: "invite", memberIds: [bob.id] });
  await db().user.update({ where: { id: ann.id }, data: { disabled: true } });
  await deleteChannel(bob, id);
  expect(await listed(bob, id)).toBeUndefined();
});

test("unread counts follow reading, and a reader who was away gets every message once, in order", async () => {
  const ann = await colleague();
  const bob = await colleague();
  const id = await channelOf(ann);
  const writing = Promise.all(Array.from({ length: 60 }, (_, n) => postToChannel(ann, id, String(n))));
  const seen: number[] = [];
  while (seen.length < 60)
    seen.push(...(await readChannel(bob, id, { after: seen.at(-1) ?? 0 })).map((one) => one.id));
  expect(seen).toEqual((await writing).map((one) => one.id).sort((a, b) => a - b));
  expect([(await listed(ann, id))!.unread, (await pulseOf(bob)).counts[SCREEN]]).toEqual([0, 60]);
  await markRead(bob, id, seen[49]);
  expect([(await listed(bob, id))!.unread, (await textsIn(bob, id, { before: seen[10] })).length]).toEqual([
    10, 10,
  ]);
});

test("a mention by mail keeps its words out of the outbox, and can be answered by mail", async () => {
  const ann = await colleague();
  const bob = await colleague("sales", true);
  const id = await channelOf(ann, { kind: "invite", memberIds: [bob.id] });
  await postToChannel(ann, id, `@${bob.name} salaries`);
  const mail = await db().mail.findFirstOrThrow({ where: { recipient: bob.email } });
  expect(mail.subject + mail.text).not.toMatch(/salaries|buying/);
  const reply = `In-Reply-To: ${(await toLetter(mail)).messageId}\n`;
  expect([
    await mailIn(bob.email, "x@shop.example", "Agreed", reply),
    await mailIn("eve@example.com", "x@shop.example", "Me too", reply),
  ]).toEqual(["reply", "created"]);
  expect((await readChannel(ann, id)).slice(1)).toMatchObject([
    { text: "Agreed", userId: bob.id },
    { authorName: "eve@example.com", userId: null },
  ]);
});

test("mail to an alias is accepted, rejected, discarded, allowed or banned", async () => {
  const boss = await colleague("admin");
  const alias = "growers@shop.example";
  const id = await channelOf(boss, { alias });
  expect(await refusal(aliases.create(staff, { name: alias }))).toMatchObject({ code: "ALREADY_TAKEN" });
  expect(await refusal(channelOf(await colleague(), { alias: "mine" }))).toMatchObject({ code: "FORBIDDEN" });
  const verdicts = ["accept", "reject", "discard", "allow", "ban"];
  for (const verdict of verdicts)
    for (const n of [1, 2]) await mailIn(`${verdict}@example.com`, alias, `${verdict} ${n}`);
  expect([await textsIn(boss, id), (await listed(boss, id))!.held]).toEqual([[], 10]);
  for (const verdict of verdicts) {
    const first = (await moderationOf(boss, id)).held.find(({ mail }) => mail.text === `${verdict} 1`)!;
    await moderate(boss, id, first.id, verdict);
  }
  for (const verdict of ["allow", "ban"]) await mailIn(`${verdict}@example.com`, alias, `${verdict} 3`);
  expect(await textsIn(boss, id)).toEqual(["accept 1", "allow 1", "allow 2", "allow 3"]);
  expect((await moderationOf(boss, id)).held.map(({ mail }) => mail.text)).toEqual([
    "accept 2",
    "reject 2",
    "discard 2",
  ]);
  const told = await db().mail.findMany({
    where: { recipient: { in: verdicts.map((one) => `${one}@example.com`) } },
  });
  expect(told.map(({ recipient }) => recipient)).toEqual(["reject@example.com"]);
});

async function visitorSaying(...lines: string[]) {
  const { token } = await startChat(ANONYMOUS, "en");
  for (const text of lines) await answerChat(token, { text });
  return { say: (text: string) => answerChat(token, { text }), view: () => viewChat(token) };
}

test("with nobody online the bot takes an address and leaves an enquiry", async () => {
  await everyoneLeaves();
  const visitor = await visitorSaying("An order I have placed", "S00042", "Where is it?");
  expect(await refusal(visitor.say("not an address"))).toMatchObject({ field: "text" });
  await visitor.say("ada@example.com");
  expect((await visitor.view()).state).toBe("closed");
  const enquiry = await db().message.findFirstOrThrow({
    where: { thread: { submission: { email: "ada@example.com" } } },
  });
  expect(enquiry.text).toMatch(/S00042\n.*\nWhere is it\?/);
});

test("a chat reaches staff only when it is handed over, and falls back if nobody answers", async () => {
  const ann = await colleague();
  const chats = async () => (await overviewOf(ann)).channels.filter(({ kind }) => kind === "chat");
  const ignored = await visitorSaying("Something else");
  const answered = await visitorSaying("Something else");
  expect(await chats()).toEqual([]);
  await answered.say("Do you ship?");
  const { id } = (await chats())[0]!;
  await ignored.say("Hello?");
  await postToChannel(ann, id, "We do.");
  await hurryJobs();
  expect([(await ignored.view()).wants, (await answered.view()).messages.at(-1)]).toMatchObject([
    "email",
    { from: "staff", text: "We do." },
  ]);
  await endChat(ann, id);
  expect(await refusal(answered.say("Thanks"))).toMatchObject({ code: "ADDON_REFUSED" });
  expect(await refusal(viewChat(randomToken()))).toMatchObject({ code: "NOT_FOUND" });
});

test("a merchant's script branches, and a chat under way keeps the one that it began with", async () => {
  const early = await visitorSaying();
  const step = (id: string, kind: string, more = {}) => ({
    id,
    kind,
    text: id,
    next: "end",
    choices: [],
    ...more,
  });
  const choices = [
    { label: "Hours", next: "Nine to five" },
    { label: "Samples", next: "Your address?" },
  ];
  await saveScript(staff, "en", {
    version: 0,
    steps: [
      step("Yes?", "choice", { choices }),
      step("Nine to five", "text"),
      step("Your address?", "email"),
    ],
  });
  expect(await (await visitorSaying("Hours")).view()).toMatchObject({
    state: "closed",
    messages: [{}, {}, { text: "Nine to five" }],
  });
  await visitorSaying("Samples", "lead@example.com");
  expect(await db().submission.count({ where: { email: "lead@example.com" } })).toBe(1);
  expect(await refusal(early.say("Hours"))).toMatchObject({ code: "INVALID_CHOICE" });
});

test("uninstalling leaves no thread, message, news or count", async () => {
  const ann = await colleague();
  await uninstallAddon(staff, "discuss");
  const elsewhere = { thread: { submissionId: null } };
  const left = [
    db().thread.count({ where: elsewhere.thread }),
    db().message.count({ where: elsewhere }),
    db().notification.count({ where: elsewhere }),
  ];
  expect([await Promise.all(left), (await pulseOf(ann)).counts[SCREEN]]).toEqual([[0, 0, 0], undefined]);
});
