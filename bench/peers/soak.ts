import type { Figures } from "@/modules/setup/system/processes";
import { CASELOT_PORT } from "./caselot-shop";
import { rateOf, type Work } from "./load";
import type { RowName, Works } from "./rows";
import { query } from "./workspace";

/** Each row's share of every 25 turns. Uncached pictures are rare, as in a real shop. */
const MIX: [RowName, number][] = [
  ["cachedPage", 8],
  ["cachedImage", 6],
  ["tradePage", 3],
  ["productJson", 3],
  ["search", 2],
  ["addToCart", 2],
  ["checkout", 1],
];

/** Keeps the shop fully busy, and prints each worker's memory every minute. */
export async function soak(works: Works, databaseUrl: string, minutes: number): Promise<void> {
  const order = MIX.flatMap(([row, share]) => Array.from({ length: share }, () => works[row]));
  const mixed: Work = async (ask, turn) =>
    (turn % 499 === 0 ? works.newImage : order[turn % order.length])?.(
      ask,
      Math.floor(turn / order.length) * 8 + (turn % 8),
    );
  for (let minute = 1; minute <= minutes; minute++) {
    const rate = await rateOf(CASELOT_PORT, mixed, 60);
    const workers = await query<{ figures: Figures }>(
      databaseUrl,
      `SELECT figures FROM "Process" ORDER BY name`,
    );
    const memory = workers.map(({ figures }) => `${Math.round(figures.memory / 2 ** 20)} MB`);
    console.log(`minute ${minute}: ${Math.round(rate)} a second, ${memory.join(", ")}`);
  }
}
