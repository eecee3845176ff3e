import sharp from "sharp";
import { expect, test } from "vitest";
import { EXPORTED_LISTS } from "@/modules/transfer/exports/names";
import { db } from "@/platform/db/client";
import { PASSWORD } from "@/testing/accounts";
import { workOffJobs } from "@/testing/addons";
import { formWith, keyFor, startApi } from "@/testing/api";
import { buyer } from "@/testing/shop";
import type { Operation } from "./operation";
import { findOperation, OPERATIONS } from "./operations";

const { call, admin } = await startApi();
const picture = await sharp({ create: { width: 4, height: 3, channels: 3, background: "red" } })
  .png()
  .toBuffer();
const SECRET = "a secret of the shop";
const ids: Record<string, number> = {};
let token: string;

/** Calls as an admin, and holds the answer against what the document promises. */
async function checked(route: string, sent?: unknown) {
  const isPublic = !route.includes(" /admin/");
  const answer = await (isPublic ? call(route, sent) : admin(route.replace("/admin", ""), sent));
  const [method, address] = route.split(/[ ?]/);
  const { operation } = findOperation(method!, address!)!;
  expect.soft(answer.status, `${route} ${answer.text}`).toBeLessThan(500);
  expect.soft(answer.text, route).not.toMatch(/"(\w*Hash|hash|totp\w*)":"|\$argon|scrypt/);
  for (const secret of [PASSWORD, SECRET]) expect.soft(answer.text, route).not.toContain(secret);
  if (!/admin\/(webhooks|apiKeys$)/.test(route))
    expect.soft(answer.text, route).not.toMatch(/whsec_|caselot_.{20}"/);
  if (answer.status < 300 && typeof operation.answer !== "string") {
    expect.soft(answer.body?.constructor, route).toBe(Object);
    expect.soft(operation.answer?.safeParse(answer.body).error?.issues, route).toBeUndefined();
  }
  return answer;
}

async function succeed(route: string, sent?: unknown) {
  const { status, body, text } = await checked(route, sent);
  expect.soft(status, `${route} ${text}`).toBeLessThan(300);
  return body;
}

const make = async (name: string, sent: unknown) =>
  (ids[name] = (await succeed(`POST /admin/${name}`, sent)).id);

test("a shop is set up through the API alone", async () => {
  await make("media", formWith(picture, "rose.png", { alt: "A rose" }));
  await make("categories", { name: "Flowers" });
  await make("properties", { name: "Scent", categoryId: ids.categories });
  await make("taxes", { name: "VAT", kind: "percent", amount: 20, included: false });
  await make("taxRegions", { name: "Home" });
  await make("products", {
    name: "Rose",
    listPrice: 10,
    published: true,
    categoryId: ids.categories,
    taxIds: [ids.taxes],
    imageIds: [ids.media],
    variants: [{ sku: "007", stock: 50 }],
  });
  await make("stockMovements", { sku: "007", change: 5, reason: "Delivery" });
  await make("pricelists", { name: "Trade", rules: [{ compute: "fixed", fixedPrice: 8 }] });
  await make("currencies", { code: "EUR", rate: "0.9" });
  await make("promotions", { name: "Spring", code: "SPRING", amount: 10 });
  await make("deliveryMethods", { name: "Post" });
  await make("companies", { name: "Bloom" });
  await make("customers", { email: buyer.email, name: "Ada" });
  await make("pages", { title: "About", path: "/about-us", published: true });
  await make("redirects", { from: "/old", to: "/about-us", status: 301 });
  await make("users", { email: "eve@example.com", role: "editor", password: PASSWORD });
  await make("apiKeys", { name: "Spare" });
  await make("webhooks", { url: "https://hooks.invalid/shop", active: false });
  await make("mailAliases", { name: "sales" });
  await make("automationRules", { name: "Tell", actions: [{ type: "mail", template: "alert", to: "shop" }] });
  await make("imports", formWith("Handle,Title,Variant Price\ntulip,Tulip,3", "products.csv"));
  const lines = [{ variantId: 1, quantity: 2 }];
  await make("orders", { ...buyer, lines, notify: true });
  await succeed("POST /admin/orders/preview", { lines });
  await succeed("POST /admin/prices/explain", { ...lines[0], pricelistId: ids.pricelists });
  await succeed("PATCH /admin/orders/1", { paid: true });
  await succeed("POST /admin/orders/1/shipments");
  await succeed("POST /admin/threads/order/1/messages", { kind: "answer", text: "On its way" });
  await succeed("POST /admin/threads/order/1/activities", { summary: "Call", dueOn: "2030-01-01" });
  await succeed(`POST /admin/automationRules/${ids.automationRules}/try`, { recordId: 1 });
  for (const to of ["sales", "nobody"])
    await succeed(
      "POST /admin/mail",
      `From: ${buyer.email}\nTo: ${to}@shop.example\nSubject: ${to}\n\nHello`,
    );
  await succeed("PATCH /admin/settings/mail", { secret: SECRET });
  await succeed("PATCH /admin/settings/single-sign-on", { secret: SECRET });
  await succeed("POST /admin/users/1/password-link");
  ({ token } = await succeed("POST /carts"));
  await succeed(`POST /carts/${token}/lines`, lines[0]);
  await workOffJobs();
});

function routeOf({ method, path }: Operation, given?: string) {
  const usual = {
    token,
    language: "de",
    kind: "product",
    code: "transfer",
    name: "odoo-rpc",
    list: "products",
    model: "product",
  };
  const id = ids[path.split("/")[2]!] ?? 1;
  return `${method} ${path.replace(/:(\w+)/g, (_, name: keyof typeof usual) => given ?? usual[name] ?? id)}`;
}

const LISTS = OPERATIONS.filter(({ query }) => query?.shape.updatedSince);

test("every filter runs, and takes any text as text", async () => {
  for (const { path, query } of LISTS) {
    const { total } = await succeed(`GET ${path}`);
    const names = Object.keys(query!.shape).filter((name) => name !== "updatedSince");
    await succeed(`GET ${path}?${names.map((name) => `${name}=1`).join("&")}`);
    const texts = names.filter((name) => query!.shape[name].safeParse("o'").success);
    await succeed(`GET ${path}?${texts.map((name) => `${name}=o'%5C%25%00`).join("&")}`);
    // The first site and currency and the ready-made rules come with the shop, and have no history.
    if (!/sites|currencies|automationRules/.test(path))
      expect.soft((await succeed(`GET ${path}?updatedSince=2020-01-01`)).total, path).toBe(total);
    expect.soft((await succeed(`GET ${path}?updatedSince=2999-01-01`)).items, path).toEqual([]);
  }
});

test("a record can be sent back as it came", async () => {
  for (const name of Object.keys(ids)) {
    const address = `/admin/${name}/${ids[name]}`;
    if (!["orders", "users"].includes(name) && findOperation("PATCH", address))
      await succeed(`PATCH ${address}`, await succeed(`GET ${address}`));
  }
});

test("every list exports", async () => {
  for (const list of EXPORTED_LISTS) await succeed(`GET /admin/exports/${list}`);
  const { text, headers } = await admin("GET /exports/products?q=rose");
  expect(text).toContain("007");
  expect(headers.get("content-disposition")).toMatch(/^attachment; filename=".*\.csv"$/);
  expect((await admin("GET /exports/products?format=xlsx")).text).toMatch(/^PK/);
});

test("an upload is previewed, imported and undone", async () => {
  const address = `/admin/imports/${ids.imports}`;
  expect(await succeed(`GET ${address}`)).toMatchObject({ state: "previewed", report: { created: 1 } });
  for (const [step, count] of [
    ["start", 1],
    ["undo", 0],
  ] as const) {
    await succeed(`POST ${address}/${step}`);
    await workOffJobs();
    expect(await db().product.count({ where: { handle: "tulip" } })).toBe(count);
  }
});

test("no call under /admin is open to a stranger, a customer, or a role without the right", async () => {
  const customer = await keyFor("customer");
  const editor = await keyFor("editor");
  for (const operation of OPERATIONS.filter(({ access }) => access !== "public")) {
    const route = routeOf(operation);
    const key = ["content", "enquiries", "staff"].includes(operation.access) ? customer : editor;
    expect((await call(route, undefined, { authorization: `Bearer ${key}` })).status, route).toBe(403);
  }
  expect((await call("GET /admin/orders")).status).toBe(401);
  for (const route of ["exports/customers", "history/order/1", "imports/1"])
    expect(
      (await call(`GET /admin/${route}`, undefined, { authorization: `Bearer ${editor}` })).status,
      route,
    ).toBeGreaterThan(402);
});

test("every operation answers for a record that is missing", async () => {
  for (const operation of OPERATIONS.filter(({ path }) => path.includes(":"))) {
    const route = routeOf(operation, "99999");
    expect.soft([404, 422], route).toContain((await checked(route)).status);
  }
});

test("every operation answers to empty input", async () => {
  const isDelete = ({ method }: Operation) => method === "DELETE";
  for (const operation of [...OPERATIONS.filter((one) => !isDelete(one)), ...OPERATIONS.filter(isDelete)])
    await checked(routeOf(operation), operation.uploadBytes ? formWith("", "empty.csv") : undefined);
});
