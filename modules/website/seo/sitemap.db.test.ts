import { readFileSync } from "node:fs";
import { XMLParser } from "fast-xml-parser";
import { expect, test } from "vitest";
import { validateXML } from "xmllint-wasm";
import { createCategory } from "@/modules/goods/catalog/categories";
import { updateProduct } from "@/modules/goods/catalog/products";
import { updateLanguagesAndCrawlers } from "@/modules/base/sites/languages-and-crawlers";
import { createSite } from "@/modules/base/sites/sites";
import { db } from "@/platform/db/client";
import { withRequestContext } from "@/platform/http/request-context";
import { page } from "@/testing/content";
import { NO_SAMPLES, sample, SAMPLES } from "@/testing/samples";
import { countQueries, product, staff } from "@/testing/shop";
import { FILE_LIMITS, sitemapXml } from "./sitemap";

const xmlOf = async (...args: Parameters<typeof sitemapXml>) => [...(await sitemapXml(...args))!].join("");
const locations = (xml: string) =>
  [...xml.matchAll(/<loc>http:\/\/[^/]+(.*?)<\/loc>/g)].map(([, path]) => path);
const paths = async (...args: Parameters<typeof sitemapXml>) => locations(await xmlOf(...args));

async function newSite(host: string, languages = ["en"]) {
  return updateLanguagesAndCrawlers(staff, (await createSite(staff, { name: host, host })).id, { languages });
}

test("it lists only what a guest of that site can open and may index, and follows a publish at once", async () => {
  const { id: siteId } = await newSite("a.test");
  const other = await newSite("b.test");
  const shown = await createCategory(staff, { name: "Ribbon & wrap" });
  const bare = await createCategory(staff, { name: "Drafts" });
  const visible = await product({ siteId, name: "Сарнай <&>", categoryId: shown.id });
  const draft = await product({ siteId, published: false, categoryId: bare.id });
  await product({ siteId, noindex: true });
  await product({ siteId: other.id });
  const home = await page({ siteId, path: "/" });
  const about = await page({ siteId, path: "/about" });
  for (const fields of [
    { published: false },
    { audience: "signedIn" },
    { content: { root: { props: { noindex: true } } } },
  ])
    await page({ siteId, ...fields });
  expect(await paths("a.test")).toEqual(["/shop", home.url, about.url, shown.url, visible.url]);
  expect(await xmlOf("a.test", 1)).toContain(`${visible.url}</loc><lastmod>${visible.updatedAt}</lastmod>`);
  expect(await countQueries(() => xmlOf("a.test"))).toBeLessThan(8);

  await updateProduct(staff, draft.id, { published: true });
  expect(await paths("a.test")).toEqual(expect.arrayContaining([draft.url, bare.url]));
  await updateLanguagesAndCrawlers(staff, siteId, { noindex: true });
  expect(await paths("a.test")).toEqual([]);
});

test("its bytes do not depend on the request's host or language", async () => {
  await updateLanguagesAndCrawlers(staff, 1, { languages: ["en", "fr"] });
  const first = await withRequestContext({ traceId: "", clientAddress: "", language: "fr" }, () =>
    xmlOf("127.0.0.1:9"),
  );
  expect(await xmlOf(null, 1, { ...FILE_LIMITS, urls: 999 })).toBe(first);
  expect(new XMLParser({ ignoreAttributes: false }).parse(first, true).urlset.url[1]).toMatchObject({
    loc: "http://localhost:3000/fr",
    "xhtml:link": [
      { "@_hreflang": "en" },
      { "@_hreflang": "fr" },
      { "@_hreflang": "x-default", "@_href": "http://localhost:3000/" },
    ],
  });
});

test("it splits by size too, and loses nothing", async () => {
  const limits = { ...FILE_LIMITS, bytes: 700 };
  const all = await paths(null);
  const files = await paths(null, undefined, limits);
  expect(files.length).toBeGreaterThan(1);
  expect((await Promise.all(files.map((_, index) => paths(null, index + 1, limits)))).flat()).toEqual(all);
  expect(await sitemapXml(null, files.length + 1, limits)).toBeNull();
});

test("45,000 addresses are one file, and 45,001 an index of two", { timeout: 120_000 }, async () => {
  const { id: siteId } = await newSite("big.test");
  await db()
    .$executeRaw`INSERT INTO "Product" (name, published, "listPrice", "lowestPrice", "siteId") SELECT 'Stem', true, 1, 1, ${siteId} FROM generate_series(1, 44998)`;
  expect(await paths("big.test")).toHaveLength(45_000);
  const { url } = await product({ siteId });
  expect(await paths("big.test")).toEqual(["/sitemap-1.xml", "/sitemap-2.xml"]);
  expect([(await paths("big.test", 1)).length, await paths("big.test", 2)]).toEqual([45_000, [url]]);
});

test("files and index validate against the published schemas", async ({ skip }) => {
  skip(!SAMPLES, NO_SAMPLES);
  const schemaOf = (name: string) => readFileSync(sample(`xsd/${name}.xsd`), "utf8");
  // The schema admits other namespaces only with schemas of their own, which we do not have.
  const lax = schemaOf("sitemap").replaceAll('processContents="strict"', 'processContents="lax"');
  for (const [xml, schema] of [
    [await xmlOf("b.test"), schemaOf("sitemap")],
    [await xmlOf(null), lax],
    [await xmlOf("big.test"), schemaOf("siteindex")],
  ]) {
    expect((await validateXML({ xml: xml!, schema: schema! })).errors).toEqual([]);
  }
});
