import { randomBytes } from "node:crypto";
import { fill, openAs, startSession } from "./support/accounts";
import {
  connect,
  demoTest as test,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  visit,
} from "./support/fixtures";
import { press } from "./support/storefront";

test("drafts and restricted pages leak through no route", async ({ shop, request }) => {
  const hidden = [
    { published: false },
    { published: true, audience: "signedIn" },
    { published: true, audience: "chosen", roles: ["sales"] },
  ];
  const product = await shop.product();
  const paths = [
    "/",
    "/blog",
    "/blog/feed.xml",
    "/sitemap.xml",
    "/shop?search=hush",
    "/api/v1/products?q=hush",
    product.url,
  ];
  const secret = { title: "Quince", content: "Quince jam" };
  for (const [index, fields] of hidden.entries()) {
    for (const kind of ["page", "post"]) {
      const { id, url } = await shop.create("pages", { kind, path: `/hush-${index}`, ...secret, ...fields });
      paths.push(url, `/api/v1/admin/pages/${id}`, `/admin/editor/${id}`, `/preview/${id}`);
    }
    const section = await shop.create("pages", { kind: "section", ...secret, ...fields });
    const host = await shop.create("pages", {
      title: "Host",
      published: true,
      content: [{ type: "section", props: { section: section.id } }],
    });
    await shop.sql(
      `UPDATE "Page" SET draft = (SELECT draft FROM "Page" WHERE id = $2), title = 'Quince' WHERE id = $1`,
      [host.id, section.id],
    );
    paths.push(host.url);
  }
  await shop.create("pages", { kind: "product", ownerId: product.id, ...secret });
  for (const path of [...paths, "/admin/api/search?q=jam&kind=target:page:1"]) {
    for (const headers of [{}, { rsc: "1" }] as Record<string, string>[]) {
      expect(await (await request.get(path, { headers })).text(), path).not.toContain("Quince");
    }
  }
  expect(await (await request.get("/sitemap.xml")).text()).not.toContain("hush");

  await startSession(request, shop.url, await shop.user("customer"));
  expect(await (await request.get("/hush-1")).text()).toContain("Quince jam");
  expect((await request.get("/hush-2")).status()).toBe(404);
});

test("the demo's pages fit a phone, are accessible and load no editor code", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  const code: Promise<string>[] = [];
  page.on("response", (response) => /\.(js|css)$/.test(response.url()) && code.push(response.text()));
  for (const path of ["/", "/about", "/trade-terms", "/contact", "/blog", "/blog/opening-a-peony-on-time"]) {
    await visit(page, path);
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
  }
  expect(code.length).toBeGreaterThan(3);
  expect((await Promise.all(code)).filter((source) => /puck|prosemirror|tiptap/i.test(source))).toHaveLength(
    0,
  );
});

test("a form works without JavaScript, and reaches the back office", async ({ browser, page, shop }) => {
  const visitor = await browser.newPage({ javaScriptEnabled: false });
  await visitor.goto(`${shop.url}/contact`);
  await fill(visitor, { "Your name": "<b>Ada</b>", Email: "ada@example.com", Message: "Forty peonies?" });
  await press(visitor, /^Send$/);
  await expect(visitor.getByText(/^Thank/)).toBeVisible();
  await visitor.close();
  await openAs(page, shop, "sales", "/admin/enquiries");
  await expect(page.getByText("<b>Ada</b> · ada@example.com · Forty peonies?")).toBeVisible();
});

test("uploads and schedules outlast a stop, and a file comes back whole under its name", async ({
  fresh,
  request,
}) => {
  const server = await fresh.start("--empty");
  const shop = await connect(fresh);
  await startSession(request, shop.url, await shop.user("editor"));
  const upload = (data: Buffer) =>
    request.put(`${shop.url}/admin/api/media?any&filename=${encodeURIComponent("Preise März.pdf")}`, {
      data,
    });
  const bytes = randomBytes(12 * 2 ** 20);
  const { url } = await (await upload(bytes)).json();
  expect((await upload(Buffer.alloc(21 * 2 ** 20))).status()).toBe(413);
  const { id } = await shop.create("pages", { title: "Sale" });
  // The form counts in minutes. This is what it stores, for a time at which the server will be down.
  await shop.sql(
    `UPDATE "Page" SET scheduled = draft, "publishAt" = now() + interval '2 seconds' WHERE id = $1`,
    [id],
  );
  await shop.sql(
    `SELECT graphile_worker.add_job('apply_page_schedules', run_at => now() + interval '2 seconds')`,
  );

  await server.stop();
  await fresh.start();
  const download = await request.get(shop.url + url);
  expect((await download.body()).equals(bytes)).toBe(true);
  expect(download.headers()["content-disposition"]).toMatch(/Preise(%20| )M(%C3%A4|ä)rz\.pdf/);
  await expect.poll(async () => (await request.get(`${shop.url}/sale`)).status()).toBe(200);
});
