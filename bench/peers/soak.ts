import type { Figures } from "@/modules/setup/system/processes";
import { config } from "@/platform/runtime/config";
import { at } from "@/platform/values/collections";
import { CASELOT_PORT } from "./caselot-shop";
import { caselotWork } from "./caselot-work";
import { firstSearchViews } from "./first-views";
import { rateOf, type Work } from "./load";
import { SeenPages, VIEWERS } from "./seen-pages";
import { startShopping } from "./shopping";
import { LISTS } from "./wholesale";
import { query } from "./workspace";

/** Each worker reports its memory this often. */
const SAMPLE_SECONDS = 10;
const SAMPLES_A_MINUTE = 60 / SAMPLE_SECONDS;

/** By then the cache is full and the code is compiled. */
const SETTLED_MINUTE = 10;

const FULL_SHARE = 0.95;

interface SoakOptions {
  products: number;
  pages: number;
  minutes: number;
}

/** Runs each kind of work so many times in a round, and counts each kind's turns by themselves. */
function mix(shares: [work: Work, times: number][]): Work {
  const round = shares.flatMap(([work, times]) => {
    let turns = 0;
    const counted: Work = (ask) => work(ask, turns++);
    return Array.from({ length: times }, () => counted);
  });
  return (ask, turn) => at(round, turn % round.length)(ask, turn);
}

/** Buyers' pages fill the cache's share for pages, new sizes that for files, and carts that for filled-in copies. */
async function allWork(databaseUrl: string, { products, pages }: SoakOptions): Promise<Work> {
  const works = await caselotWork(products);
  const shopping = await startShopping(databaseUrl, products);
  const seen = async (row: keyof typeof VIEWERS): Promise<Work> =>
    new SeenPages(await VIEWERS[row](products), Math.min(pages, products - 1)).work;
  return mix([
    [await seen("cachedPage"), 4],
    [await seen("cartPage"), 4],
    [async (ask, turn) => void (await shopping.viewPage(() => ask, turn)), 14],
    [(ask, turn) => shopping.changeCart(() => ask, turn), 3],
    [(ask, turn) => shopping.order(() => ask, turn), 1],
    [firstSearchViews(shopping.buyers.slice(0, LISTS), products), 2],
    [works.productJson, 3],
    [works.search, 2],
    [works.addToCart, 2],
    [works.checkout, 1],
    [works.cachedImage, 6],
    [works.newImage, 1],
  ]);
}

type Sample = Record<"memory" | "heap" | "cache", number>;

/** In megabytes, by worker. */
async function sampleWorkers(databaseUrl: string): Promise<[name: string, sample: Sample][]> {
  const rows = await query<{ name: string; figures: Figures }>(
    databaseUrl,
    `SELECT name, figures FROM "Process" WHERE figures ? 'cache' ORDER BY name`,
  );
  return rows.map(({ name, figures: { memory, heap, cache } }) => [
    name,
    { memory: memory / 2 ** 20, heap: heap / 2 ** 20, cache: (cache?.bytes ?? 0) / 2 ** 20 },
  ]);
}

/** Of the straight line that fits best, in megabytes a minute. */
function slopeOf(values: number[]): number {
  const middle = (values.length - 1) / 2;
  const rise = values.reduce((sum, value, index) => sum + value * (index - middle), 0);
  const run = values.reduce((sum, _, index) => sum + (index - middle) ** 2, 0);
  return (rise / run) * SAMPLES_A_MINUTE;
}

/** A soak that ends sooner than the tenth minute is judged by its second half. */
function printSlopes(history: Map<string, Sample[]>, minutes: number): void {
  const from = minutes > SETTLED_MINUTE ? SETTLED_MINUTE : minutes / 2;
  for (const [name, all] of history) {
    const samples = all.slice(Math.max(0, Math.floor(from * SAMPLES_A_MINUTE) - 1));
    const slope = (of: keyof Sample): string => slopeOf(samples.map((sample) => sample[of])).toFixed(2);
    const peak = Math.round(Math.max(...all.map(({ memory }) => memory)));
    const filled = Math.min(...samples.map(({ cache }) => cache)) / config().cacheMegabytes;
    console.log(
      `worker ${name}, minutes ${from} to ${minutes}: ${slope("memory")} MB a minute (heap ${slope("heap")}), ` +
        `peak ${peak} MB, cache at least ${Math.round(filled * 100)}% full${filled < FULL_SHARE ? ", which is NOT FULL" : ""}`,
    );
  }
}

/** Keeps the shop fully busy. It prints each worker's memory every minute, and at the end how fast that grew. */
export async function soak(databaseUrl: string, options: SoakOptions): Promise<void> {
  const work = await allWork(databaseUrl, options);
  const history = new Map<string, Sample[]>();
  const samples = Math.ceil(options.minutes * SAMPLES_A_MINUTE);
  for (let count = 1; count <= samples; count++) {
    const rate = await rateOf(CASELOT_PORT, work, SAMPLE_SECONDS);
    const workers = await sampleWorkers(databaseUrl);
    for (const [name, sample] of workers) history.set(name, [...(history.get(name) ?? []), sample]);
    if (count % SAMPLES_A_MINUTE > 0 && count < samples) continue;
    const figures = workers.map(
      ([, { memory, heap, cache }]) =>
        `${Math.round(memory)} MB (heap ${Math.round(heap)}, cache ${Math.round(cache)})`,
    );
    const minute = Math.ceil(count / SAMPLES_A_MINUTE);
    console.log(`minute ${minute}: ${Math.round(rate)} a second, ${figures.join(", ")}`);
  }
  printSlopes(history, options.minutes);
}
