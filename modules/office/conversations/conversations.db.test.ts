import { beforeAll, expect, test } from "vitest";
import { eraseCustomer, exportOwnData } from "@/modules/office/accounts/personal-data";
import { updateProduct } from "@/modules/goods/catalog/products";
import { readMail } from "@/modules/office/incoming-mail/read-mail";
import { createEnquiry } from "@/modules/office/incoming-mail/routing";
import type { Topic } from "@/modules/base/mail/threads";
import { openVisit } from "@/modules/storefront/visits/visit";
import { updateOrder } from "@/modules/selling/orders/edit";
import { db, Prisma } from "@/platform/db/client";
import { user } from "@/testing/accounts";
import { workOffJobs } from "@/testing/addons";
import { checkOut, filledCart } from "@/testing/checkout";
import { guest, product, refusal, staff } from "@/testing/shop";
import { finishActivity, scheduleActivity } from "./activities";
import { chooseNewsByMail, markNewsRead, ownInbox, pulseOf } from "./inbox";
import { countNeeds, gatherNeeds, withNeeds } from "./needs";
import { findAttachment, ownEnquiries, ownMessages, writeToShop } from "./own";
import { mentionedIn, setFollower } from "./people";
import { postMessage, updateThread } from "./post";
import { viewThread } from "./view";

type User = Awaited<ReturnType<typeof user>>;
let ann: User, bob: User, eve: User;
beforeAll(async () => {
  [ann, bob, eve] = [await user("sales"), await user("sales"), await user("editor")];
  for (const [name, { id }] of Object.entries({ Ann: ann, Bob: bob, Eve: eve }))
    await db().user.update({ where: { id }, data: { name } });
});

const file = (filename: string) => [{ filename, type: "text/plain", content: Buffer.from(filename) }];

async function buyer() {
  const actor = await user();
  const { id } = await checkOut(await filledCart(), "transfer");
  await db().order.update({ where: { id }, data: { customerId: actor.customerId, email: actor.email } });
  return { actor, visit: await openVisit(actor, null), topic: { model: "order", id } as Topic };
}

async function enquiry(from: string): Promise<Topic> {
  const mail = await readMail(Buffer.from(`From: ${from}\nSubject: Roses\n\nHello`));
  return { model: "submission", id: await createEnquiry(staff, mail) };
}

async function takeNews(actor: User) {
  await workOffJobs();
  const { news } = await ownInbox(actor);
  await markNewsRead(actor);
  return news.filter(({ isRead }) => !isRead).map(({ kind }) => kind);
}

test("a customer sees no note, no file of a note, and nobody else's thread", async () => {
  const { actor, visit, topic } = await buyer();
  const other = await buyer();
  await postMessage(ann, topic, { kind: "note", text: "Slow payer" }, file("note.txt"));
  await postMessage(ann, topic, { kind: "answer", text: "Hello" }, file("answer.txt"));
  await writeToShop(visit, topic, "Thanks", []);
  expect((await ownMessages(visit, topic)).map(({ text }) => text)).toEqual(["Hello", "Thanks"]);
  expect(JSON.stringify([await exportOwnData(visit), await db().mail.findMany()])).not.toContain(
    "Slow payer",
  );
  const files = await db().attachment.findMany({ orderBy: { id: "asc" } });
  const readable = [];
  for (const reader of [
    await openVisit(ann, null),
    visit,
    other.visit,
    await openVisit(eve, null),
    await guest(),
  ])
    readable.push(await Promise.all(files.map(async ({ id }) => Boolean(await findAttachment(reader, id)))));
  expect(readable).toEqual([
    [true, true],
    [false, true],
    [false, false],
    [false, false],
    [false, false],
  ]);
  for (const theirs of [
    topic,
    { model: "customer", id: actor.customerId! },
    { model: "product", id: 1 },
  ] as Topic[]) {
    expect((await refusal(ownMessages(other.visit, theirs))).code).toBe("NOT_FOUND");
    expect((await refusal(writeToShop(other.visit, theirs, "Hi", []))).code).toBe("NOT_FOUND");
  }
  for (const outsider of [actor, eve])
    expect((await refusal(viewThread(outsider, topic))).code).toBe("FORBIDDEN");
});

test("an enquiry in a customer's name is theirs once it is answered", async () => {
  const { actor, visit } = await buyer();
  const topic = await enquiry(actor.email);
  expect((await refusal(ownMessages(visit, topic))).code).toBe("NOT_FOUND");
  await postMessage(eve, topic, { kind: "answer", text: "Yes" });
  expect([await ownEnquiries(visit), await ownMessages(visit, topic)]).toMatchObject([
    [{ id: topic.id }],
    [{}, {}],
  ]);
});

