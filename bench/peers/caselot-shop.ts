import { readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { indexAllProducts } from "@/modules/storefront/listing/index-products";
import { storeImage } from "@/modules/base/media/store";
import { systemActor } from "@/platform/access/access";
import { connectDatabase, disconnectDatabase } from "@/platform/db/client";
import { run } from "@/scripts/lib/run.js";
import { root } from "@/scripts/lib/steps.js";
import { photoName, PHOTOS, shopifyExport } from "./catalogue";
import { FOLDER, query, type Served, startServer, type Workspace } from "./workspace";

export const CASELOT_PORT = 3951;
export const BUYER = { email: "buyer@example.com", password: "only for this run" };

const COMMAND = path.join(root, "bin/caselot.js");
const DATA = path.join(FOLDER, "caselot");

// This process stores the photos itself.
process.env.CASELOT_DATA_DIR = DATA;

const settings = (url: string): Record<string, string> => ({
  DATABASE_URL: url,
  PORT: String(CASELOT_PORT),
  CASELOT_DATA_DIR: DATA,
  CASELOT_URL: "",
});

/** Every tenth product has a tier of its own on the buyer's list, and all others get 10% off. */
async function addTrade(url: string, products: number): Promise<void> {
  await query(
    url,
    `WITH list AS (INSERT INTO "Pricelist" (name, "currencyCode", countries) VALUES ('Trade', 'USD', '{}') RETURNING id),
     buyer AS (UPDATE "Customer" SET "pricelistId" = (SELECT id FROM list))
     INSERT INTO "PriceRule" ("pricelistId", "appliesTo", "productId", "minQuantity", "maxQuantity", compute, base, "fixedPrice", percent, discount, round, surcharge, "minMargin", "maxMargin")
     SELECT list.id, (CASE n WHEN 0 THEN 'all' ELSE 'product' END)::"RuleScope", nullif(n, 0) * 10, least(n, 1) * 12, 0, 'percentage', 'listPrice', 0, 10 + least(n, 1) * 10, 0, 0, 0, 0, 0
     FROM list, generate_series(0, $1::int / 10 - 1) n`,
    [products],
  );
}

async function fill(url: string, products: number): Promise<void> {
  const caselot = (...args: string[]): Promise<void> =>
    run(process.execPath, [COMMAND, ...args], { cwd: FOLDER, env: settings(url), quiet: true });
  const file = path.join(FOLDER, "caselot.csv");
  await writeFile(file, shopifyExport(products));
  await caselot("import", file);
  await caselot("user", "create", "--role", "customer", "--email", BUYER.email, "--password", BUYER.password);
  await addTrade(url, products);

  connectDatabase(url);
  for (let number = 0; number < PHOTOS; number++) {
    const filename = photoName(number);
    await storeImage(systemActor("Benchmark"), {
      filename,
      bytes: await readFile(path.join(FOLDER, "photos", filename)),
    });
  }
  await indexAllProducts(() => {});
  await disconnectDatabase();
  await query(url, `INSERT INTO "ProductImage" SELECT id, id % ${PHOTOS} + 1, 0 FROM "Product"`);
  await query(url, "VACUUM ANALYZE");
}

export async function startCaselot(
  workspace: Workspace,
  products: number,
): Promise<Served & { url: string }> {
  const url = await workspace.copyOf(`caselot_${products}`, (empty) => fill(empty, products));
  await rm(path.join(DATA, "cache"), { recursive: true, force: true });
  return { ...(await startServer([COMMAND, "start", "--empty"], settings(url))), url };
}
