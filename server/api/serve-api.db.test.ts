import { expect, onTestFinished, test, vi } from "vitest";
import { config } from "@/platform/runtime/config";
import { db } from "@/platform/db/client";
import { apiSettings } from "@/platform/http/api-settings";
import { formWith, keyFor, startApi } from "@/testing/api";
import { buyer, product, staff } from "@/testing/shop";

const { call, admin } = await startApi();
const idsAt = async (address: string) =>
  (await admin(`GET ${address}`)).body.items.map(({ id }: { id: number }) => id);

test("filters narrow a list, and cursors walk what is left", async () => {
  const ids = [];
  for (const index of [0, 1, 2, 3, 4])
    ids.push(
      (
        await product({
          name: `Aster 10% o'k ${index}`,
          published: index % 2 === 0,
          variants: [{ sku: `A-${index}` }],
        })
      ).id,
    );
  const first = (await admin("GET /products?q=aster&published=true&limit=2")).body;
  expect(first).toMatchObject({ total: 3, items: [{ id: ids[0] }, { id: ids[2] }] });
  const rest = await admin(`GET /products?q=aster&published=true&limit=2&cursor=${first.nextCursor}`);
  expect(rest.body).toMatchObject({ total: 3, items: [{ id: ids[4] }], nextCursor: null });
  expect(await idsAt("/products?sku=A-1")).toEqual([ids[1]]);
  expect(await idsAt("/products?q=a-3")).toEqual([ids[3]]);
  expect(await idsAt("/products?q=10%25+o'k")).toEqual(ids);
  expect(await idsAt("/products?q=ast_r")).toEqual([]);
  expect((await admin("GET /products?published=perhaps")).body.error.field).toBe("published");
});

test("updatedSince finds an edit, and a sale that moved stock", async () => {
  const sold = await product({ variants: [{ stock: 5 }] });
  const edited = await product();
  await product();
  await new Promise((resolve) => setTimeout(resolve, 5));
  const since = new Date().toISOString().replace("Z", "+00:00");
  await admin("POST /orders", { email: buyer.email, lines: [{ variantId: sold.variantId, quantity: 1 }] });
  await admin(`PATCH /products/${edited.id}`, { name: "Peony" });
  expect(await idsAt(`/products?updatedSince=${since}`)).toEqual([sold.id, edited.id]);
});

test("an unchanged answer is a 304", async () => {
  const { id } = await product();
  const etag = (await call(`GET /products/${id}`)).headers.get("etag")!;
  const again = (tags: string) => call(`GET /products/${id}`, undefined, { "if-none-match": tags });
  expect(await again(`"other", W/${etag}`)).toMatchObject({ status: 304, text: "" });
  expect((await call(`HEAD /products/${id}`)).headers.get("etag")).toBe(etag);
  await admin(`PATCH /products/${id}`, { listPrice: 11 });
  expect((await again(etag)).status).toBe(200);
});

test("only the listed sites may read answers, errors among them", async () => {
  const origin = "https://front.example";
  const allowed = async (route: string, from = origin) =>
    (await call(route, undefined, { origin: from })).headers.get("access-control-allow-origin");
  expect(await allowed("GET /products")).toBeNull();
  await admin("PATCH /settings/api", { corsOrigins: [`${origin}/shop`] });
  for (const route of ["GET /products", "GET /admin/orders", "OPTIONS /admin/orders"])
    expect(await allowed(route)).toBe(origin);
  expect(await allowed("OPTIONS /carts", "https://other.example")).toBeNull();
  const { status, headers } = await call("OPTIONS /carts", undefined, { origin });
  expect([status, headers.get("access-control-allow-headers")]).toEqual([
    204,
    expect.stringContaining("Idempotency-Key"),
  ]);
  await admin("PATCH /settings/api", { corsOrigins: ["*"] });
  expect(await allowed("GET /products")).toBe("*");
});

test("each key and each address has its own limit, until the minute is over", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2031-01-01T00:00:45Z") });
  config().trustedProxies = 1;
  await apiSettings.update(staff, { keyedPerMinute: 2, publicPerMinute: 2 });
  onTestFinished(async () => {
    vi.useRealTimers();
    await apiSettings.update(staff, { keyedPerMinute: 0, publicPerMinute: 0 });
  });
  const callers: Record<string, string>[] = [
    { authorization: `Bearer ${await keyFor()}` },
    { authorization: `Bearer ${await keyFor()}` },
    { "x-forwarded-for": "203.0.113.1" },
    { "x-forwarded-for": "203.0.113.2" },
  ];
  for (const headers of callers) {
    const ask = () => call("GET /products?limit=1", undefined, headers);
    const answers = [await ask(), await ask(), await ask()];
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 429]);
    expect(answers[2]!.headers.get("retry-after")).toBe("15");
  }
  vi.setSystemTime(new Date("2031-01-01T00:01:00Z"));
  expect((await call("GET /products", undefined, callers[0])).status).toBe(200);
});

test("a POST with an Idempotency-Key has one effect", async () => {
  const send = (name: string) => admin("POST /categories", { name }, { "idempotency-key": "one" });
  expect((await send("")).status).toBe(422);
  const [first, second] = await Promise.all([send("Once"), send("Once")]);
  expect([second.status, second.body]).toEqual([201, first.body]);
  expect((await send("Other")).body.error.code).toBe("IDEMPOTENCY_KEY_REUSED");
  const upload = () => admin("POST /imports", formWith("Title\nRose", "a.csv"), { "idempotency-key": "one" });
  expect((await upload()).body.id).toBe((await upload()).body.id);
});

test("an answer that is kept for a retry does not leave its secret in the clear", async () => {
  const send = () =>
    admin("POST /webhooks", { url: "https://hooks.invalid", active: false }, { "idempotency-key": "hook" });
  const { secret } = (await send()).body;
  expect((await send()).body.secret).toBe(secret);
  expect(JSON.stringify(await db().idempotentCall.findMany())).not.toContain(secret);
});

test("bad requests get their own statuses", async () => {
  const codeOf = ({ status, body }: Awaited<ReturnType<typeof call>>) => `${status} ${body.error.code}`;
  expect(codeOf(await call("POST /carts", "{"))).toBe("400 BAD_JSON");
  expect(codeOf(await call("GET /nothing"))).toBe("404 NO_SUCH_ROUTE");
  expect(codeOf(await call("GET /products/99999999999"))).toBe("404 NOT_FOUND");
  expect(codeOf(await call("GET /products", undefined, { authorization: "Bearer old" }))).toBe(
    "401 UNAUTHENTICATED",
  );
  expect(codeOf(await call("POST /carts", " ".repeat(2 ** 20 + 1)))).toBe("413 TOO_BIG");
  expect(codeOf(await admin("POST /media", {}))).toBe("422 MULTIPART_EXPECTED");
  const { id, version } = await product();
  expect(codeOf(await admin(`PATCH /products/${id}`, { version: version + 1 }))).toBe("409 EDIT_CONFLICT");
});
