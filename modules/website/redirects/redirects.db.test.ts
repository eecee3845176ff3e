import { readdirSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { findSite } from "@/modules/base/sites/shop";
import { createCategory } from "@/modules/goods/catalog/categories";
import { categoryPath } from "@/modules/goods/catalog/paths";
import { db } from "@/platform/db/client";
import { page } from "@/testing/content";
import { product, refusal, staff } from "@/testing/shop";
import { isLive } from "./live-addresses";
import { activeRedirect, locationOf, redirectBeforeRouting, targetOf } from "./lookup";
import { createRedirect, getRedirect, updateRedirect } from "./redirects";
import { sourceOf } from "./source";

const add = (from: string, to = "/new") => createRedirect(staff, { from, to });
const codeOf = async (from: string, to?: string) => (await refusal(add(from, to)))?.code;

async function leadsTo(address: string, find = activeRedirect) {
  const site = await findSite();
  const found = await find(site, address);
  return found && locationOf(targetOf(site, found, address), address, found.fromParams);
}

beforeEach(async () => {
  await db().redirect.deleteMany();
  await db().site.updateMany({ data: { languages: ["en", "de"] } });
});

describe("queries", () => {
  test("the redirect that matches most parameters wins, and the others are passed on", async () => {
    await add("/index.php", "/any");
    await add("/index.php?route=a/b&id=3", "/three");
    await add("/index.php?route=a/b", "/route");
    expect(await leadsTo("/Index.php?ID=3&utm_source=Mail&route=a%2Fb")).toBe("/three?utm_source=Mail");
    expect(await leadsTo("/index.php?route=a/b&id=30")).toBe("/route?id=30");
    expect(await leadsTo("/index.php?id=3")).toBe("/any?id=3");
    expect(await codeOf("https://old.example/index.php?id=3&route=a/b&gclid=1")).toBe("ALREADY_TAKEN");
  });

  test("a live page redirects only for a query that is not its own", async () => {
    await add("/?p=123");
    expect(await leadsTo("/?p=123&_rsc=x", redirectBeforeRouting)).toBe("/new");
    for (const address of ["/", "/?p=12", "/?utm_source=x"]) expect(await leadsTo(address)).toBeNull();
    for (const from of ["/?utm_source=x", "/shop?search=a&page=2", "/blog?tag=a", "/shop/cart?p=1"])
      expect(await codeOf(from), from).toBe("PATH_HAS_PAGE");
  });

  test("editing the target keeps the query, and an escaped question mark stays in the path", async () => {
    for (const typed of ["/find?q=a%26b+c", "/what%3F"]) {
      const { id, from } = await add(typed);
      expect(await updateRedirect(staff, id, { from, to: "/other" })).toMatchObject({ from });
      expect(await leadsTo(typed)).toBe("/other");
    }
  });

  test("a chain is shortened only through the redirect that would apply", async () => {
    await add("/one", "/list?id=1");
    await add("/two", "/list?id=2");
    await add("/list?id=1", "/first");
    expect([await leadsTo("/one"), await leadsTo("/two")]).toEqual(["/first", "/list?id=2"]);
    expect(await codeOf("/first", "/list?x=1&id=1")).toBe("REDIRECT_LOOP");
    expect(await codeOf("/list?id=5", "/list?id=5&a=1")).toBe("REDIRECT_LOOP");
    expect(await add("/?p=1", "/")).toMatchObject({ to: "/" });
  });
});

test("a redirect keeps the visitor's language, unless it names one", async () => {
  await add("/?p=1");
  await add("/de/alt.html", "/de/neu");
  await add("/en/old.html", "/new");
  const early = (address: string) => leadsTo(address, redirectBeforeRouting);
  expect([await early("/de?p=1"), await early("/de/alt.html"), await early("/en/old.html")]).toEqual([
    "/de/new",
    "/de/neu",
    "/new",
  ]);
  expect(await leadsTo("/alt.html")).toBeNull();
  expect(await codeOf("/round", "/de/round")).toBe("REDIRECT_LOOP");
});

describe("live addresses", () => {
  test("every fixed route of the application is one", async () => {
    const site = await findSite();
    const routes = readdirSync("app", { recursive: true, encoding: "utf8" })
      .filter((file) => /(^|\/)(page\.tsx|route\.ts)$/.test(file) && !/\[(slug|\.\.\.path)\]/.test(file))
      .map((file) => file.replace(/\([^/]*\)|\[\[.*\]\]|[^/]*$/g, "").replace(/\[[^/]*\]/g, "1"));
    expect(routes.length).toBeGreaterThan(50);
    for (const route of routes) expect(await isLive(site, sourceOf(`/${route}`)), route).toBe(true);
  });

  test("are refused, while other addresses under /shop are not", async () => {
    const { id, url } = await product({ name: "Lantern" });
    const draft = await product({ name: "Draft", published: false });
    await db().product.update({ where: { id }, data: { translations: { de: { name: "Laterne" } } } });
    await page({ path: "/about" });
    const category = categoryPath(await createCategory(staff, { name: "Lamps" }));
    for (const from of [url, `/de/shop/laterne-${id}`, category, "/About/", "/de", "/de/shop", "/blog"])
      expect(await codeOf(from), from).toBe("PATH_HAS_PAGE");
    for (const from of [
      draft.url,
      `/shop/odoo-lamp-${id}`,
      "/shop/category/old-1",
      "/my/home",
      "/blog/old",
    ]) {
      await add(from);
      expect(await leadsTo(from), from).toBe("/new");
    }
    await add("/shop/product/old-9");
    expect(await leadsTo("/shop/product/old-9", redirectBeforeRouting)).toBe("/new");
  });

  test("a stored redirect from one can be edited, and changes no other", async () => {
    const siteId = (await findSite()).id;
    const idle = await db().redirect.create({ data: { siteId, from: "/shop", to: "/all", status: 301 } });
    const other = await add("/catalogue", "/shop");
    await updateRedirect(staff, idle.id, { from: "/shop", to: "/everything" });
    expect(await getRedirect(staff, other.id)).toMatchObject({ to: "/shop" });
    expect(await refusal(updateRedirect(staff, other.id, { from: "/blog" }))).toMatchObject({
      code: "PATH_HAS_PAGE",
    });
  });
});
