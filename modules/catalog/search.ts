import { onSite, type Site } from "@/modules/sites/shop";
import type { Prisma } from "@/platform/db/client";
import { searchWords } from "@/platform/db/search";

/** Products with every word in their name or in a SKU. */
export function matchingSearch(search: string | undefined): Prisma.ProductWhereInput {
  return {
    AND: searchWords(search).map((word) => ({ OR: [{ name: word }, { variants: { some: { sku: word } } }] })),
  };
}

/** The products that exist as far as this site's visitors can tell. */
export function visibleOn(site: Pick<Site, "id">): Prisma.ProductWhereInput {
  return { published: true, ...onSite(site) };
}
