import { existsSync } from "node:fs";
import { readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { sha256 } from "@/platform/access/secrets";
import { putFile } from "@/platform/storage/storage";
import { run } from "@/scripts/lib/run.js";
import { root } from "@/scripts/lib/steps.js";
import { signInBuyers } from "./buyer";
import { PHOTO_SIZE, photoName, PHOTOS, shopifyExport } from "./catalogue";
import { check, withConnection } from "./load";
import { addWholesale, LISTS } from "./wholesale";
import { FOLDER, query, type Served, startServer, type Workspace } from "./workspace";

export const CASELOT_PORT = 3951;

const DATA = path.join(FOLDER, "caselot");

// This process stores the photos itself.
process.env.CASELOT_DATA_DIR = DATA;

export interface ShopOptions {
  products: number;
  /** The folder of another checkout. It fills a database of its own, so it may be of any age. */
  checkout?: string;
  settings?: Record<string, string>;
  onLog?(line: string): void;
}

const commandOf = ({ checkout = root }: ShopOptions): string => path.join(checkout, "bin/caselot.js");

const settingsFor = (url: string): Record<string, string> => ({
  DATABASE_URL: url,
  PORT: String(CASELOT_PORT),
  CASELOT_DATA_DIR: DATA,
  CASELOT_URL: "",
});

function start(url: string, shop: ShopOptions): Promise<Served> {
  const settings = { ...settingsFor(url), ...shop.settings };
  return startServer([commandOf(shop), "start", "--empty"], settings, shop.onLog);
}

/** In SQL, which suits every checkout. No size of them is made beforehand. */
async function addPhotos(url: string): Promise<void> {
  for (let number = 0; number < PHOTOS; number++) {
    const bytes = await readFile(path.join(FOLDER, "photos", photoName(number)));
    await putFile("files", sha256(bytes), bytes);
    await query(
      url,
      `INSERT INTO "Media" (filename, "mimeType", checksum, size, width, height) VALUES ($1, 'image/jpeg', $2, $3, $4, $5)`,
      [photoName(number), sha256(bytes), bytes.length, PHOTO_SIZE.width, PHOTO_SIZE.height],
    );
  }
  await query(url, `INSERT INTO "ProductImage" SELECT id, id % ${PHOTOS} + 1, 0 FROM "Product"`);
}

/** The first listing on each pricelist prices the whole catalogue, which a shop that is trading has behind it. */
async function priceListings(url: string): Promise<void> {
  const buyers = await signInBuyers(CASELOT_PORT, LISTS);
  const isDone = async (): Promise<boolean> => {
    const priced = await query(
      url,
      `SELECT FROM "ListedPriceState"
       WHERE "upTo" >= (SELECT max(revision) FROM "ListingEntry") AND NOT EXISTS (SELECT FROM "IndexQueue")`,
    );
    return priced.length >= LISTS;
  };
  for (let tries = 0; !(await isDone()); tries++, await sleep(1000)) {
    if (tries === 300) throw new Error("The shop did not finish pricing its listings.");
    await withConnection(CASELOT_PORT, async (ask) => {
      for (const { headers } of buyers) {
        const reply = await ask("/shop?sort=price-asc", { headers });
        check(reply.status === 200, reply);
      }
    });
  }
}

async function fill(url: string, shop: ShopOptions): Promise<void> {
  const file = path.join(FOLDER, "caselot.csv");
  await writeFile(file, shopifyExport(shop.products));
  const env = settingsFor(url);
  await run(process.execPath, [commandOf(shop), "import", file], { cwd: FOLDER, env, quiet: true });
  await addPhotos(url);
  await addWholesale(url, shop.products);
  await query(url, "ANALYZE");
  const server = await start(url, { products: shop.products, checkout: shop.checkout });
  await priceListings(url).finally(server.stop);
  await query(url, "VACUUM ANALYZE");
}

/** Serves a fresh copy of the shop, with empty caches, for as long as the work takes. */
export async function withCaselot<Result>(
  workspace: Workspace,
  shop: ShopOptions,
  work: (databaseUrl: string) => Promise<Result>,
): Promise<Result> {
  if (!existsSync(commandOf(shop))) throw new Error(`${shop.checkout} is not a checkout of Caselot.`);
  const owner = shop.checkout ? `beside_${sha256(shop.checkout).slice(0, 8)}` : "wholesale";
  const url = await workspace.copyOf(`${owner}_${shop.products}`, (empty) => fill(empty, shop));
  await rm(path.join(DATA, "cache"), { recursive: true, force: true });
  const server = await start(url, shop);
  return work(url).finally(server.stop);
}
