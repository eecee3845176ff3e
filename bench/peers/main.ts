import { writeFile } from "node:fs/promises";
import path from "node:path";
import { root } from "@/scripts/lib/steps.js";
import { bigCart, COUNTING_SETTINGS, QueryCounts } from "./big-cart";
import { signInBuyers } from "./buyer";
import { CASELOT_PORT, withCaselot } from "./caselot-shop";
import { caselotWork } from "./caselot-work";
import { firstSearchViews } from "./first-views";
import { medianRate, type Work } from "./load";
import { mixedDay } from "./mixed-day";
import { isWanted, options } from "./options";
import { type Peer, type RowName, ROWS, type Works } from "./rows";
import { SeenPages, type SeenRow, VIEWERS } from "./seen-pages";
import { soak } from "./soak";
import {
  asError,
  figure,
  type Finding,
  type Outcome,
  type Outcomes,
  printFindings,
  printRates,
} from "./table";
import { startVendure, VENDURE_PORT } from "./vendure-shop";
import { vendureWork } from "./vendure-work";
import { LISTS } from "./wholesale";
import { FOLDER, openWorkspace, startServer, type Workspace } from "./workspace";

const BARE_PORT = 3953;

const { products } = options;
const rows = (Object.keys(ROWS) as RowName[]).filter(isWanted);
const rowsBeside = (peer: Peer): RowName[] => rows.filter((row) => ROWS[row].peer === peer);

const ours: Outcomes = {};
const peers: Outcomes = {};
const findings: Finding[] = [];

/** A wrong reply ends its own row, and no other. */
async function measure(name: string, row: RowName, port: number, work: Work): Promise<Outcome> {
  const outcome = await medianRate(port, work, options).catch(asError);
  console.error(`  ${name}, ${ROWS[row].label}: ${figure(outcome)}`);
  return outcome;
}

/** If a server does not start, those of its rows that have no outcome yet say why. */
async function orFail(outcomes: Outcomes, names: RowName[], work: () => Promise<void>): Promise<void> {
  if (names.length === 0) return;
  await work().catch((error: unknown) => names.forEach((row) => (outcomes[row] ??= asError(error))));
}

async function measureBare(row: RowName, pages: SeenPages): Promise<void> {
  const file = path.join(FOLDER, "pages.json");
  await writeFile(file, JSON.stringify(pages.bodies().map(([url, body]) => [url, body.toString("base64")])));
  const bare = await startServer([path.join(root, "bench/peers/bare.js"), file], { PORT: String(BARE_PORT) });
  peers[row] = await measure("node:http", row, BARE_PORT, pages.work).finally(bare.stop);
}

async function measureSeenPages(row: SeenRow): Promise<void> {
  const pages = new SeenPages(await VIEWERS[row](products), Math.min(options.pages, products - 1));
  await pages.fillCaches();
  await orFail(peers, [row], () => measureBare(row, pages));
  ours[row] = await measure("Caselot", row, CASELOT_PORT, pages.work);
}

async function measureOurs(): Promise<void> {
  const works: Works = await caselotWork(products);
  for (const row of rows) {
    const work = works[row];
    if (work) ours[row] = await measure("Caselot", row, CASELOT_PORT, work);
    else await orFail(ours, [row], () => measureSeenPages(row as SeenRow));
  }
}

async function measureOtherCheckout(): Promise<void> {
  // The same buyers as in our own row.
  const buyers = (await signInBuyers(CASELOT_PORT, LISTS)).slice(1);
  peers.buyerSearch = await measure(
    "beside",
    "buyerSearch",
    CASELOT_PORT,
    firstSearchViews(buyers, products),
  );
}

async function measureVendure(workspace: Workspace): Promise<void> {
  const shop = await startVendure(workspace, 10_000);
  try {
    const works: Works = await vendureWork(10_000);
    const measured: Outcomes = {};
    for (const row of rowsBeside("Vendure")) {
      // Vendure has no pages, so a buyer's is compared with its product JSON.
      const theirs = row === "tradePage" ? "productJson" : row;
      const work = works[theirs];
      if (work) peers[row] = measured[theirs] ??= await measure("Vendure", theirs, VENDURE_PORT, work);
    }
  } finally {
    await shop.stop();
  }
}

async function find(row: string, work: () => Promise<Finding[]>): Promise<void> {
  if (!isWanted(row)) return;
  const failed = (error: unknown): Finding[] => {
    process.exitCode = 1;
    return [{ label: row, found: "FAILED", target: "", met: false, note: asError(error).message }];
  };
  findings.push(...(await work().catch(failed)));
}

async function measureAll(workspace: Workspace): Promise<void> {
  const { beside, alone, dayWarmUp, daySeconds } = options;
  await orFail(ours, rows, () => withCaselot(workspace, { products }, measureOurs));
  if (beside)
    await orFail(peers, rowsBeside("beside"), () =>
      withCaselot(workspace, { products, checkout: beside }, measureOtherCheckout),
    );
  await find("mixedDay", () =>
    withCaselot(workspace, { products }, (url) =>
      mixedDay(url, products, { warmUp: dayWarmUp, seconds: daySeconds }),
    ),
  );
  const counts = new QueryCounts();
  const counting = { products, settings: COUNTING_SETTINGS, onLog: counts.read };
  await find("bigCart", () => withCaselot(workspace, counting, (url) => bigCart(url, counts)));
  if (!alone) await orFail(peers, rowsBeside("Vendure"), () => measureVendure(workspace));
  printRates(rows, ours, peers);
  printFindings(findings);
  if (Object.values(ours).some((outcome) => outcome instanceof Error)) process.exitCode = 1;
}

const workspace = await openWorkspace();
try {
  const { soak: minutes, pages } = options;
  if (minutes) await withCaselot(workspace, { products }, (url) => soak(url, { products, pages, minutes }));
  else await measureAll(workspace);
} finally {
  await workspace.close();
}
