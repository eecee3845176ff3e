import type { Locator, Page } from "@playwright/test";
import sharp from "sharp";
import { field, fill, openAs, save } from "./support/accounts";
import { connect, demoTest as test, expect, visit, type Shop } from "./support/fixtures";
import { heading, press } from "./support/storefront";

test.use({ viewport: { width: 1440, height: 900 } });

const canvas = (page: Page) => page.frameLocator("#preview-frame");
const block = (page: Page, id: string) => canvas(page).locator(`[data-puck-component="${id}"]`);
const saved = (page: Page) => expect(page.getByRole("status").first()).toHaveText("Draft saved");
const text = (id: string, words: string) => ({ type: "text", props: { id, body: `<p>${words}</p>` } });
const draftOf = async (shop: Shop, id: number) =>
  (await shop.admin("GET", `/admin/pages/${id}`)).body.content;

/** The editor follows the pointer, so a drag has to take its time. */
async function drag(page: Page, from: Locator, to: Locator) {
  const start = (await from.boundingBox())!;
  const end = (await to.boundingBox())!;
  await page.mouse.move(start.x + 12, start.y + start.height / 2);
  await page.mouse.down();
  // Across first. A slanting path would pass over a column, which can catch the block.
  await page.mouse.move(end.x + end.width / 2, start.y + start.height / 2, { steps: 12 });
  for (const offset of [30, 12, 6]) {
    await page.waitForTimeout(400);
    await page.mouse.move(end.x + end.width / 2, end.y + offset, { steps: 12 });
  }
  await page.waitForTimeout(400);
  await page.mouse.up();
}

async function append(page: Page, paragraph: string, more: string) {
  // Until its editor has loaded, Puck shows a stand-in that takes the focus and loses what is typed.
  const words = canvas(page).locator(".ProseMirror", { hasText: paragraph });
  await expect(words).toBeVisible();
  await words.getByText(paragraph).click({ force: true });
  await expect(page.locator(".ProseMirror:visible", { hasText: paragraph })).toBeVisible();
  await words.getByText(paragraph).click();
  await expect(words).toBeFocused();
  await page.keyboard.press("End");
  await page.keyboard.type(more);
}

test("an editor builds, previews, publishes, renames and restores a page", async ({
  page,
  shop,
  request,
}) => {
  test.slow();
  const asVisitor = (path: string) => request.get(path, { maxRedirects: 0 });
  const visitorReads = async (path: string) => (await asVisitor(path)).text();
  await openAs(page, shop, "editor", "/admin/pages?new=page");
  await fill(page, { Title: "Weddings" });
  await page.getByRole("radio", { name: /^Contact/ }).check();
  await press(page, "Create and edit");
  await expect(canvas(page).getByRole("heading", { level: 1 })).toHaveText("Weddings");
  const settings = page.url().replace("editor", "pages");
  expect((await asVisitor("/weddings")).status()).toBe(404);

  const blocks = canvas(page).locator("[data-puck-component]");
  await drag(page, page.getByRole("button", { name: "Image with text" }), blocks.last());
  await expect(blocks).toHaveCount(3);
  await page.getByRole("textbox", { name: "Heading" }).fill("Arches to order");
  await page.getByRole("button", { name: "Choose a picture" }).click();
  const buffer = await sharp({ create: { width: 900, height: 600, channels: 3, background: "plum" } })
    .png()
    .toBuffer();
  await page
    .getByRole("dialog")
    .locator("input[type=file]")
    .setInputFiles({ name: "arch.png", mimeType: "image/png", buffer });
  await expect(canvas(page).locator("img")).toHaveCount(1);
  await saved(page);
  expect((await asVisitor("/weddings")).status()).toBe(404);

  const preview = await asVisitor((await page.getByRole("link", { name: "Preview" }).getAttribute("href"))!);
  expect(await preview.text()).toMatch(/<meta name="robots" content="noindex[^]*Arches to order/);

  await press(page, "Publish");
  await expect(page.getByText("Page published")).toBeVisible();
  const html = await visitorReads("/weddings");
  expect(html).toContain("Arches to order");
  const picture = await asVisitor(
    /src="(\/website\/image\/ir[^"]+)"/.exec(html)![1]!.replaceAll("&amp;", "&"),
  );
  expect((await sharp(await picture.body()).stats()).dominant.r).toBeGreaterThan(210);

  await page.getByRole("textbox", { name: "Heading" }).fill("Garlands instead");
  await expect(canvas(page).getByText("Garlands instead")).toBeVisible();
  await saved(page);
  expect(await visitorReads("/weddings")).not.toContain("Garlands");
  await press(page, "Update");
  await expect(page.getByText("Live page updated")).toBeVisible();
  expect(await visitorReads("/weddings")).toContain("Garlands instead");

  await visit(page, settings);
  await fill(page, { Address: "events/Hochzeit" });
  await save(page, "Page settings saved");
  const moved = await asVisitor("/weddings");
  expect([moved.status(), moved.headers().location]).toEqual([301, "/events/hochzeit"]);

  await page
    .getByRole("list", { name: "Versions" })
    .getByRole("link", { name: /Published$/ })
    .last()
    .click();
  await expect(page.locator("del").first()).toContainText("Arches");
  await press(page, "Restore this version");
  await expect(canvas(page).getByText("Arches to order")).toBeVisible();
  expect(await visitorReads("/events/hochzeit")).toContain("Garlands instead");
  await press(page, "Update");
  await expect.poll(() => visitorReads("/events/hochzeit")).toContain("Arches to order");
});

