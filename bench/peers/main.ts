import { writeFile } from "node:fs/promises";
import path from "node:path";
import { Command } from "commander";
import { root } from "@/scripts/lib/steps.js";
import { CASELOT_PORT, startCaselot } from "./caselot-shop";
import { cachedPageWork, caselotWork, guestPages } from "./caselot-work";
import { medianRate, rateOf } from "./load";
import { type RowName, ROWS, type Works } from "./rows";
import { soak } from "./soak";
import { startVendure, VENDURE_PORT } from "./vendure-shop";
import { vendureWork } from "./vendure-work";
import { FOLDER, openWorkspace, startServer, type Workspace } from "./workspace";

const BARE_PORT = 3953;

const options = new Command("npm run bench --")
  .option("--products <number>", "the size of Caselot's catalogue; Vendure's has 10,000", Number, 10_000)
  .option("--seconds <number>", "the length of each run", Number, 5)
  .option("--rows <names...>", `some of: ${Object.keys(ROWS).join(" ")}`)
  .option("--alone", "leave Vendure out")
  .option("--soak <minutes>", "instead, mix all the work for this long and report memory", Number)
  .parse()
  .opts<{ products: number; seconds: number; rows?: string[]; alone?: boolean; soak?: number }>();

type Rates = Partial<Record<RowName, number>>;

const rows = (Object.keys(ROWS) as RowName[]).filter((row) => options.rows?.includes(row) ?? true);

async function measure(name: string, port: number, works: Works): Promise<Rates> {
  const rates: Rates = {};
  for (const row of rows) {
    const work = works[row];
    if (work) rates[row] = await medianRate(port, work, options.seconds);
    if (work) console.error(`  ${name}, ${ROWS[row].label}: ${rates[row]?.toFixed(1)}`);
  }
  return rates;
}

async function measureBare(pages: [string, Buffer][]): Promise<Rates> {
  const file = path.join(FOLDER, "pages.json");
  await writeFile(file, JSON.stringify(pages.map(([url, body]) => [url, body.toString("base64")])));
  const bare = await startServer([path.join(root, "bench/peers/bare.js"), file], { PORT: String(BARE_PORT) });
  return measure("node:http", BARE_PORT, { cachedPage: cachedPageWork(pages) }).finally(bare.stop);
}

/** Each worker has a cache of its own to fill. */
async function fillCaches(pages: [string, Buffer][]): Promise<void> {
  let hasMissed = true;
  const work = cachedPageWork(pages, () => (hasMissed = true));
  while (hasMissed) {
    hasMissed = false;
    await rateOf(CASELOT_PORT, work, 3);
  }
}

async function measureOurs(workspace: Workspace): Promise<{ ours: Rates; bare: Rates }> {
  const shop = await startCaselot(workspace, options.products);
  try {
    const pages = rows.includes("cachedPage") ? await guestPages() : [];
    const works = { ...(await caselotWork(options.products)), cachedPage: cachedPageWork(pages) };
    if (pages.length > 0) await fillCaches(pages);
    if (options.soak) return { ours: (await soak(works, shop.url, options.soak), {}), bare: {} };
    const bare = pages.length > 0 ? await measureBare(pages) : {};
    return { ours: await measure("Caselot", CASELOT_PORT, works), bare };
  } finally {
    await shop.stop();
  }
}

async function measureVendure(workspace: Workspace): Promise<Rates> {
  const shop = await startVendure(workspace, 10_000);
  try {
    return await measure("Vendure", VENDURE_PORT, await vendureWork(10_000));
  } finally {
    await shop.stop();
  }
}

const workspace = await openWorkspace();
try {
  const { ours, bare } = await measureOurs(workspace);
  const vendure = options.alone || options.soak ? {} : await measureVendure(workspace);
  const peers: Rates = { ...vendure, ...bare, tradePage: vendure.productJson };
  const figure = (rate = NaN): string =>
    Number.isNaN(rate) ? "" : rate.toLocaleString("en", { maximumSignificantDigits: 3 });
  const lines = rows.map((row) => {
    const { label, target } = ROWS[row];
    const ratio = Number(ours[row]) / Number(peers[row]);
    return [
      label,
      {
        Caselot: figure(ours[row]),
        peer: figure(peers[row]),
        times: figure(ratio),
        target,
        met: ratio ? ratio >= target : "",
      },
    ];
  });
  if (!options.soak) console.table(Object.fromEntries(lines));
} finally {
  await workspace.close();
}
