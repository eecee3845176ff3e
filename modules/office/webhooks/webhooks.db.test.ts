import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { beforeEach, expect, test } from "vitest";
import { createCategory } from "@/modules/goods/catalog/categories";
import { markOrderPaid } from "@/modules/selling/orders/pay";
import { config } from "@/platform/runtime/config";
import { db, rehearse } from "@/platform/db/client";
import { runDueJobs } from "@/platform/jobs/runner";
import { deliverWebhook, forgetOldDeliveries, RETRY_SECONDS } from "@/platform/webhooks/deliver";
import { listen } from "@/testing/api";
import { filledCart } from "@/testing/checkout";
import { refusal, staff } from "@/testing/shop";
import { listDeliveries, replayDelivery } from "./log";
import { getWebhook, pingWebhook, renewSecret, webhooks } from "./webhooks";

let heard: { body: string; headers: Record<string, string> }[];
let status: number;
const url = await listen(async (request, response) => {
  heard.push({ body: await text(request), headers: request.headers as Record<string, string> });
  response.writeHead(status, { location: "/elsewhere" }).end(`Thanks\0${"!".repeat(1000)}`);
});

beforeEach(async () => {
  [heard, status, config().allowPrivateDownloads] = [[], 200, true];
  await db().webhook.deleteMany();
  await deliver();
});

const hook = async (events = ["category.*"]) =>
  getWebhook(staff, (await webhooks.create(staff, { url, events })).id);
const write = () => createCategory(staff, { name: "Розы 🌹" });
const delivery = async () => (await listDeliveries(staff, {})).items[0]!;

async function deliver() {
  await db().$executeRaw`
    SELECT graphile_worker.reschedule_jobs(ARRAY(SELECT id FROM graphile_worker.jobs), run_at => now() - interval '1 second')`;
  await runDueJobs([deliverWebhook]);
}

test("a message passes the Standard Webhooks check, with the current secret only", async () => {
  const { id, secret: old } = await hook();
  const { secret } = await renewSecret(staff, id);
  const category = await write();
  await deliver();
  const [{ body, headers }] = heard as [(typeof heard)[0]];
  expect(new Webhook(secret).verify(body, headers)).toMatchObject({
    type: "category.created",
    data: { id: category.id, after: { name: "Розы 🌹" } },
  });
  expect(() => new Webhook(old).verify(body, headers)).toThrow();
  // Some receivers take no chunked body.
  expect(headers["content-length"]).toBe(String(Buffer.byteLength(body)));
  expect(await delivery()).toMatchObject({ state: "delivered", attempts: [{ status: 200 }] });
  expect(
    JSON.stringify([await db().webhook.findMany(), (await db().change.findMany()).map(({ after }) => after)]),
  ).not.toContain(secret);
});

test("a webhook hears its own events, and none of a write that was rolled back", async () => {
  await hook(["order.paid", "category.created"]);
  await rehearse(write);
  await markOrderPaid(staff, (await (await filledCart()).checkOut()).id);
  await deliver();
  expect(heard.map(({ body }) => JSON.parse(body).type)).toEqual(["order.paid"]);
});

test("a failure is retried after ever longer waits, then given up, and can be replayed", async () => {
  await hook();
  await write();
  status = 503;
  for (const seconds of RETRY_SECONDS) {
    await deliver();
    const [job] = await db().$queryRaw<{ wait: number }[]>`
      SELECT extract(epoch FROM run_at - now())::float AS wait FROM graphile_worker.jobs WHERE task_identifier = ${deliverWebhook.name}`;
    expect(job!.wait).toBeCloseTo(seconds, -1);
  }
  await deliver();
  expect((await delivery()).state).toBe("failed");
  status = 204;
  await replayDelivery(staff, (await delivery()).id);
  await deliver();
  expect((await delivery()).state).toBe("delivered");
  expect(heard).toHaveLength(RETRY_SECONDS.length + 2);
  expect(new Set(heard.map(({ body, headers }) => headers["webhook-id"] + body)).size).toBe(1);
});

test("a 410 switches the webhook off, and its history says so", async () => {
  const { id } = await hook();
  await write();
  status = 410;
  await deliver();
  expect(await delivery()).toMatchObject({ state: "failed" });
  expect(
    await db().change.findFirst({ where: { model: "webhook", recordId: id, action: "updated" } }),
  ).toMatchObject({ after: { active: false } });
  expect((await refusal(replayDelivery(staff, (await delivery()).id))).code).toBe("WEBHOOK_OFF");
  expect((await refusal(pingWebhook(staff, id))).code).toBe("WEBHOOK_OFF");
  await write();
  expect(await db().webhookDelivery.count()).toBe(1);
});

test("a redirect is a failure, and is not followed", async () => {
  await pingWebhook(staff, (await hook()).id);
  status = 307;
  await deliver();
  expect(heard).toHaveLength(1);
  expect(await delivery()).toMatchObject({ state: "waiting", attempts: [{ status: 307 }] });
});

test("a private address is refused on saving and on sending, and can still be switched off", async () => {
  const { id } = await hook();
  config().allowPrivateDownloads = false;
  for (const host of ["127.0.0.1", "localhost"])
    expect((await refusal(webhooks.create(staff, { url: url.replace("127.0.0.1", host) }))).code).toBe(
      "PRIVATE_ADDRESS",
    );
  await write();
  await deliver();
  expect(heard).toEqual([]);
  expect((await delivery()).attempts).toMatchObject([
    { status: null, answer: expect.stringContaining("127.0.0.1") },
  ]);
  expect((await webhooks.update(staff, id, { active: false })).active).toBe(false);
});

test("old deliveries are forgotten", async () => {
  await hook();
  await write();
  await db().webhookDelivery.updateMany({ data: { createdAt: new Date(0) } });
  await write();
  await forgetOldDeliveries.run();
  expect(await db().webhookDelivery.count()).toBe(1);
});
