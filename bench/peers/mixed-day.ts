import { setTimeout as sleep } from "node:timers/promises";
import { at } from "@/platform/values/collections";
import type { Buyer } from "./buyer";
import { CASELOT_PORT } from "./caselot-shop";
import { type Ask, connectTo } from "./load";
import { LINES_IN_AN_ORDER, LISTING_SHARE, type PageView, startShopping, ZIPF_EXPONENT } from "./shopping";
import type { Finding } from "./table";
import { BUYERS, LISTS } from "./wholesale";
import { query } from "./workspace";

const ORDERS_A_SECOND = 5;

/** Twenty pages for each order: trade buyers know what they want, and most visits end in one. */
const PAGES_A_SECOND = 100;

const TARGET = { cachedShare: 0.9, milliseconds: 50 };

/** A shop that is this far behind will not catch up, and would take long to answer what is still due. */
const MAX_SECONDS_BEHIND = 30;

export interface DayLength {
  warmUp: number;
  seconds: number;
}

interface Stream {
  perSecond: number;
  work(turn: number, dueAt: number): Promise<void>;
}

/** Starts each piece of work when it is due, whether or not earlier ones are done. False if the shop fell behind. */
async function atFixedRates(streams: Stream[], seconds: number): Promise<boolean> {
  const started = performance.now();
  const failures: unknown[] = [];
  let isBehind = false;
  await Promise.all(
    streams.map(async ({ perSecond, work }) => {
      const open = new Set<Promise<unknown>>();
      for (let turn = 0; turn < seconds * perSecond && !isBehind && failures.length === 0; turn++) {
        const dueAt = started + (turn * 1000) / perSecond;
        if (dueAt > performance.now()) await sleep(Math.ceil(dueAt - performance.now()));
        const piece: Promise<unknown> = work(turn, dueAt)
          .catch((error: unknown) => failures.push(error))
          .finally(() => open.delete(piece));
        isBehind ||= open.add(piece).size > perSecond * MAX_SECONDS_BEHIND;
      }
      await Promise.all(open);
    }),
  );
  if (failures.length > 0) throw failures[0];
  return !isBehind;
}

/** A connection for each buyer, as their browser would have. */
function browsers(): { askFor(buyer: Buyer): Ask; close(): Promise<unknown> } {
  const connections = new Map<Buyer, ReturnType<typeof connectTo>>();
  return {
    askFor(buyer) {
      const connection = connections.get(buyer) ?? connectTo(CASELOT_PORT);
      connections.set(buyer, connection);
      return connection.ask;
    },
    close: () => Promise.all([...connections.values()].map(({ close }) => close())),
  };
}

type TimedView = PageView & { milliseconds: number };

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
const cachedShare = (views: PageView[]): number =>
  views.filter(({ isCached }) => isCached).length / views.length;

function percentile(views: TimedView[], share: number): number {
  const times = views.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  return at(times, Math.ceil(times.length * share) - 1);
}

function findingsOf(views: TimedView[], { warmUp, seconds }: DayLength): Finding[] {
  const shareOf = (kind: PageView["kind"]): string =>
    percent(cachedShare(views.filter((view) => view.kind === kind)));
  return [
    {
      label: "mixed day: pages from the cache",
      found: percent(cachedShare(views)),
      target: percent(TARGET.cachedShare),
      met: cachedShare(views) >= TARGET.cachedShare,
      note:
        `${shareOf("product")} of product pages and ${shareOf("listing")} of listings, over ${seconds} s after a ` +
        `warm-up of ${warmUp} s. ${BUYERS} buyers on ${LISTS} lists; a second has ${PAGES_A_SECOND} pages ` +
        `(${LISTING_SHARE * 100}% listings, Zipf ${ZIPF_EXPONENT}), ${ORDERS_A_SECOND * LINES_IN_AN_ORDER} changes ` +
        `to carts and ${ORDERS_A_SECOND} orders.`,
    },
    {
      label: "mixed day: 95th percentile",
      found: `${percentile(views, 0.95).toFixed(1)} ms`,
      target: `${TARGET.milliseconds} ms`,
      met: percentile(views, 0.95) < TARGET.milliseconds,
      note: `Counted from when each page was due. The median is ${percentile(views, 0.5).toFixed(1)} ms.`,
    },
  ];
}

/** Needs a shop with no orders yet. Carts and checkouts are part of the load, but not of the pages that are counted. */
export async function mixedDay(databaseUrl: string, products: number, length: DayLength): Promise<Finding[]> {
  const shopping = await startShopping(databaseUrl, products);
  const reading = browsers();
  const writing = browsers();
  const views: TimedView[] = [];
  let orders = 0;
  const streams: Stream[] = [
    {
      perSecond: PAGES_A_SECOND,
      async work(turn, dueAt) {
        const view = await shopping.viewPage(reading.askFor, turn);
        views[turn] = { ...view, milliseconds: view.answeredAt - dueAt };
      },
    },
    {
      perSecond: ORDERS_A_SECOND * LINES_IN_AN_ORDER,
      work: (turn) => shopping.changeCart(writing.askFor, turn),
    },
    {
      perSecond: ORDERS_A_SECOND,
      async work(turn) {
        await shopping.order(writing.askFor, turn);
        orders++;
      },
    },
  ];
  const hasKeptUp = await atFixedRates(streams, length.warmUp + length.seconds).finally(() =>
    Promise.all([reading.close(), writing.close()]),
  );
  const stored = await query(databaseUrl, `SELECT FROM "Order"`);
  if (stored.length !== orders) throw new Error(`${orders} orders were placed, and ${stored.length} stored.`);
  if (hasKeptUp) return findingsOf(views.slice(length.warmUp * PAGES_A_SECOND), length);
  // What was measured until then is still worth knowing.
  const seconds = Math.round(views.length / PAGES_A_SECOND);
  return findingsOf(views, { warmUp: 0, seconds }).map((finding) => ({
    ...finding,
    met: false,
    note: `Cut short, since the shop fell ${MAX_SECONDS_BEHIND} s behind. ${finding.note}`,
  }));
}