test("undo takes back a reorder and a nested edit, and an unknown block survives", async ({ page, shop }) => {
  const unknown = { type: "countdown", props: { id: "clock", until: [2030] } };
  const columns = { type: "columns", props: { id: "columns", first: [text("inner", "Inner words")] } };
  const { id, url, content } = await shop.create("pages", {
    title: "Undo",
    published: true,
    content: [columns, { type: "quote", props: { id: "quote", quote: "Last words" } }, unknown],
  });
  await openAs(page, shop, "editor", url);
  await page.getByRole("link", { name: "Edit", exact: true }).click();
  await append(page, "Inner words", "!");
  await expect.poll(async () => JSON.stringify(await draftOf(shop, id))).toContain("Inner words!");
  await drag(page, block(page, "quote"), block(page, "columns"));
  await expect.poll(async () => (await draftOf(shop, id)).content[0].type).toBe("quote");
  expect((await draftOf(shop, id)).content).toContainEqual(unknown);

  const undo = page.getByRole("button", { name: "Undo" });
  while (await undo.isEnabled()) await undo.click();
  await expect.poll(() => draftOf(shop, id)).toEqual(content);
});

test("a failed save is shown and guarded, and a conflict keeps both texts", async ({ page, shop }) => {
  const { id } = await shop.create("pages", { title: "Shared", content: [text("text", "Start")] });
  await openAs(page, shop, "editor", `/admin/editor/${id}`);
  await page.route("**/draft", (route) => route.fulfill({ status: 500 }));
  await append(page, "Start", " mine");
  await expect(page.getByText("Your latest changes are not saved")).toBeVisible();
  expect(await page.evaluate('dispatchEvent(new Event("beforeunload", { cancelable: true }))')).toBe(false);

  await shop.admin("PATCH", `/admin/pages/${id}`, { content: [text("text", "Theirs")] });
  await page.unroute("**/draft");
  await expect(page.getByText("has changed this page in the meantime")).toBeVisible();
  await expect(canvas(page).getByText("Start mine")).toBeVisible();
  await press(page, "Continue with mine");
  await saved(page);
  expect(JSON.stringify(await draftOf(shop, id))).toContain("Start mine");
  expect(
    JSON.stringify(await shop.sql(`SELECT document FROM "PageVersion" WHERE "pageId" = $1`, [id])),
  ).toContain("Theirs");
});

test("menus and theme are edited, previewed and then live", async ({ page, fresh }) => {
  await fresh.start("--empty");
  const shop = await connect(fresh);
  await openAs(page, shop, "editor", "/admin/menus");
  await page.getByRole("button", { name: "Add a link" }).first().click();
  await field(page, "Label").nth(1).fill("Journal");
  await field(page, "Link of Journal").fill("/blog");
  const handles = page.getByTitle("Drag to move");
  await handles.nth(1).dragTo(handles.first());
  await save(page, "Menus saved");

  const { body: about } = await shop.admin("POST", "/admin/pages", { title: "About us" });
  await visit(page, `${shop.url}/admin/editor/${about.id}`);
  await press(page, "Publish");
  await press(page, "Add to menu");
  await expect(page.getByRole("button", { name: "Add to menu" })).toHaveCount(0);

  await visit(page, `${shop.url}/admin/theme`);
  await field(page, "Text").fill("#330066");
  await expect(page.frameLocator("iframe").getByRole("heading", { level: 1 })).toHaveCSS(
    "color",
    "rgb(51, 0, 102)",
  );
  await save(page, "Theme saved");
  await visit(page, shop.url);
  await expect(heading(page)).toHaveCSS("color", "rgb(51, 0, 102)");
  await expect(page.locator("header nav a")).toHaveText([
    "Journal",
    "All products",
    "About us",
    "Quick order",
  ]);
});
