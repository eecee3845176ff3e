import { hash } from "node:crypto";
import { at } from "@/platform/values/collections";
import { type Buyer, signInBuyers } from "./buyer";
import { CASELOT_PORT } from "./caselot-shop";
import { SHELVES } from "./catalogue";
import { type Ask, check, withConnection } from "./load";
import { checkListing, checkProductPage, productPath } from "./pages";
import { productFor } from "./rows";
import { BUYERS, TIER } from "./wholesale";
import { query } from "./workspace";

/** The nth most popular product or category is chosen 1/n as often as the first. A fifth of 10,000 get 84% of the views. */
export const ZIPF_EXPONENT = 1;
export const LISTING_SHARE = 0.3;
export const LINES_IN_AN_ORDER = 3;

/** Of those who open a category, how many are on its second page. */
const SECOND_PAGE_SHARE = 0.2;
const QUANTITIES = [2, TIER, 2 * TIER];

/** From 0 up to 1, and the same in every run. */
function chance(what: string, turn: number): number {
  return hash("sha1", `${what} ${turn}`, "buffer").readUInt32BE() / 2 ** 32;
}

/** Turns a chance into a rank, from 0. */
function zipf(count: number): (chance: number) => number {
  let total = 0;
  const upTo = Array.from({ length: count }, (_, rank) => (total += (rank + 1) ** -ZIPF_EXPONENT));
  return (drawn) => upTo.findIndex((sum) => sum > drawn * total);
}

/** A bare id redirects to a category's own address. */
async function shelfPaths(databaseUrl: string): Promise<string[]> {
  const categories = await query<{ id: number }>(
    databaseUrl,
    `SELECT id FROM "Category" WHERE name LIKE 'Shelf %' ORDER BY split_part(name, ' ', 2)::int`,
  );
  return withConnection(CASELOT_PORT, (ask) =>
    Promise.all(
      categories.map(async ({ id }) => {
        const reply = await ask(`/shop/category/${id}`);
        check(reply.headers.location, reply);
        return new URL(String(reply.headers.location), "http://shop").pathname;
      }),
    ),
  );
}

export interface PageView {
  kind: "product" | "listing";
  isCached: boolean;
  answeredAt: number;
}

/** Chooses a connection for a buyer. */
type AskFor = (buyer: Buyer) => Ask;

/** What the buyers do. Each function takes the number of its own turn, from 0. */
export interface Shopping {
  buyers: Buyer[];
  viewPage(askFor: AskFor, turn: number): Promise<PageView>;
  changeCart(askFor: AskFor, turn: number): Promise<void>;
  order(askFor: AskFor, turn: number): Promise<void>;
}

export async function startShopping(databaseUrl: string, products: number): Promise<Shopping> {
  const buyers = await signInBuyers(CASELOT_PORT, BUYERS);
  const shelves = await shelfPaths(databaseUrl);
  const productRank = zipf(products);
  const shelfRank = zipf(SHELVES);
  const product = (what: string, turn: number): number =>
    productFor(productRank(chance(what, turn)), products);
  return {
    buyers,
    async viewPage(askFor, turn) {
      const buyer = at(buyers, Math.floor(chance("viewer", turn) * BUYERS));
      const kind = chance("kind", turn) < LISTING_SHARE ? "listing" : "product";
      const id = product("viewed", turn);
      const shelf = shelfRank(chance("shelf", turn));
      const listing = at(shelves, shelf) + (chance("page", turn) < SECOND_PAGE_SHARE ? "?page=2" : "");
      const { reply, viewer } = await buyer.view(
        askFor(buyer),
        kind === "listing" ? listing : productPath(id),
      );
      const answeredAt = performance.now();
      if (kind === "listing") checkListing(reply, viewer, (shown) => shown % SHELVES === shelf);
      else checkProductPage(reply, viewer, id);
      return { kind, isCached: reply.headers["x-cache"] === "hit", answeredAt };
    },
    changeCart(askFor, turn) {
      // Buyers order in turn. Each gets a line a quarter, a half and three quarters of the way to their next order.
      const line = turn % LINES_IN_AN_ORDER;
      const ahead = ((line + 1) * BUYERS) / (LINES_IN_AN_ORDER + 1);
      const buyer = at(buyers, (Math.floor(turn / LINES_IN_AN_ORDER) + ahead) % BUYERS);
      const quantity = at(QUANTITIES, Math.floor(chance("quantity", turn) * QUANTITIES.length));
      return buyer.setLine(askFor(buyer), product("bought", turn), quantity);
    },
    order(askFor, turn) {
      const buyer = at(buyers, turn % BUYERS);
      return buyer.order(askFor(buyer), product("ordered", turn));
    },
  };
}
