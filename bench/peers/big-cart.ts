import { setTimeout as sleep } from "node:timers/promises";
import { at } from "@/platform/values/collections";
import { Buyer, firstVariantOf } from "./buyer";
import { CASELOT_PORT } from "./caselot-shop";
import { type Ask, withConnection } from "./load";
import type { Finding } from "./table";
import { query } from "./workspace";

const FEW_LINES = 2;
const MANY_LINES = 200;
const STEPS = ["change a line", "open the checkout", "place the order"];

/** With these the shop logs how many queries each request made, and one process remembers the settings for all. */
export const COUNTING_SETTINGS = { CASELOT_LOG_HANDLERS: "http:debug", CASELOT_WORKERS: "1" };

/** Collects the counts from the shop's log. */
export class QueryCounts {
  private readonly byTrace = new Map<string, number>();

  readonly read = (line: string): void => {
    const entry = line.startsWith("{") ? (JSON.parse(line) as { traceId?: string; queries?: number }) : {};
    if (entry.traceId && entry.queries !== undefined) this.byTrace.set(entry.traceId, entry.queries);
    else console.error(line);
  };

  /** A request is logged just after it is answered. */
  async of(traceId: string): Promise<number> {
    for (let tries = 0; tries < 100; tries++, await sleep(50)) {
      const count = this.byTrace.get(traceId);
      if (count !== undefined) return count;
    }
    throw new Error(`The request ${traceId} is not in the shop's log.`);
  }
}

/** All but the first line go in by SQL, since only the steps after that are counted. */
async function fillCart(ask: Ask, databaseUrl: string, buyer: Buyer, lines: number): Promise<void> {
  await buyer.setLine(ask, 1, 2);
  const others = Array.from({ length: lines - 1 }, (_, index) => index + 2);
  await query(
    databaseUrl,
    `INSERT INTO "CartLine" ("cartId", "variantId", quantity)
     SELECT (SELECT max(id) FROM "Cart"), variant, 2 FROM unnest($1::int[]) variant`,
    [others.map(firstVariantOf)],
  );
  for (const id of others) buyer.cart.set(id, 2);
}

/** The queries of each step, for a signed-in buyer's cart of 200 lines and for one of 2. */
export function bigCart(databaseUrl: string, counts: QueryCounts): Promise<Finding[]> {
  return withConnection(CASELOT_PORT, async (ask) => {
    const buyer = await Buyer.signIn(CASELOT_PORT, 0);
    const queriesWith = async (lines: number): Promise<number[]> => {
      await fillCart(ask, databaseUrl, buyer, lines);
      const queries: number[] = [];
      const counted: Ask = async (path, options) => {
        const reply = await ask(path, options);
        queries.push(await counts.of(String(reply.headers["x-trace-id"])));
        return reply;
      };
      await buyer.setLine(counted, 1, 3);
      await buyer.order(counted, 1);
      return queries;
    };
    // The first order also reads the settings, and stores the buyer's address.
    await queriesWith(FEW_LINES);
    const few = await queriesWith(FEW_LINES);
    const many = await queriesWith(MANY_LINES);
    return STEPS.map((step, index) => ({
      label: `${MANY_LINES} lines: ${step}`,
      found: `${at(many, index)} queries`,
      target: `${at(few, index)}, as for ${FEW_LINES} lines`,
      met: at(many, index) <= at(few, index),
    }));
  });
}
