import { setTimeout as sleep } from "node:timers/promises";
import { type APIRequestContext, request as requests } from "@playwright/test";
import fc from "fast-check";
import { startSession } from "./support/accounts";
import { connect, expect, test } from "./support/fixtures";
import { install } from "./support/installation";

const STEPS = 260;
const SEED = Number(process.env.CASELOT_TEST_SEED ?? 20261220);

/** What a reader meets: the words, the labels, and the limits of the fields. */
const shown = (html: string) =>
  html
    .replace(/<script(?! type="application\/ld\+json").*?<\/script>/gs, "")
    .replace(/<head>.*?<\/head>/s, "")
    .replace(
      /<[^>]*>/g,
      (tag) => ` ${tag.match(/ (aria-label|href|min|max|step)="[^"]*"/g)?.join("") ?? ""} `,
    )
    .replace(/\s+/g, " ");

test("whoever asks, and whatever was written, a cached page shows what their own render would", async ({
  fresh,
}) => {
  test.slow();
  const settings = { CASELOT_SECRET: "s".repeat(32) };
  await fresh.startJobs(settings);
  const nodes = [0, 1].map(() => install({ ...settings, DATABASE_URL: fresh.postgres()!.url }));
  const [a, b] = await Promise.all(nodes);
  await Promise.all([a!.start("--empty", "--no-jobs"), b!.start("--empty", "--no-jobs")]);
  const shop = await connect({ ...fresh, url: a!.url });
  const patch = async (path: string, fields: object) => {
    const { status, body } = await shop.admin("PATCH", `/admin/${path}`, fields);
    expect(status, JSON.stringify(body)).toBe(200);
  };
  /** A write in SQL does not wait for the nodes to hear of it, as one through the shop does. */
  const bySql = async (text: string, values: unknown[]) =>
    void (await shop.sql(text, values), await sleep(10));

  const tax = await shop.create("taxes", { name: "VAT", kind: "percent", amount: 20, included: true });
  const { id: categoryId } = await shop.create("categories", { name: "Goods" });
  const products = [];
  for (const name of ["Anvil", "Bucket", "Crate"])
    products.push(
      await shop.product({ name, categoryId, taxIds: [tax.id], listPrice: 100, variants: [{ stock: 3000 }] }),
    );
  const lists = [];
  for (const percent of [11, 23]) {
    const rules = [
      { compute: "percentage", percent },
      { compute: "percentage", percent: percent + 30, minQuantity: 100 },
    ];
    lists.push(await shop.create("pricelists", { name: `List ${percent}`, rules }));
  }
  const company = await shop.create("companies", { name: "Firm", pricelistId: lists[0].id });
  const secret = await shop.create("pages", {
    title: "For a few",
    path: "/few",
    published: true,
    audience: "chosen",
    roles: ["sales"],
  });
  const visitors: { browser: APIRequestContext; email?: string; customerId?: number; userId?: number }[] = [];
  for (const name of ["ada", "bob", "cyd", undefined, undefined]) {
    const browser = await requests.newContext();
    const email = name && (await shop.user("customer", `${name}@example.com`));
    const [ids] = await shop.sql(`SELECT id AS "userId", "customerId" FROM "User" WHERE email = $1`, [email]);
    if (email) await startSession(browser, a!.url, email);
    visitors.push({ browser, email, ...ids });
  }
  const paths = ["/", "/shop", "/shop?stock=1", "/few", ...products.map(({ url }) => url)];

  type Turn = { visitor: (typeof visitors)[number]; product: (typeof products)[number]; pick: number };
  const oneOf = <Value>(values: Value[], pick: number) => values[pick % values.length]!;
  const ofCustomer = (write: (turn: Turn) => Promise<unknown>) => (turn: Turn) =>
    turn.visitor.email && write(turn);
  const writes = [
    ...[1, 0].map(
      (set_qty) =>
        ({ visitor, product }: Turn) =>
          visitor.browser.post(`${a!.url}/shop/cart/update_json`, {
            data: { params: { product_id: product.variantId, set_qty } },
          }),
    ),
    ({ product, pick }: Turn) =>
      patch(`variants/${product.variantId}`, { stock: oneOf([0, 1, 99, 100, 120, 2900, 3000], pick) }),
    ({ product, pick }: Turn) => patch(`products/${product.id}`, { listPrice: 100 + (pick % 50) }),
    ({ pick }: Turn) => patch(`companies/${company.id}`, { pricelistId: oneOf(lists, pick).id }),
    ofCustomer(({ visitor, pick }) =>
      patch(`customers/${visitor.customerId}`, { pricelistId: oneOf([...lists, null], pick)?.id ?? null }),
    ),
    ofCustomer(({ visitor, pick }) =>
      patch(`customers/${visitor.customerId}`, { taxExempt: pick % 2 === 0 }),
    ),
    ofCustomer(({ visitor, pick }) =>
      patch(`customers/${visitor.customerId}`, { companyId: pick % 2 ? company.id : null }),
    ),
    ofCustomer(({ visitor, pick }) => patch(`users/${visitor.userId}`, { disabled: pick % 3 === 0 })),
    ofCustomer(({ visitor }) => patch(`pages/${secret.id}`, { customerIds: [visitor.customerId] })),
    ofCustomer(({ visitor }) => startSession(visitor.browser, a!.url, visitor.email!)),
    ofCustomer(({ visitor }) => bySql(`DELETE FROM "Session" WHERE "userId" = $1`, [visitor.userId])),
    ofCustomer(({ visitor, product }) =>
      bySql(
        `WITH list AS (INSERT INTO "SavedList" ("customerId", name) VALUES ($1, '') ON CONFLICT ("customerId", name) DO UPDATE SET name = '' RETURNING id)
         INSERT INTO "SavedLine" ("listId", "variantId") SELECT id, $2 FROM list ON CONFLICT DO NOTHING`,
        [visitor.customerId, product.variantId],
      ),
    ),
    ofCustomer(async ({ visitor, product }) => {
      const order = { email: visitor.email, lines: [{ variantId: product.variantId, quantity: 1 }] };
      const { body } = await shop.admin("POST", "/admin/orders", order);
      if (body.id) await shop.admin("POST", `/admin/orders/${body.id}/payments`, { amount: body.total });
    }),
  ];

  let buyersHits = 0;
  async function compare({ browser, email }: Turn["visitor"], url: string, step: number) {
    const cached = await browser.get(url, { maxRedirects: 0 });
    const cookies = (await browser.storageState()).cookies.map(({ name, value }) => `${name}=${value}`);
    // The cache passes on any request with a cookie that is longer than the shop would write.
    const tooLong = `caselot_picked_${mark}=${"x".repeat(1001)}`;
    const own = await browser.get(url, {
      maxRedirects: 0,
      headers: { cookie: [...cookies, tooLong].join("; ") },
    });
    expect(own.headers()["x-cache"]).toBeUndefined();
    const text = await cached.text();
    expect([cached.status(), shown(text)], `step ${step}: ${email} at ${url}`).toEqual([
      own.status(),
      shown(await own.text()),
    ]);
    expect(text).not.toMatch(/(ada|bob|cyd)@example|[\ufdd0\ufdd1]/);
    if (email && cached.headers()["x-cache"] === "hit") buyersHits++;
  }
  const mark = (await visitors[0]!.browser.storageState()).cookies.flatMap(
    ({ name }) => /^caselot_session_(\w+)$/.exec(name)?.[1] ?? [],
  );

  try {
    const turns = fc.sample(fc.array(fc.noBias(fc.nat(9999)), { minLength: 6, maxLength: 6 }), {
      seed: SEED,
      numRuns: STEPS,
    });
    for (const [step, [who, what, which, pick, where, how]] of turns.entries()) {
      const visitor = oneOf(visitors, who!);
      const product = oneOf(products, which!);
      const url = oneOf([a!, b!], where!).url + oneOf(paths, what!);
      await compare(visitor, url, step);
      if (how! % 3 > 0) continue;
      await oneOf(writes, Math.floor(how! / 3))({ visitor, product, pick: pick! });
      // The page that they have just seen, and the one that the write was about.
      for (const again of [url, b!.url + product.url]) await compare(visitor, again, step);
    }
    expect(buyersHits).toBeGreaterThan(STEPS / 10);
  } finally {
    await Promise.all([a!.remove(), b!.remove(), ...visitors.map(({ browser }) => browser.dispose())]);
  }
});
