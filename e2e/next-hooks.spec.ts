import { ROUTER_HEADERS } from "../server/next/router-headers";
import { demoTest as test, expect } from "./support/fixtures";

// These check each hook in server/next, and the compile hints, against a real build. Run them first after upgrading
// Next or React. start.ts and spans.ts are checked in operating.spec.ts, which reads the log and the collector.

test("response: a page that Next streams is sent in one compressed piece", async ({ shop }) => {
  const { headers } = await fetch(`${shop.url}/shop/cart`, { headers: { "accept-encoding": "br" } });
  expect(headers.get("content-encoding")).toBe("br");
  expect(Number(headers.get("content-length"))).toBeGreaterThan(0);
});

test("status: a missing page is a 404 with content, and a permanent redirect is a 301", async ({ shop }) => {
  const missing = await fetch(`${shop.url}/no-such-page`);
  expect(missing.status).toBe(404);
  expect(await missing.text()).toContain("<h1");
  expect((await fetch(`${shop.url}/shop/page/2`, { redirect: "manual" })).status).toBe(301);
});

test("router headers: Next varies a page on no header that the cache key lacks", async ({ shop }) => {
  const { headers } = await fetch(`${shop.url}/shop`);
  const varied = headers.get("vary")!.toLowerCase().split(", ");
  expect(varied).toContain("rsc");
  expect([...ROUTER_HEADERS, "accept-encoding", "cookie"]).toEqual(expect.arrayContaining(varied));
});

test("faults: an error page shows the request's trace id", async ({ page, shop }) => {
  const { url } = await shop.product();
  await shop.sql(`ALTER TABLE "Review" RENAME TO "Gone"`);
  try {
    const response = await page.goto(url);
    await expect(page.getByText(response!.headers()["x-trace-id"]!)).toBeVisible();
  } finally {
    await shop.sql(`ALTER TABLE "Gone" RENAME TO "Review"`);
  }
});

test("compile hints: React's and Next's own scripts start with the hint", async ({ shop }) => {
  const html = await (await fetch(`${shop.url}/shop`)).text();
  const paths = new Set(html.match(/\/_next\/static\/[\w/.~-]+\.js/g));
  const scripts = await Promise.all([...paths].map(async (path) => (await fetch(shop.url + path)).text()));
  const react = scripts.filter((source) => source.includes(".hydrateRoot="));
  expect(react.map((source) => source.split("\n")[0])).toEqual(["//# allFunctionsCalledOnLoad"]);
});
