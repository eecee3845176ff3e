import { existsSync } from "node:fs";
import sharp from "sharp";
import { freePort } from "../platform/net/ports";
import { apiClient, buyer, connect, expect, test, visit } from "./support/fixtures";
import { install } from "./support/installation";
import { NGINX, startBucket, startNginx, startReceiver } from "./support/neighbours";
import { addToCart, press } from "./support/storefront";

test("two nodes behind nginx act as one shop (pitfalls 70, 71, 73 and 75)", async ({ page, fresh }) => {
  test.skip(!NGINX, "nginx is not installed.");
  test.slow();
  const bucket = await startBucket(fresh.folder);
  const receiver = await startReceiver();
  const port = await freePort();
  const origin = `http://localhost:${port}`;
  const shared = {
    ...bucket.settings,
    CASELOT_SECRET: "s".repeat(32),
    CASELOT_ALLOW_PRIVATE_DOWNLOADS: "true",
  };
  // The job runner also keeps the database up, so that either node can be killed.
  await fresh.startJobs(shared);
  const settings = { ...shared, DATABASE_URL: fresh.postgres()!.url, CASELOT_TRUSTED_PROXIES: "1" };
  const a = await install({ ...settings, CASELOT_URL: origin });
  const b = await install(settings);
  const [first] = await Promise.all([a.start("--empty", "--no-jobs"), b.start("--empty")]);
  const nginx = await startNginx(fresh.folder, port, [a.port, b.port]);
  try {
    const shop = await connect({ ...fresh, url: a.url });
    const { id, url, variantId } = await shop.product({ variants: [{ stock: 10_000 }] });
    const read = async (node: { url: string }) => (await fetch(node.url + url)).text();

    await test.step("a change on one shows in the other's next response", async () => {
      for (const listPrice of [11, 12, 13]) {
        await read(b);
        await shop.admin("PATCH", `/admin/products/${id}`, { listPrice });
        expect(await read(b)).toContain(`$${listPrice}.00`);
      }
    });

    await test.step("one build shows each node's own origin", async () => {
      expect(await read(a)).toContain(`rel="canonical" href="${origin}${url}"`);
      expect(await read(b)).toContain(`rel="canonical" href="${b.url}${url}"`);
    });

    await test.step("a picture sent to one is resized by the other", async () => {
      const body = new FormData();
      const bytes = await sharp({ create: { width: 400, height: 200, channels: 3, background: "plum" } })
        .png()
        .toBuffer();
      body.set("file", new File([new Uint8Array(bytes)], "plum.png"));
      const headers = { authorization: `Bearer ${await shop.keyFor("admin")}` };
      const media = await (
        await fetch(`${a.url}/api/v1/admin/media`, { method: "POST", body, headers })
      ).json();
      await shop.admin("PATCH", `/admin/products/${id}`, { imageIds: [media.id] });
      const picture = await fetch(`${b.url}/website/image/product.template/${id}/image_128`);
      expect(await sharp(await picture.arrayBuffer()).metadata()).toMatchObject({ width: 128, height: 64 });
      expect(existsSync(`${a.folder}/.caselot/files`)).toBe(false);
      expect(JSON.parse((await b.run(["backup", "shop.backup", "--json"])).stdout).files).toBe(1);
    });

    await test.step("a form from one is taken by the other, and through the proxy's port", async () => {
      await visit(page, a.url + url);
      await page.route(a.url + url, async (route) =>
        route.fulfill({
          response: await route.fetch({
            url: b.url + url,
            headers: { ...(await route.request().allHeaders()), "x-forwarded-host": `localhost:${a.port}` },
          }),
        }),
      );
      await press(page, "Add to cart");
      await expect(page.getByRole("link", { name: "View cart" })).toBeVisible();
      await addToCart(page, origin + url);
      expect(await shop.sql(`SELECT quantity::int FROM "CartLine"`)).toEqual([{ quantity: 2 }]);
    });

    await test.step("a killed node loses no order that it acknowledged, and each job runs once", async () => {
      await shop.create("webhooks", { url: receiver.url, events: ["order.created"] });
      const api = apiClient(origin);
      const acknowledged = [] as number[];
      async function buy() {
        const { token } = (await api("POST", "/carts", {})).body;
        await api("POST", `/carts/${token}/lines`, { variantId, quantity: 1 });
        const { status, body } = await api("POST", `/carts/${token}/checkout`, buyer);
        if (status === 201 && acknowledged.push(body.id) === 15) first!.child.kill("SIGKILL");
      }
      await Promise.all(
        Array.from({ length: 4 }, async () => {
          // nginx answers what was cut off with a page, which is not JSON.
          for (let tries = 0; acknowledged.length < 40 && tries < 100; tries++) await buy().catch(() => {});
        }),
      );
      const stored = (await shop.sql(`SELECT id FROM "Order" ORDER BY id`)).map((row) => row.id);
      expect(acknowledged.length).toBeGreaterThanOrEqual(40);
      expect(stored).toEqual(expect.arrayContaining(acknowledged));
      expect(await shop.sql(`SELECT stock::int FROM "Variant"`)).toEqual([{ stock: 10_000 - stored.length }]);
      await expect
        .poll(() => shop.sql(`SELECT FROM graphile_worker.jobs WHERE task_identifier LIKE '%webhook%'`))
        .toEqual([]);
      expect(receiver.posts.map(({ body }) => JSON.parse(body).data.id).sort((x, y) => x - y)).toEqual(
        stored,
      );
    });
  } finally {
    nginx.stop();
    await Promise.all([a.remove(), b.remove()]);
    receiver.stop();
    await bucket.stop();
  }
});
