import type { Browser, Page } from "@playwright/test";
import { charge } from "../addons/credits/charge";
import { confirm, field, fill, save, startSession } from "./support/accounts";
import {
  connect,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  test,
  type Shop,
  visit,
} from "./support/fixtures";
import { install, type Installation } from "./support/installation";
import { addToCart, checkOut, press } from "./support/storefront";

test.describe.configure({ mode: "serial" });

const DISCUSS = "/admin/apps/discuss/channels";
let installation: Installation;
let shop: Shop;

test.beforeAll(async () => {
  installation = await install();
  // Two workers, so that a message has to cross from one process to another.
  await installation.start("--empty", "--workers", "2");
  shop = await connect(installation);
});

test.afterAll(() => installation.remove());

async function browserOf(browser: Browser, role: string, name: string) {
  const page = await (await browser.newContext({ baseURL: shop.url })).newPage();
  const email = await shop.user(role);
  await shop.sql(`UPDATE "User" SET name = $1 WHERE email = $2`, [name, email]);
  await startSession(page.request, shop.url, email);
  return page;
}

/** The live stream keeps the network busy, so this waits for the stream instead. */
const openLive = (page: Page, path: string) =>
  Promise.all([page.waitForResponse(/discuss\/news/), page.goto(path)]);

async function write(page: Page, label: string, text: string) {
  await page.getByRole("textbox", { name: label, exact: true }).fill(text);
  await press(page, "Send");
  await expect(page.getByRole("log")).toContainText(text);
}

test("neither shows until it is installed", async ({ request }) => {
  expect(await (await request.get(shop.url)).text()).not.toContain("Chat with us");
  for (const path of ["/iap/1/balance", "/api/discuss/chat"])
    expect((await request.post(shop.url + path, { data: {} })).status()).toBe(404);
  for (const name of ["credits", "discuss"])
    expect((await shop.run(["addon", "install", name])).code).toBe(0);
  expect(await (await request.get(shop.url)).text()).toContain("Chat with us");
});

test("a customer buys a pack, and a service spends it", async ({ browser }) => {
  const admin = await browserOf(browser, "admin", "Nora");
  const buyer = await browserOf(browser, "customer", "Ada");
  await visit(admin, "/admin/apps/credits/services?edit=service");
  await fill(admin, {
    Name: "Parcel labels",
    "Technical name": "labels",
    "Privacy policy’s address": "https://example.com/privacy",
    "Trial credits": "5",
  });
  await field(admin, "Status").selectOption("Live");
  await save(admin, "Saved");
  const key = (await admin.getByTestId("secret").textContent())!;
  await visit(admin, "/admin/apps/credits/services?service=1&edit=pack");
  await fill(admin, { "Product name": "100 labels", Price: "8" });
  await save(admin, "Saved");

  await visit(buyer, "/my/credits");
  await press(buyer, "Start with 5 free credits");
  const terms = {
    endpoint: shop.url,
    key,
    accountToken: (await buyer.getByTestId("token").textContent())!,
    credit: 30,
    description: "Pallet",
  };
  await expect(charge(terms, async () => "label")).rejects.toMatchObject({
    name: "InsufficientCreditError",
    url: `${shop.url}/my/credits`,
  });
  await addToCart(buyer, (await buyer.getByRole("link", { name: "Buy 100 credits" }).getAttribute("href"))!);
  await expect(buyer.getByText("Each adds 100 credits for Parcel labels")).toBeVisible();
  await checkOut(buyer, "$8.00");
  await visit(admin, "/admin/orders/1");
  await confirm(admin, "Mark as paid");
  await expect.poll(() => shop.sql("SELECT FROM addon_credits.entry")).toHaveLength(2);

  await expect(charge(terms, () => Promise.reject(new Error("Out of paper")))).rejects.toThrow(
    "Out of paper",
  );
  expect(await charge(terms, async (hold) => ((hold.credit = 12), "label"))).toBe("label");
  await buyer.setViewportSize({ width: 360, height: 800 });
  await visit(buyer, "/my/credits");
  await expect(buyer.getByTestId("available")).toHaveText("93");
  await expect(buyer.getByText("Used · Pallet")).toBeVisible();
  await expectAccessible(buyer);
  await expectNoSidewaysScroll(buyer);
  await Promise.all([admin.close(), buyer.close()]);
});

