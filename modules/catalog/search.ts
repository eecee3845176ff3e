import { onSite, type Site } from "@/modules/sites/shop";
import type { Prisma } from "@/platform/db/client";
import { searchWords, type Contains } from "@/platform/db/search";

export function matchingWord(word: Contains): Prisma.ProductWhereInput {
  return { OR: [{ name: word }, { variants: { some: { sku: word } } }] };
}

/** Products with every word in their name or in a SKU. Given a language, their name in it counts too. */
export function matchingSearch(search: string | undefined, language?: string): Prisma.ProductWhereInput {
  const inTranslation = ({ contains, mode }: Contains): Prisma.ProductWhereInput[] =>
    language ? [{ translations: { path: [language, "name"], string_contains: contains, mode } }] : [];
  return { AND: searchWords(search).map((word) => ({ OR: [matchingWord(word), ...inTranslation(word)] })) };
}

/** The products that exist as far as this site's visitors can tell. */
export function visibleOn(site: Pick<Site, "id">): Prisma.ProductWhereInput {
  return { published: true, ...onSite(site) };
}
