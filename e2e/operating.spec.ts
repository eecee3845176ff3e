import { readFileSync } from "node:fs";
import { request as httpRequest } from "node:http";
import pg from "pg";
import { fill, openAs, save, startSession } from "./support/accounts";
import { buyer, connect, expect, PASSWORD, test, visit } from "./support/fixtures";
import { install } from "./support/installation";
import { startReceiver } from "./support/neighbours";
import { heading, press } from "./support/storefront";

const linesOf = (text: string) =>
  text
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line));

test("an operator can follow a fault from the page to the log, the screen and the collector", async ({
  page,
}) => {
  test.slow();
  const collector = await startReceiver();
  const own = await install({
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
    OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
    OTEL_BSP_SCHEDULE_DELAY: "500",
    OTEL_SERVICE_NAME: "flowers",
  });
  try {
    const server = await own.start(
      "--empty",
      "--log-level",
      "warn",
      "--log-handler",
      "http:debug",
      "--log-sql",
      "--log-db",
      "--log-file",
      "logs/shop.log",
    );
    const shop = await connect(own);
    const { id, url, variantId } = await shop.product();
    const { token } = (await shop.api("POST", "/carts", {})).body;
    await shop.api("POST", `/carts/${token}/lines`, { variantId, quantity: 1 });
    const traceparent = `00-${"ab".repeat(16)}-${"cd".repeat(8)}-01`;
    const order = (await shop.api("POST", `/carts/${token}/checkout`, buyer, { traceparent })).body;
    await fetch(shop.url + order.url);

    await shop.sql(`ALTER TABLE "Review" RENAME TO "Gone"`);
    const traceId = (await page.goto(shop.url + url))!.headers()["x-trace-id"]!;
    await expect(page.getByText(traceId)).toBeVisible();
    await shop.sql(`ALTER TABLE "Gone" RENAME TO "Review"`);
    expect((await fetch(shop.url + url)).status).toBe(200);

    // A mail job fails while its table is away. The order's own mail must be out of the way by then.
    await expect
      .poll(() => shop.sql(`SELECT FROM graphile_worker.jobs WHERE task_identifier = 'send_mail'`))
      .toEqual([]);
    await shop.sql(`ALTER TABLE "Mail" RENAME TO "Gone"`);
    await shop.sql(`SELECT graphile_worker.add_job('send_mail', '{"id": 0}', max_attempts => 1)`);
    await expect
      .poll(() => shop.sql(`SELECT FROM graphile_worker.jobs WHERE last_error IS NOT NULL`))
      .toHaveLength(1);
    await shop.sql(`ALTER TABLE "Gone" RENAME TO "Mail"`);
    await openAs(page, shop, "admin", "/admin/system");
    await expect(page.getByText("Attempt 1 of 1.")).toBeVisible();
    await expect(page.getByText("Requests and jobs")).toBeVisible();
    await press(page, "Retry now");
    await expect
      .poll(() => shop.sql(`SELECT FROM graphile_worker.jobs WHERE last_error IS NOT NULL`))
      .toEqual([]);
    await press(page, "Turn on");
    await expect(page.getByRole("button", { name: "Turn off" })).toBeVisible();
    await visit(page, `${shop.url}/admin/system/warnings?q=${traceId}`);
    await expect(page.getByRole("link", { name: /Review/ }).first()).toBeVisible();
    await expect(page.getByRole("columnheader", { name: "ID" })).toBeVisible();
    await visit(page, shop.url + url);
    await visit(page, `${shop.url}/admin/system/requests`);
    await expect(page.locator("section", { hasText: `GET ${url}` })).toContainText(
      new RegExp(`product${id}.*FROM "Product"`),
    );

    server.child.kill("SIGUSR2");
    await expect.poll(() => server.output.stderr).toMatch(/"memory":\d+.*"hits":\d+/);
    await server.stop();
    const written = readFileSync(`${own.folder}/logs/shop.log`, "utf8");
    const sent = collector.posts.map(({ body }) => body).join();
    expect(linesOf(written)).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ level: 50, traceId }),
        expect.objectContaining({ module: "http", traceId, msg: `GET ${url} 500` }),
        expect.objectContaining({ module: "sql", traceId: "ab".repeat(16), msg: "COMMIT" }),
      ]),
    );
    expect(linesOf(written).filter(({ module, level }) => module === "jobs" && level < 40)).toEqual([]);
    for (const secret of [token, order.url.split("/").at(-1), PASSWORD, buyer.email])
      expect(
        [written, server.output.stderr, sent].map((text) => text.includes(secret)),
        secret,
      ).toEqual([false, false, false]);

    const signal = (name: string) =>
      collector.posts.filter((post) => post.url === `/v1/${name}`).map(({ body }) => body);
    const spans = signal("traces")
      .flatMap((body) => JSON.parse(body).resourceSpans)
      .flatMap((one) => one.scopeSpans)
      .flatMap((one) => one.spans);
    const checkout = spans.find((span) => span.parentSpanId === "cd".repeat(8));
    expect(checkout).toMatchObject({ name: "POST /api/v1/carts/*", traceId: "ab".repeat(16) });
    expect(spans).toContainEqual(expect.objectContaining({ name: "INSERT", parentSpanId: checkout.spanId }));
    expect(spans).toContainEqual(
      expect.objectContaining({ name: "send_mail", status: expect.objectContaining({ code: 2 }) }),
    );
    for (const name of [
      "flowers",
      "http.server.request.duration",
      "db.client.operation.duration",
      "caselot.job.duration",
    ])
      expect(signal("metrics").join()).toContain(name);
    expect(signal("logs").join()).toContain(traceId);
  } finally {
    await own.remove();
    collector.stop();
  }
});

