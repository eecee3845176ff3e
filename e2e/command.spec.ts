import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { freePort } from "../platform/net/ports";
import { NO_SAMPLES, sample, SAMPLES } from "../testing/samples";
import { apiClient, connect, expect, test, visit } from "./support/fixtures";
import { install } from "./support/installation";
import { addToCart, checkOut, heading } from "./support/storefront";

const status = (url: string) =>
  fetch(`${url}/healthz`).then(
    (response) => response.status,
    () => "down",
  );

test("a merchant imports a real catalogue, and a shopper buys from it", async ({ page, fresh }) => {
  test.skip(!SAMPLES, NO_SAMPLES);
  const { code, stdout } = await fresh.run([
    "import",
    sample("catalog/shopify-theme-bicycles.csv"),
    "--no-images",
    "--json",
  ]);
  expect([code, JSON.parse(stdout)]).toMatchObject([
    0,
    { products: 284, variants: 1121, created: 284, errors: [] },
  ]);
  expect(fresh.postgres()).toBeNull();
  await fresh.start();
  await visit(page, `${fresh.url}/shop?search=15mm+combo`);
  await addToCart(
    page,
    fresh.url +
      (await page
        .getByRole("link", { name: /15mm Combo Wrench/ })
        .first()
        .getAttribute("href")),
  );
  await checkOut(page, "$10.99");
  expect((await (await connect(fresh)).admin("GET", "/admin/products")).body.total).toBe(284);
});

test("Ctrl-C stops everything, and an empty shop stays empty", async ({ page, fresh }) => {
  // A folder that only its owner can enter, as a home folder often is.
  chmodSync(fresh.folder, 0o700);
  const server = await fresh.start("--empty");
  const { code, stdout } = await server.stop();
  expect([code, fresh.postgres(), await status(fresh.url)]).toEqual([0, null, "down"]);
  expect(stdout).toContain(`running at ${fresh.url}`);
  await fresh.start();
  await visit(page, fresh.url);
  await expect(heading(page)).toHaveText("My shop");
});

test("after kill -9 the next start recovers, whether or not PostgreSQL died too", async ({ fresh }) => {
  let server = await fresh.start("--empty");
  const shop = await connect(fresh);
  for (const alsoPostgres of [false, true]) {
    const { id } = await shop.product();
    await server.stop("SIGKILL");
    if (alsoPostgres) process.kill(fresh.postgres()!.pid, "SIGKILL");
    server = await fresh.start();
    expect((await shop.api("GET", `/products/${id}`)).status).toBe(200);
  }
  await server.stop();
  expect(fresh.postgres()).toBeNull();
});

test("a shop that is selling is backed up and restored whole, and outlives its database", async ({
  fresh,
}) => {
  await fresh.start("--empty");
  const shop = await connect(fresh);
  const { variantId } = await shop.product({ name: 'Vase "Ω", (a\\b)', variants: [{ stock: 1000 }] });
  const hook = await shop.create("webhooks", { url: "https://hooks.example/in", active: false });
  const key = await shop.keyFor("admin");
  const form = new FormData();
  form.set("file", new File(["Terms"], "terms.txt"));
  const upload = await fetch(`${shop.url}/api/v1/admin/media`, {
    method: "POST",
    body: form,
    headers: { authorization: `Bearer ${key}` },
  });
  const media = await upload.json();
  const order = { email: "ada@example.com", lines: [{ variantId, quantity: 1 }] };
  await shop.create("orders", order);

  const file = `${fresh.folder}/shop.backup`;
  let isSelling = true;
  const backup = fresh.run(["backup", file]).finally(() => (isSelling = false));
  for (let sold = 1; isSelling && sold < 900; sold++) await shop.create("orders", order);
  expect((await backup).code).toBe(0);
  expect((await fresh.run(["restore", file])).stderr).toMatch("already holds a shop");

  const other = await install();
  try {
    writeFileSync(`${file}.cut`, readFileSync(file).subarray(0, -20));
    expect((await other.run(["restore", `${file}.cut`])).stderr).toMatch("damaged");
    expect((await other.run(["restore", file])).code).toBe(0);
    await other.start();
    const restored = apiClient(other.url, key);
    const { body: orders } = await restored("GET", "/admin/orders");
    const { body: products } = await restored("GET", "/admin/products");
    expect(products.items).toMatchObject([
      { name: 'Vase "Ω", (a\\b)', variants: [{ stock: String(1000 - orders.total) }] },
    ]);
    expect((await restored("GET", `/admin/webhooks/${hook.id}`)).body.secret).toBe(hook.secret);
    expect(await (await fetch(new URL(new URL(media.url, shop.url).pathname, other.url))).text()).toBe(
      "Terms",
    );
    expect((await restored("POST", "/admin/orders", order)).status).toBe(201);

    const { pid } = other.postgres()!;
    process.kill(pid, "SIGQUIT");
    await expect.poll(() => other.postgres()?.pid ?? pid, { timeout: 30_000 }).not.toBe(pid);
    await expect.poll(async () => (await restored("POST", "/admin/orders", order)).status).toBe(201);
  } finally {
    await other.remove();
  }
});

test("when npm alone is killed, the shop lets go of its port", async ({ fresh }) => {
  await (await fresh.startWithNpm()).stop("SIGKILL");
  expect([await status(fresh.url), fresh.postgres()]).toEqual(["down", null]);
});

test("DATABASE_URL selects an external server, which several workers share", async ({ fresh }) => {
  await fresh.start("--empty");
  const other = await install({ DATABASE_URL: fresh.postgres()!.url });
  try {
    const server = await other.start("--workers", "2");
    const key = (await other.run(["api-key", "create", "--name", "Setup"])).stdout.trim();
    const { id } = (
      await apiClient(other.url, key)("POST", "/admin/products", {
        name: "Rose",
        listPrice: 1,
        published: true,
      })
    ).body;
    expect([(await fetch(`${fresh.url}/api/v1/products/${id}`)).status, other.postgres()]).toEqual([
      200,
      null,
    ]);
    expect([(await server.stop()).code, await status(other.url), await status(fresh.url)]).toEqual([
      0,
      "down",
      200,
    ]);
  } finally {
    await other.remove();
  }
});

test("what the operator can fix gets one sentence", async ({ fresh, shop }) => {
  const closed = await freePort();
  const failures: [string[], Record<string, string>, RegExp][] = [
    [["start", "--port", String(shop.port)], {}, /^Port \d+ is already in use: .*\.$/],
    [
      ["start"],
      { DATABASE_URL: `postgresql://a:hunter2@127.0.0.1:${closed}/b` },
      /^Cannot use the database at 127.0.0.1:\d+ that DATABASE_URL names: connect ECONNREFUSED [\d.:]+$/,
    ],
    [["start"], { PORT: "0" }, /^PORT must be a whole number/],
    [["import", "nothing.csv"], {}, /^Cannot read nothing.csv: there is no such file.$/],
  ];
  for (const [args, env, sentence] of failures) {
    const { code, stderr } = await fresh.run(args, env);
    expect([code, stderr.split("\n").filter((line) => /^\S/.test(line))]).toEqual([
      1,
      [expect.stringMatching(sentence)],
    ]);
  }
});
