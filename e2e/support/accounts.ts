import { expect, type APIRequestContext, type Page } from "@playwright/test";
import { PASSWORD, visit, type Shop } from "./fixtures";
import { press } from "./storefront";

export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

export async function fill(page: Page, entries: Record<string, string>) {
  for (const [label, value] of Object.entries(entries)) await field(page, label).fill(value);
}

export async function signIn(page: Page, email: string, password = PASSWORD) {
  await fill(page, { Email: email, Password: password });
  await press(page, "Sign in");
}

/** Signs a browser context in without its form, through next-auth's own route. */
export async function startSession(request: APIRequestContext, origin: string, email: string) {
  const { csrfToken } = await (await request.get(`${origin}/api/auth/csrf`)).json();
  return request.post(`${origin}/api/auth/callback/credentials`, {
    form: { csrfToken, email, password: PASSWORD },
    maxRedirects: 0,
  });
}

export async function openAs(page: Page, shop: Shop, role: string, path: string) {
  const email = await shop.user(role);
  await startSession(page.request, shop.url, email);
  await visit(page, shop.url + path);
  return email;
}

export async function mailedLink(shop: Shop, recipient: string) {
  const find = async () =>
    (
      await shop.sql(`SELECT text FROM "Mail" WHERE recipient = $1 AND "isSecret" ORDER BY id DESC`, [
        recipient,
      ])
    )[0]?.text;
  await expect.poll(find).toBeTruthy();
  return /http\S+/.exec(await find())![0];
}

export async function save(page: Page, news: string) {
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByText(news, { exact: true })).toBeVisible();
}

export async function pick(page: Page, label: string, search: string) {
  await page.getByRole("combobox", { name: label, exact: true }).click();
  await page.getByPlaceholder("Search", { exact: true }).last().fill(search);
  await page.locator("[cmdk-item]").filter({ hasText: search }).first().click();
}

export async function confirm(page: Page, name: string) {
  await page.getByRole("button", { name, exact: true }).click();
  await page.getByRole("alertdialog").getByRole("button", { name, exact: true }).click();
}