test("workers are replaced, keep to their pools (pitfall 80), and finish open requests", async ({
  fresh,
}) => {
  const server = await fresh.start("--empty", "--workers", "2", "--log-file", "shop.log");
  const shop = await connect(fresh);
  const { id } = await shop.product();
  const answers = await Promise.all(Array.from({ length: 200 }, () => shop.api("GET", `/products/${id}`)));
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
  const connections = await shop.sql(`SELECT FROM pg_stat_activity WHERE application_name LIKE 'caselot%'`);
  expect(connections.length).toBeLessThanOrEqual(3 * 15);

  const workers = async () =>
    (await shop.sql(`SELECT name FROM "Process"`)).map(({ name }) => Number(name.split(" ").at(-1)));
  await expect.poll(workers).toHaveLength(2);
  process.kill((await workers())[0]!, "SIGKILL");
  await expect.poll(workers, { timeout: 40_000 }).toHaveLength(3);
  server.child.kill("SIGUSR2");
  await expect.poll(() => readFileSync(`${fresh.folder}/shop.log`, "utf8").match(/"heap"/g)).toHaveLength(2);

  const blocker = new pg.Client(fresh.postgres()!.url);
  await blocker.connect();
  await blocker.query(`BEGIN; LOCK "Cart"`);
  const open = shop.api("POST", "/carts", {}, { connection: "close" });
  await expect.poll(() => shop.sql("SELECT FROM pg_locks WHERE NOT granted")).toHaveLength(1);
  const ended = server.stop("SIGTERM");
  // Node's cluster leaves a connection hanging if it comes in the instant in which the workers stop listening.
  const health = () =>
    fetch(`${shop.url}/healthz`, { signal: AbortSignal.timeout(500) }).catch((error) => error.cause?.code);
  await expect.poll(health).toBe("ECONNREFUSED");
  await blocker.end();
  expect([(await open).status, (await ended).code]).toEqual([201, 0]);
});

test("the busiest pages stay within their queries", async ({ shop, request }) => {
  const url = await shop.urlOf("rose");
  const email = await shop.user("admin");
  await shop.sql(`UPDATE "User" SET "isDeveloper" = true WHERE email = $1`, [email]);
  await startSession(request, shop.url, email);
  const counts: Record<string, number> = {};
  for (const path of ["/", "/shop", "/shop?search=rose", url]) {
    await request.get(shop.url + path);
    const traceId = (await request.get(shop.url + path)).headers()["x-trace-id"];
    const find = () => shop.sql(`SELECT trace FROM "RequestTrace" WHERE trace ->> 'traceId' = $1`, [traceId]);
    await expect.poll(find).toHaveLength(1);
    counts[path] = (await find())[0].trace.queryCount;
  }
  const caps = { "/": 12, "/shop": 8, "/shop?search=rose": 13, [url]: 8 };
  expect(Object.entries(counts).filter(([path, count]) => count > caps[path]!)).toEqual([]);
});

test("a tab from before an upgrade keeps what was typed (pitfall 72)", async ({ page, shop }) => {
  const { id } = await shop.product();
  await openAs(page, shop, "sales", `/admin/products/${id}`);
  await fill(page, { Name: "Typed before" });
  // As if the new version no longer had this action.
  await page.route(
    "**/admin/products/*",
    (route) => route.continue({ headers: { ...route.request().headers(), "next-action": "0".repeat(42) } }),
    { times: 1 },
  );
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByText(/has been updated/)).toBeVisible();
  await save(page, "Product saved");
  await expect(heading(page)).toHaveText("Typed before");
});

test("a body of no declared length is refused past its limit", async ({ shop }) => {
  const status = await new Promise((resolve, reject) => {
    const upload = httpRequest(`${shop.url}/api/auth/callback/credentials`, { method: "POST" }, (response) =>
      resolve(response.statusCode),
    );
    upload.on("error", reject).setHeader("content-type", "application/x-www-form-urlencoded");
    upload.write(Buffer.alloc(2 ** 20 + 1, "a"));
  });
  expect([status, (await fetch(`${shop.url}/healthz`)).status]).toEqual([413, 200]);
});

test("the shell runs a script with the shop's functions", async ({ shop }) => {
  const { id } = await shop.product({ name: "Shell ginger" });
  const { code, stdout } = await shop.run(["shell", "--eval", `(await kit.getProduct(actor, ${id})).name`]);
  expect([code, stdout]).toEqual([0, "Shell ginger\n"]);
});
