import { at } from "@/platform/values/collections";
import { Buyer, setQuantity } from "./buyer";
import { CASELOT_PORT } from "./caselot-shop";
import { check, rateOf, withConnection, type Work } from "./load";
import { BROWSER, checkProductPage, GUEST, productPath, type Viewer } from "./pages";

/** A cache that cannot hold the pages would never stop missing. */
const MAX_FILLING_SECONDS = 300;
const ROUND_SECONDS = 3;

/** The product is the last one, since the page of one that is in the cart is never shared. */
async function guestWithCart(products: number): Promise<Viewer> {
  const reply = await withConnection(CASELOT_PORT, (ask) => setQuantity(ask, BROWSER, products, 2));
  const cookie = [reply.headers["set-cookie"] ?? []].flat().map((line) => line.split(";")[0]);
  check(cookie.length > 0, reply);
  return { headers: { ...BROWSER, cookie: cookie.join("; ") }, list: null, cartLines: 1 };
}

async function firstBuyer(): Promise<Viewer> {
  const { headers, list } = await Buyer.signIn(CASELOT_PORT, 0);
  return { headers, list, cartLines: 0 };
}

/** The rows whose pages have been seen before, and who asks for them. */
export const VIEWERS = {
  cachedPage: async (): Promise<Viewer> => GUEST,
  buyerPage: firstBuyer,
  cartPage: guestWithCart,
};

export type SeenRow = keyof typeof VIEWERS;

/** The pages of the first products, as one viewer gets them. */
export class SeenPages {
  private readonly paths: string[];
  /** Another worker's render of a page may differ in ways that do not show. */
  private readonly versions: Buffer[][];
  private misses = 0;

  constructor(
    private readonly viewer: Viewer,
    count: number,
  ) {
    this.paths = Array.from({ length: count }, (_, index) => productPath(index + 1));
    this.versions = this.paths.map(() => []);
  }

  /** A reply is checked in full, unless it has the very bytes of one that was. */
  readonly work: Work = async (ask, turn) => {
    const index = turn % this.paths.length;
    const known = at(this.versions, index);
    const reply = await ask(at(this.paths, index), { headers: this.viewer.headers });
    if (reply.headers["x-cache"] !== "hit") this.misses++;
    if (reply.status === 200 && known.some((body) => body.equals(reply.body))) return;
    checkProductPage(reply, this.viewer, index + 1);
    known.unshift(reply.body);
    known.splice(8);
  };

  /** Asks until nothing misses, since each worker has a cache of its own to fill. */
  async fillCaches(): Promise<void> {
    for (let seconds = 0; seconds < MAX_FILLING_SECONDS; seconds += ROUND_SECONDS) {
      this.misses = 0;
      await rateOf(CASELOT_PORT, this.work, ROUND_SECONDS);
      if (this.misses === 0 && this.versions.every((known) => known.length > 0)) return;
    }
    throw new Error(`Pages still miss the cache after ${MAX_FILLING_SECONDS} seconds.`);
  }

  /** For the bare server to send. */
  bodies(): [path: string, body: Buffer][] {
    return this.paths.map((path, index) => [path, at(at(this.versions, index), 0)]);
  }
}
