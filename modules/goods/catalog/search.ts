import { onSite, type Site } from "@/modules/base/sites/shop";
import type { Prisma } from "@/platform/db/client";
import { searchWords, type Contains } from "@/platform/db/search";

export function matchingWord(word: Contains): Prisma.ProductWhereInput {
  return { OR: [{ name: word }, { variants: { some: { sku: word } } }] };
}

/** Products with every word in their name or in a SKU. */
export function matchingSearch(search: string | undefined): Prisma.ProductWhereInput {
  return { AND: searchWords(search).map(matchingWord) };
}

/** The products that exist as far as this site's visitors can tell. */
export function visibleOn(site: Pick<Site, "id">): Prisma.ProductWhereInput {
  return { published: true, ...onSite(site) };
}
