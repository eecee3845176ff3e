import { writeFileSync } from "node:fs";
import path from "node:path";
import robotsParser from "robots-parser";
import Sitemapper from "sitemapper";
import { field, fill, openAs, save } from "./support/accounts";
import {
  demoShop,
  demoTest,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  visit,
  type Shop,
} from "./support/fixtures";

import { heading, press } from "./support/storefront";

/** A demo of its own, since more languages would change the shop under the other tests. */
const test = demoTest.extend<object, { shop: Shop }>({
  shop: [demoShop, { scope: "worker", timeout: 180_000 }],
});

test.describe.configure({ mode: "serial" });

const attribute = (html: string, pattern: string) =>
  [...html.matchAll(new RegExp(pattern, "gi"))].map(([, value]) => value!.replaceAll("&amp;", "&"));
const structured = (html: string) =>
  attribute(html, 'application/ld\\+json">(.*?)</script>').map((json) => JSON.parse(json));

test("a merchant adds German and translates a page, whose two addresses name each other", async ({
  page,
  shop,
  request,
}) => {
  await openAs(page, shop, "admin", "/admin/languages");
  await field(page, "Add a language").selectOption("German");
  await save(page, "Languages saved");
  await page.getByRole("link", { name: "Translate" }).click();
  await page.getByRole("link", { name: "About us" }).click();
  await fill(page, {
    Address: "Über uns",
    "Hero · Heading": "Drei Generationen",
    "Hero · Text": "Ohne Namen",
  });
  await press(page, /^Save$/);
  await expect(field(page, "Hero · Text")).toHaveAccessibleDescription(
    "It must keep the placeholder {{name}}.",
  );
  await fill(page, { "Hero · Text": "Das ist {{name}}." });
  await save(page, "Translations saved");

  const english = `${shop.url}/about`;
  const german = encodeURI(`${shop.url}/de/über-uns`);
  for (const url of [english, german]) {
    const html = await (await request.get(url, { maxRedirects: 0 })).text();
    expect(attribute(html, 'rel="canonical" href="([^"]*)"')).toEqual([url]);
    expect(attribute(html, 'hreflang="[^"]*" href="([^"]*)"')).toEqual([english, german, english]);
  }
  await visit(page, "/about");
  await press(page, /^Language/);
  await page.getByRole("link", { name: "Deutsch" }).click();
  await expect(page).toHaveURL(german);
  await expect(heading(page)).toHaveText("Drei Generationen");
  await expect(page.getByText("From a stall to a market")).toBeVisible();
  await press(page, /^Sprache/);
  await page.getByRole("link", { name: "English" }).click();
  await expect(page).toHaveURL(english);

  await visit(page, "/admin/profile");
  await field(page, "Language of the back office").selectOption("Deutsch");
  await expect(page.getByRole("link", { name: "Übersetzungen" })).toBeVisible();
  const { id } = await shop.product({ published: false });
  await visit(page, `/admin/products/${id}`);
  await page.getByLabel("Listenpreis").fill("1234,5");
  await page.keyboard.press("Control+s");
  await expect
    .poll(async () => (await shop.admin("GET", `/admin/products/${id}`)).body.listPrice)
    .toBe("1234.50");
});

test("a German shopper types 2,5 and stays in German through to the order", async ({ page, shop }) => {
  await visit(page, "/de");
  await page.getByRole("search").getByRole("combobox").first().fill("silk ribbon");
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: /Hand-dyed Silk Ribbon/ }).click();
  await expect(page).toHaveURL(/\/de\/shop\/hand-dyed/);
  // Typing before the scripts have run has tests of its own.
  await page.waitForLoadState("networkidle");
  await page.getByRole("spinbutton").clear();
  await page.keyboard.type("2,5");
  await press(page, /In den Warenkorb/);
  await page.getByRole("link", { name: /^Warenkorb, 1/ }).click();
  await expect(page.getByTestId("total")).toHaveText(/^20,00\s\$$/);
  await page.locator('main a[href="/de/shop/checkout"]').click();
  const entries = {
    email: "jo@example.com",
    "address.name": "Jo",
    "address.street": "Weg 1",
    "address.city": "Salem",
    "address.region": "OR",
    "address.postcode": "97301",
  };
  for (const [name, value] of Object.entries(entries)) await page.locator(`[name="${name}"]`).fill(value);
  await press(page, /Zahlungspflichtig/);
  await expect(page).toHaveURL(/\/de\/shop\/confirmation\//);
  await expect(page.locator("html")).toHaveAttribute("lang", "de");
  expect((await shop.sql(`SELECT text FROM "Mail" WHERE recipient = 'jo@example.com'`))[0].text).toMatch(
    /2,5[^]*\/de\/shop\/confirmation/,
  );
});

