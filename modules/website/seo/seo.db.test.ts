import { XMLParser } from "fast-xml-parser";
import robotsParser from "robots-parser";
import sharp from "sharp";
import { expect, test } from "vitest";
import { createRedirect } from "@/modules/website/redirects/redirects";
import { storeImage } from "@/modules/base/media/store";
import { updateLanguagesAndCrawlers } from "@/modules/base/sites/languages-and-crawlers";
import { db } from "@/platform/db/client";
import { page } from "@/testing/content";
import { guest, product, staff } from "@/testing/shop";
import { merchantFeed } from "./merchant-feed";
import { MISSES_KEPT, recordMiss } from "./misses";
import { robotsText } from "./robots";
import { checkSite } from "./site-check";

test("robots.txt keeps its keywords on a Dutch site, and guards every language's cart", async () => {
  const read = async (change: object) =>
    robotsParser(
      "http://localhost:3000/robots.txt",
      robotsText(await updateLanguagesAndCrawlers(staff, 1, change)),
    );
  const allowed = (robots: Awaited<ReturnType<typeof read>>, ...paths: string[]) =>
    paths.map((path) => robots.isAllowed(`http://localhost:3000${path}`));
  const usual = await read({ languages: ["nl", "de"] });
  expect(usual.getSitemaps()).toEqual(["http://localhost:3000/sitemap.xml"]);
  expect(allowed(usual, "/shop/cartridge-1", "/shop/cart", "/de/shop/cart", "/website/image/x")).toEqual([
    true,
    false,
    false,
    true,
  ]);
  expect(allowed(await read({ robots: "User-agent: *\nDisallow: /blog" }), "/blog", "/shop")).toEqual([
    false,
    true,
  ]);
  expect(allowed(await read({ noindex: true }), "/")).toEqual([false]);
});

test("the merchant feed prices the least that can be bought, and escapes once", async () => {
  await product({
    name: "Roses & <thorns>",
    listPrice: "1.25",
    quantityRule: { min: 20, step: 10 },
    variants: [{ barcode: "4006381333931" }],
  });
  await product({ published: false });
  let xml = "";
  for await (const part of merchantFeed(await guest())) xml += part;
  expect(new XMLParser().parse(xml, true).rss.channel.item).toMatchObject({
    title: "Roses & <thorns>",
    "g:price": "25.00 USD",
    "g:unit_pricing_measure": "20 ct",
    "g:availability": "in_stock",
    "g:gtin": 4006381333931,
  });
});

test("the site check finds each kind of fault, and forgets a 404 that has been redirected", async () => {
  const { site } = await guest();
  const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const picture = await storeImage(staff, { bytes, filename: "red.png" });
  const hidden = await product({ published: false });
  await createRedirect(staff, { from: "/old", to: "/shop" });
  const links = ["/gone", hidden.url, "/old", "/de/shop", "https://example.com/gone"].map(
    (href) => `<a href="${href}">x</a>`,
  );
  await page({ title: "Twice", content: links.join("") });
  await page({ title: "twice", content: [{ type: "image", props: { image: picture.id } }] });
  await page({ title: "…" });
  for (const path of ["/once", "/Often?a=1", "/often", "/old", "/preview/secret"])
    await recordMiss(site, path);
  const report = await checkSite(staff, site);
  expect(report.brokenLink.shown.map(({ detail }) => detail)).toEqual(["/gone", hidden.url]);
  expect(report).toMatchObject({
    missingAlt: { total: 1 },
    missingTitle: { total: 1 },
    duplicateTitle: { total: 2 },
  });
  expect(report.notFound.shown).toMatchObject([{ name: "/often", detail: "2" }, { name: "/once" }]);
});

test("a scanner cannot grow the list of 404s, or push out a popular one", async () => {
  await db().miss.createMany({
    data: Array.from({ length: MISSES_KEPT }, (_, index) => ({ siteId: 1, path: `/scan-${index}` })),
  });
  await recordMiss((await guest()).site, "/one-more");
  expect([await db().miss.count(), await db().miss.count({ where: { path: "/often" } })]).toEqual([
    MISSES_KEPT,
    1,
  ]);
});
