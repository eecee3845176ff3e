import { beforeEach, expect, test } from "vitest";
import { findSite } from "@/modules/base/sites/shop";
import { productAtOldPath } from "@/modules/website/redirects/old-product-paths";
import { createRedirect } from "@/modules/website/redirects/redirects";
import { db } from "@/platform/db/client";
import { exported, lines, named, NO_CHANGE, run, runCase } from "@/testing/imports";
import { staff } from "@/testing/shop";
import { undoImport } from "./undo";

const stored = async () =>
  (await db().redirect.findMany({ orderBy: { id: "asc" } })).map(({ from, to }) => `${from} ${to}`);

beforeEach(() => db().redirect.deleteMany());

test("redirects are told apart by their query, also in an export", async () => {
  expect(await runCase("redirects-query.csv")).toMatchObject({ created: 3, errors: [] });
  expect(await stored()).toEqual([
    "/index.php?product_id=1&route=product/product /shop?q=one",
    "/index.php?product_id=2&route=product/product /shop?q=two",
    "/?p=123 /shop?q=three",
  ]);
  expect(await run(await exported("redirects"))).toMatchObject({ ...NO_CHANGE, unchanged: 3 });
});

test("a row for a live page is refused, and rewrites nothing", async () => {
  await createRedirect(staff, { from: "/catalogue", to: "/shop" });
  expect(await runCase("redirects-shop.csv")).toMatchObject({
    created: 0,
    errors: [{ code: "PATH_HAS_PAGE" }],
  });
  expect(await stored()).toEqual(["/catalogue /shop"]);
});

test("an address may be given twice, but only one target", async () => {
  expect(await runCase("redirects-slash.csv")).toMatchObject({ created: 1, errors: [] });
  expect((await run("From,To\n/a,/b\n/a/,/c")).errors).toMatchObject([{ code: "ROW_REPEATS", row: 3 }]);
});

test("undo restores the chains that an import shortened", async () => {
  await run("From,To\n/a,/b\n/x,/b?from=x\n/y,/z");
  const before = await stored();
  const report = await run("From,To\n/b,/c\n/y,/b\n/z,/shop");
  expect(report.warnings).toMatchObject([{ code: "REDIRECTS_REPOINTED", params: { count: 2, to: "/c" } }]);
  expect(await stored()).toEqual(["/a /c", "/x /c", "/y /c", "/b /c", "/z /shop"]);
  expect(await undoImport(staff, report.id!)).toMatchObject({ kept: 0 });
  expect(await stored()).toEqual(before);
});

test("a product's old address may have a query", async () => {
  await run(
    lines(
      "Name,Price,Old URL",
      "Mug,1,https://old.example/index.php?id_product=3&controller=product",
      "Jug,1,/?p=12",
      "Cup,1,/cup?ref=feed",
    ),
  );
  const site = await findSite();
  const at = (address: string) => productAtOldPath(site, address);
  expect(await at("/index.php?controller=product&id_lang=1&id_product=3")).toBe((await named("Mug")).url);
  expect(await at("/?p=12&utm_source=mail")).toBe((await named("Jug")).url);
  expect(await at("/cup")).toBe((await named("Cup")).url);
  for (const address of ["/", "/?p=1", "/index.php?id_product=4"]) expect(await at(address)).toBeNull();
});