test("two colleagues chat in a private channel, catch up after a break, and a third is told nothing", async ({
  browser,
}) => {
  const ann = await browserOf(browser, "sales", "Ann");
  const bob = await browserOf(browser, "editor", "Bob");
  const boss = await browserOf(browser, "admin", "Cleo");
  await openLive(bob, DISCUSS);
  await openLive(boss, DISCUSS);
  let signals = 0;
  boss.on("request", (request) => void (signals += Number(request.url().includes("discuss/news"))));
  await openLive(ann, `${DISCUSS}?edit=new`);
  await fill(ann, { Name: "jubilee" });
  await field(ann, "Who can read it").selectOption("Those invited");
  await field(ann, "Members").selectOption("Bob");
  await save(ann, "Saved");
  await field(ann, "Attach files").setInputFiles({
    name: "guests.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("Cleo"),
  });
  await write(ann, "Message", "@Bob a surprise for Cleo");
  await bob.getByRole("link", { name: "jubilee 1" }).click();
  await write(bob, "Message", "Count me in");
  await expect(ann.getByRole("log")).toContainText("Count me in");

  await bob.route("**/api/discuss/**", (route) => route.abort());
  await write(ann, "Message", "Friday");
  await expect(bob.getByText("The connection is lost")).toBeVisible();
  await write(ann, "Message", "At five");
  await bob.unrouteAll();
  await expect(bob.getByRole("log")).toContainText(/Count me in.*FridayAt five$/);
  await expectAccessible(bob);

  expect(signals).toBe(0);
  const id = new URL(ann.url()).searchParams.get("channel");
  const file = (await bob.getByRole("link", { name: "guests.txt" }).getAttribute("href"))!;
  for (const path of [
    `${DISCUSS}?channel=${id}`,
    `${DISCUSS}?q=surprise`,
    `/api/discuss/news?channel=${id}`,
    "/admin/inbox",
    file,
  ]) {
    const texts = await Promise.all([boss, bob].map(async (page) => (await page.request.get(path)).text()));
    expect(texts[0], path).not.toMatch(/a surprise|Count me in|jubilee|^Cleo$/);
    expect(texts[1], path).toMatch(/a surprise|^Cleo$/);
  }
  for (const path of ["live", "chat/live", `news?channel=${id}`])
    expect((await fetch(`${shop.url}/api/discuss/${path}`)).ok).toBe(false);
  await Promise.all([ann, bob, boss].map((page) => page.close()));
});

test("a visitor is handed from the bot to a person", async ({ browser, page }) => {
  const dana = await browserOf(browser, "sales", "Dana");
  await openLive(dana, DISCUSS);
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => void (response.url().endsWith(".js") && scripts.push(response.text())));
  await page.setViewportSize({ width: 360, height: 800 });
  await visit(page, shop.url);
  expect((await Promise.all(scripts)).join()).not.toContain("EventSource");
  await press(page, "Chat with us");
  await press(page, "Something else");
  await write(page, "Your message", "Do you deliver on <b>Sundays</b>?");
  await expect(page.getByText("Waiting for someone to join")).toBeVisible();
  await dana.getByRole("link", { name: /Visitor.*Waiting/ }).click();
  await expect(dana.getByRole("log")).toContainText("<b>Sundays</b>");
  await write(dana, "Message", "Until noon");
  await expect(page.getByRole("log")).toContainText("DanaUntil noon");
  await expectAccessible(page);
  await page.goto(`${shop.url}/shop`);
  await write(page, "Your message", "Thanks");
  await expect(dana.getByRole("log")).toContainText("Thanks");
  await press(dana, "End the chat");
  await expect(page.getByRole("button", { name: "Start a new chat" })).toBeVisible();
});
