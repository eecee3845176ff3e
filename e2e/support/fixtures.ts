import { randomUUID } from "node:crypto";
import AxeBuilder from "@axe-core/playwright";
import pg from "pg";
import { test as base, expect, type Page } from "@playwright/test";
import { hashPassword } from "../../modules/office/accounts/passwords";
import { sha256 } from "../../platform/access/secrets";
import { install, type Installation } from "./installation";

export { expect };

export const PASSWORD = "correct horse";

export const buyer = {
  email: "ada@example.com",
  address: { name: "Ada Florist", street: "1 Main St", city: "Salem", postcode: "97301", country: "US" },
  paymentProvider: "transfer",
};

export function apiClient(origin: string, key?: string) {
  return async (method: string, path: string, body?: unknown, headers: Record<string, string> = {}) => {
    const response = await fetch(`${origin}/api/v1${path}`, {
      method,
      headers: {
        "content-type": "application/json",
        ...(key && { authorization: `Bearer ${key}` }),
        ...headers,
      },
      body: typeof body === "string" || body === undefined ? body : JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  };
}

const passwordHash = hashPassword(PASSWORD);

/** Users and keys go straight into the database, which saves starting the command for each. */
export async function connect(installation: Installation) {
  const sql = async (text: string, values: unknown[] = []) => {
    const client = new pg.Client(installation.postgres()!.url);
    await client.connect();
    return (await client.query(text, values).finally(() => client.end())).rows;
  };
  const keyFor = async (role: string) => {
    const key = randomUUID();
    await sql(`INSERT INTO "ApiKey" (name, role, hint, hash) VALUES ('Tests', $1, '', $2)`, [
      role,
      sha256(key),
    ]);
    return key;
  };
  const admin = apiClient(installation.url, await keyFor("admin"));
  const create = async (collection: string, fields: object) => {
    const { status, body } = await admin("POST", `/admin/${collection}`, fields);
    expect(status, JSON.stringify(body)).toBe(201);
    return body;
  };
  const api = apiClient(installation.url);
  return {
    ...installation,
    api,
    admin,
    create,
    async product(fields: object = {}) {
      const record = await create("products", {
        name: "Test rose",
        listPrice: "10",
        published: true,
        ...fields,
      });
      return { ...record, variantId: record.variants[0].id };
    },
    sql,
    keyFor,
    /** Gives the new user's address. */
    async user(role: string, email = `${role}-${randomUUID().slice(0, 8)}@example.com`) {
      if (role === "customer") await admin("POST", "/admin/customers", { email });
      await sql(
        `INSERT INTO "User" (email, name, role, "passwordHash", "customerId") VALUES ($1, $2, $3, $4, (SELECT id FROM "Customer" WHERE email = $1))`,
        [email, role, role, await passwordHash],
      );
      return email;
    },
    urlOf: async (name: string) =>
      (await api("GET", `/products?q=${encodeURIComponent(name)}`)).body.items[0].url,
  };
}

export type Shop = Awaited<ReturnType<typeof connect>>;

export async function demoShop(
  { playwright: _ }: { playwright: unknown },
  use: (shop: Shop) => Promise<void>,
) {
  const installation = await install();
  await installation.start();
  await use(await connect(installation));
  await installation.remove();
}

/** `shop` is the demo on the production build, one for each worker. `fresh` has never been started. */
export const test = base.extend<{ fresh: Installation }, { shop: Shop }>({
  shop: [demoShop, { scope: "worker", timeout: 180_000 }],
  fresh: async ({ playwright: _ }, use) => {
    const installation = await install();
    await use(installation);
    await installation.remove();
  },
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (message.text().includes("MISSING_MESSAGE")) errors.push(message.text());
    });
    page.on("request", (request) => {
      if (/^https?:\/\/(?!localhost|127\.0\.0\.1)/.test(request.url()))
        errors.push(`It asked another server for ${request.url()}`);
    });
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const demoTest = test.extend({ baseURL: ({ shop }, use) => use(shop.url) });

/** Opens a page and waits until its scripts, if they run at all, have taken over. */
export async function visit(page: Page, url: string) {
  await page.goto(url, { waitUntil: "networkidle" });
}

/** Puck makes each block on its canvas a button, around the block's own links. Public pages are checked instead. */
const PUCK_CANVAS = "#preview-frame, [class*=_Loader_]";

export async function expectAccessible(page: Page, { except = PUCK_CANVAS } = {}) {
  // Without these two, axe opens a second tab and describes every element that passed.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .exclude(PUCK_CANVAS)
    .exclude(except)
    .analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(
    serious.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes.map(({ html }) => html).join(" ")}`),
  ).toEqual([]);
}

export async function expectNoSidewaysScroll(page: Page) {
  expect(await page.evaluate("document.documentElement.scrollWidth"), page.url()).toBeLessThanOrEqual(
    page.viewportSize()!.width,
  );
}