test("a mention is a whole name, and no part of an address", () => {
  const people = ["Ann", "Ann Lee", "Bo"].map((name) => ({ name }));
  expect(mentionedIn("@ann lee, @Bob, me@ann.example", people)).toEqual([{ name: "Ann Lee" }]);
});

test("people hear of mentions and of the events they chose, in the inbox or by mail", async () => {
  const topic: Topic = { model: "product", id: (await product()).id };
  const note = (text: string) => postMessage(ann, topic, { kind: "note", text });
  for (const one of [ann, bob, eve]) await markNewsRead(one);
  await note("@Bob @Eve @Ann look");
  await note("Again");
  expect([await takeNews(ann), await takeNews(bob), await takeNews(eve)]).toEqual([
    [],
    ["note", "mention"],
    [],
  ]);
  await setFollower(bob, topic, { userId: bob.id, events: ["changes"] });
  await note("Unheard");
  await updateProduct(ann, topic.id, { name: "Tulip" });
  expect(await takeNews(bob)).toEqual(["change"]);
  await chooseNewsByMail(bob, true);
  await updateProduct(ann, topic.id, { name: "Lily" });
  expect(await takeNews(bob)).toEqual([]);
  await chooseNewsByMail(bob, false);
  expect(await db().mail.findMany({ where: { userId: bob.id } })).toMatchObject([
    { text: expect.stringContaining("Tulip → Lily") },
  ]);
  expect((await refusal(postMessage(ann, topic, { kind: "answer", text: "Hi" }))).code).toBe(
    "NOBODY_TO_ANSWER",
  );
});

test("an activity counts once it is due, and leaves a note", async () => {
  const topic: Topic = { model: "product", id: (await product()).id };
  const { id } = await scheduleActivity(ann, topic, { summary: "Call", dueOn: "2020-01-01", userId: bob.id });
  await scheduleActivity(ann, topic, { summary: "Later", dueOn: "2999-01-01" });
  expect(await takeNews(bob)).toEqual(["activity"]);
  expect((await pulseOf(bob)).counts["/admin/inbox"]).toBe(1);
  expect([(await ownInbox(ann)).activities, (await ownInbox(eve)).activities]).toMatchObject([
    [{ summary: "Later" }],
    [],
  ]);
  expect((await refusal(finishActivity(eve, id))).code).toBe("FORBIDDEN");
  await finishActivity(bob, id);
  expect(await viewThread(bob, topic)).toMatchObject({ messages: [{ text: "✓ Call" }], activities: [{}] });
});

test("a need is for those with the right, or for its assignee while they have it", async () => {
  const { visit, topic } = await buyer();
  const leaver = await user("sales");
  const need = async (actor: User) =>
    (await withNeeds(actor, "Order", { items: [topic] } as never as Parameters<typeof withNeeds>[2])).needs[
      topic.id
    ];
  await writeToShop(visit, topic, "When?", []);
  expect([await need(ann), await need(eve)]).toEqual(["answer", undefined]);
  expect(await countNeeds(eve)).not.toHaveProperty(["/admin/orders"]);
  expect(await gatherNeeds(ann)).toContainEqual(expect.objectContaining({ key: "answer" }));
  await updateThread(ann, topic, { assigneeId: leaver.id });
  expect([await need(ann), await need(leaver)]).toEqual([undefined, "answer"]);
  await db().user.update({ where: { id: leaver.id }, data: { role: "editor" } });
  expect(await need(ann)).toBe("answer");
  await updateOrder(staff, topic.id, { paid: true });
  await updateThread(ann, topic, { awaitsAnswer: false });
  expect(await need(ann)).toBe("ship");
});

test("erasure leaves nothing of what a customer wrote", async () => {
  const { actor, visit, topic } = await buyer();
  await db().customer.update({ where: { id: actor.customerId! }, data: { name: "Private Person" } });
  await chooseNewsByMail(bob, true);
  const asked = await enquiry(`Private Person <${actor.email}>`);
  await postMessage(ann, asked, { kind: "answer", text: "Yes" });
  for (const one of [topic, asked, { model: "customer", id: actor.customerId! }] as Topic[])
    await writeToShop(visit, one, "Private words", file("Private.txt"));
  await updateOrder(staff, topic.id, { state: "cancelled" });
  await eraseCustomer(staff, actor.customerId!);
  for (const table of ["Message", "Attachment", "Notification", "Mail", "Change"])
    expect(
      await db().$queryRaw(
        Prisma.sql`SELECT r::text FROM ${Prisma.raw(`"${table}"`)} r WHERE r::text LIKE '%Private%'`,
      ),
      table,
    ).toEqual([]);
});
