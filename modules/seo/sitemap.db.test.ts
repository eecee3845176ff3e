import { XMLParser } from "fast-xml-parser";
import { expect, test } from "vitest";
import { createCategory } from "@/modules/catalog/categories";
import { guest, product, staff } from "@/testing/shop";
import { sitemapXml } from "./sitemap";

async function paths(file?: number, perFile?: number) {
  const xml = await sitemapXml(await guest(), file, perFile);
  const { urlset, sitemapindex } = new XMLParser().parse(xml!, true);
  return [urlset?.url ?? sitemapindex.sitemap]
    .flat()
    .map(({ loc }) => loc.replace("http://localhost:3000", ""));
}

test("the sitemap lists what a guest can see, and splits without losing any of it", async () => {
  const [shown, bare] = [
    await createCategory(staff, { name: "Ribbon & wrap" }),
    await createCategory(staff, { name: "Drafts" }),
  ];
  const visible = [await product({ name: "Сарнай <&>", categoryId: shown.id }), await product()];
  await product({ published: false, categoryId: bare.id });
  const all = ["/", "/shop", shown.url, ...visible.map(({ url }) => url)];
  expect(await paths(undefined, 5)).toEqual(all);
  expect(await paths(undefined, 4)).toEqual(["/sitemap-1.xml", "/sitemap-2.xml"]);
  expect([...(await paths(1, 2)), ...(await paths(2, 2)), ...(await paths(3, 2))]).toEqual(all);
  expect(await sitemapXml(await guest(), 4, 2)).toBeNull();
});
