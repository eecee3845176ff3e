import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { signInWithPassword } from "@/modules/office/accounts/sign-in";
import { liveDocument } from "@/modules/website/pages/present";
import { validateDocument } from "@/modules/website/documents/validate";
import { invoicePdf } from "@/modules/selling/invoices/pdf";
import { listPublicProducts } from "@/modules/storefront/listing/public-products";
import { getOrder } from "@/modules/selling/orders/read";
import { webhooks } from "@/modules/office/webhooks/webhooks";
import { callRoute } from "@/testing/addons";
import { guest, shopper, staff } from "@/testing/shop";
import { expectStockToAddUp } from "@/testing/stock";
import { moveToEmptyDatabase, openStoredShop, storedShopFile } from "@/testing/stored-shop";
import { db, sidePool } from "../db/client";
import { appliedMigrations, knownMigrations, migrate } from "../db/migrate";
import { decimal, sum } from "../numbers/decimal";
import { sha256 } from "../access/secrets";
import { getFile } from "../storage/storage";
import { restoreBackup } from "./restore";
import { backUpBefore } from "./write";

// A backup of the demo, with small pictures and both optional add-ons in use. Never replace it: every later version
// must open it. When a version stores something new, put a further backup beside it.
const FILE = storedShopFile("0.1.0.backup");
const lines = gunzipSync(readFileSync(FILE))
  .toString()
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

beforeAll(() => openStoredShop(FILE, "stored_shop"));

test("it is migrated, with every row and every file", async () => {
  const client = await sidePool().connect();
  expect(await appliedMigrations(client).finally(() => client.release())).toEqual(await knownMigrations());
  const stored = new Map<string, number>();
  for (const { table, rows } of lines) if (table) stored.set(table, (stored.get(table) ?? 0) + rows.length);
  expect(stored.size).toBeGreaterThan(35);
  for (const [table, count] of stored)
    expect((await sidePool().query(`SELECT FROM ${table}`)).rowCount, table).toBeGreaterThanOrEqual(count);
  for (const { checksum } of await db().media.findMany())
    expect(sha256((await getFile("files", checksum))!)).toBe(checksum);
});

test("its orders, invoices and pages read as they were stored", async () => {
  const orders = await Promise.all((await db().order.findMany()).map(({ id }) => getOrder(staff, id)));
  const add = (field: "total" | "refunded") => sum(orders.map((order) => decimal(order[field]))).toFixed(2);
  expect([orders.length, add("total"), add("refunded")]).toEqual([26, "4671.60", "5.00"]);
  for (const kind of ["invoice", "creditNote"] as const)
    expect(
      (await invoicePdf(await db().invoice.findFirstOrThrow({ where: { kind } }))).toString("latin1", 0, 4),
    ).toBe("%PDF");
  const visit = await guest();
  const pages = await db().page.findMany({ where: { published: true } });
  for (const page of pages)
    expect(validateDocument(liveDocument(visit, page)).content, page.title).toHaveLength(
      (page.live as { content: [] }).content.length,
    );
  expect(JSON.stringify(pages.map((page) => liveDocument(visit, page)))).toContain("Market-fresh flowers");
});

test("its stock has an opening count, of which its open orders hold their part", async () => {
  await expectStockToAddUp();
  const open = await db().orderLine.aggregate({
    where: { tookStock: true, order: { state: { in: ["pending", "confirmed"] } } },
    _sum: { quantity: true, shipped: true },
  });
  const held = await db().variant.aggregate({ _sum: { committed: true } });
  expect(Number(held._sum.committed)).toBeGreaterThan(0);
  expect(Number(held._sum.committed)).toBe(Number(open._sum.quantity) - Number(open._sum.shipped));
});

test("its passwords, secrets and credits still work, and it takes the next order", async () => {
  expect(await signInWithPassword({ email: "nora@example.com", password: "correct horse" })).toEqual(
    expect.any(String),
  );
  expect(await webhooks.get(staff, 1)).toMatchObject({ secret: expect.stringMatching(/^whsec_.{20}/) });
  const [{ token }] = (await sidePool().query("SELECT token FROM addon_credits.account")).rows;
  const balance = await callRoute(
    "POST",
    "/iap/1/balance",
    JSON.stringify({ params: { service_name: "labels", account_token: token } }),
  );
  expect((await balance.json()).result).toBe(3.5);
  const [rose] = (await listPublicProducts(await guest(), { q: "naomi" })).items;
  const cart = await shopper();
  await cart.add(rose!.variants[0]!.id, 20);
  expect(await cart.checkOut()).toMatchObject({ number: "S00027" });
});

test("an older shop is backed up before it is migrated, and that backup restores", async () => {
  const released = (await knownMigrations()).slice(0, 4);
  const first = (await knownMigrations())[4];
  await moveToEmptyDatabase("older_shop");
  await migrate({ only: released });
  await sidePool().query(
    `INSERT INTO "Product" (name, "listPrice", "lowestPrice") VALUES ('Old rose', 1.5, 1.5)`,
  );
  await migrate({ beforeUpgrade: backUpBefore });
  await moveToEmptyDatabase("older_shop_again");
  await restoreBackup(path.join(process.env.CASELOT_DATA_DIR!, "backups", `before-${first}.backup`));
  expect(await db().product.findMany()).toMatchObject([{ name: "Old rose", needsDelivery: true }]);
});

test("a database from a newer version is refused", async () => {
  await sidePool().query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '99990101000000_later')`,
  );
  await expect(migrate()).rejects.toThrow("belongs to a newer Caselot");
});