test("a crawl finds no broken link, every hreflang is returned, and the sitemap is the indexable pages", async ({
  shop,
  request,
}) => {
  test.setTimeout(120_000);
  const robots = robotsParser(`${shop.url}/robots.txt`, await (await request.get("/robots.txt")).text());
  const { sites } = await new Sitemapper({ url: robots.getSitemaps()[0]! }).fetch();
  const queue = new Set([`${shop.url}/`, `${shop.url}/de`, ...sites]);
  const indexed = new Map<string, string[]>();
  for (const url of queue) {
    const response = await request.get(url);
    expect(response.status(), url).toBe(200);
    const html = await response.text();
    const [canonical] = attribute(html, 'rel="canonical" href="([^"]*)"');
    if (canonical && new URL(canonical).href === url)
      indexed.set(
        url,
        attribute(html, 'hreflang="[^"]*" href="([^"]*)"').map((href) => new URL(href).href),
      );
    for (const href of attribute(html, '<a [^>]*href="(/[^"#]*)')) {
      if (robots.isAllowed(shop.url + href) && !href.includes("variant=")) queue.add(shop.url + href);
    }
  }
  for (const [url, alternates] of indexed) {
    expect(alternates, url).toContain(url);
    for (const other of alternates) expect(indexed.get(other), other).toEqual(alternates);
  }
  expect([...indexed.keys()].filter((url) => !url.includes("?page=")).sort()).toEqual(
    sites.map((url) => new URL(url).href).sort(),
  );
});

test("pages describe themselves, and sorted or searched lists add no addresses", async ({
  shop,
  request,
}) => {
  const read = async (url: string) => (await request.get(url)).text();
  const { url } = await shop.product({
    name: "</script><b>",
    seoTitle: "Own title",
    quantityRule: { min: 10, max: 100 },
  });
  const html = await read(url);
  expect(attribute(html, 'property="og:title" content="([^"]*)"')).toEqual(["Own title"]);
  expect(structured(html)).toMatchObject([
    {
      "@type": "Product",
      name: "</script><b>",
      offers: { price: "10.00", eligibleQuantity: { minValue: 10, maxValue: 100 } },
    },
    { "@type": "BreadcrumbList" },
  ]);
  expect(structured(await read("/"))).toMatchObject([{ "@type": "Organization" }]);
  expect(structured(await read("/blog/opening-a-peony-on-time"))).toMatchObject([
    { "@type": "BlogPosting", author: { name: "Tom Fern" } },
  ]);
  expect(attribute(await read("/shop?sort=name&x=1"), 'rel="canonical" href="([^"]*)"')).toEqual([
    `${shop.url}/shop`,
  ]);
  expect(await read("/shop?search=rose")).toContain('content="noindex"');
  expect(await read("/de/feeds/google.xml")).toContain(`<link>${shop.url}/de${url}</link>`);
});

test("Arabic runs right to left, and Mongolian hydrates, on a phone", async ({ page, shop }) => {
  await shop.sql(`UPDATE "Site" SET languages = '{en,de,ar,mn}'`);
  await page.setViewportSize({ width: 360, height: 800 });
  for (const [prefix, direction] of [
    ["/ar", "rtl"],
    ["/mn", "ltr"],
  ]) {
    await visit(page, prefix + (await shop.urlOf("Sarah Bernhardt")));
    await expect(page.locator("html")).toHaveAttribute("dir", direction!);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  }
});

test("PO files go out and come back, by command and by screen, with no restart", async ({
  page,
  shop,
  request,
}) => {
  const po = (await shop.run(["i18n", "export", "--lang", "de"])).stdout;
  const reworded = (word: string) => po.replace(/(msgctxt "frame.skip"\n.*\nmsgstr ).*/, `$1"${word}"`);
  const file = path.join(shop.folder, "de.po");
  writeFileSync(file, reworded("Hopp"));
  expect(
    JSON.parse((await shop.run(["i18n", "import", file, "--lang", "de", "--json"])).stdout),
  ).toMatchObject({ applied: 1 });
  expect(await (await request.get("/de")).text()).toContain(">Hopp<");

  await openAs(page, shop, "editor", "/admin/translations?lang=de");
  await press(page, "PO files");
  await field(page, "Import a PO file").setInputFiles({
    name: "de.po",
    mimeType: "text/plain",
    buffer: Buffer.from(reworded("Los")),
  });
  await expect(page.getByText("Texts changed: 1.")).toBeVisible();
  expect(await (await page.request.get("/admin/api/translations?site=1&lang=de")).text()).toContain(
    'msgstr "Los"',
  );
});

test("robots rules are tested before saving, and a 404 is fixed from the site check", async ({
  page,
  shop,
  request,
}) => {
  await request.get("/old-catalogue");
  await openAs(page, shop, "editor", "/admin/site-check");
  await page.getByRole("link", { name: "Add redirect" }).click();
  await fill(page, { To: "/shop" });
  await save(page, "Redirect saved");
  expect((await request.get("/old-catalogue")).url()).toBe(`${shop.url}/shop`);

  await visit(page, "/admin/search-engines");
  await fill(page, { Rules: "User-agent: *\nDisallow: /shop" });
  await expect(page.getByText("Blocked by “Disallow: /shop”.")).toBeVisible();
  await field(page, "Do not index this site").check();
  await save(page, "Search engine settings saved");
  expect(await (await request.get("/robots.txt")).text()).toBe("User-agent: *\nDisallow: /\n");
  expect(await (await request.get("/about")).text()).toContain('content="noindex"');
});
