import { at } from "@/platform/values/collections";
import type { Buyer } from "./buyer";
import { NOUNS, productName } from "./catalogue";
import type { Reply, Work } from "./load";
import { CARDS_ON_A_PAGE, checkListing, checkProductPage, productPath } from "./pages";
import { productFor } from "./rows";

function checkIsRendered(reply: Reply, path: string): void {
  if (reply.headers["x-cache"] === "hit")
    throw new Error(`${path} came from the cache, so it is no first view.`);
}

/** Give it one buyer of each list. No list sees a product twice until every list has seen them all. */
export function firstProductViews(buyers: Buyer[], products: number): Work {
  let views = 0;
  return async (ask) => {
    const view = views++;
    const id = productFor(view, products);
    const buyer = at(buyers, ((view % products) + Math.floor(view / products)) % buyers.length);
    const { reply, viewer } = await buyer.view(ask, productPath(id));
    checkIsRendered(reply, productPath(id));
    checkProductPage(reply, viewer, id);
  };
}

/** Full pages of results for one word. The word changes with each request, then the list, and then the page. */
export function firstSearchViews(buyers: Buyer[], products: number): Work {
  const pages = Math.floor(products / NOUNS.length / CARDS_ON_A_PAGE);
  let views = 0;
  return async (ask) => {
    const view = views++;
    const word = view % NOUNS.length;
    const round = Math.floor(view / NOUNS.length);
    const page = (Math.floor(round / buyers.length) % pages) + 1;
    const term = at(NOUNS, word);
    const path = `/shop?search=${term}${page > 1 ? `&page=${page}` : ""}`;
    const { reply, viewer } = await at(buyers, (word + round) % buyers.length).view(ask, path);
    checkIsRendered(reply, path);
    checkListing(reply, viewer, (id) => productName(id).includes(term));
  };
}
