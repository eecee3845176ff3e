import { visibleOn } from "@/modules/goods/catalog/search";
import type { Visit } from "@/modules/storefront/visits/visit";
import { nextPriceChange } from "@/modules/goods/pricing/price-book";
import { regionFor } from "@/modules/base/tax/book";
import { remembered } from "@/platform/cache/memo";
import { dependOn, productTag } from "@/platform/cache/tags";
import { db, type Row } from "@/platform/db/client";
import { cardsOf, type ProductCard } from "./cards";

const SHOWN = 4;

/** Nearly every page of a category shows the same few, and they are the same for everyone with the same terms. */
async function sharedCards(visit: Visit, ids: number[]): Promise<ProductCard[]> {
  const { site, language, pricelist, paysIn, showsPrices, taxBook, taxpayer, taxDisplay } = visit;
  const region = regionFor(taxBook, taxpayer)?.id;
  const terms = [
    site.id,
    language,
    pricelist?.id,
    paysIn?.code,
    showsPrices,
    region,
    taxpayer.isExempt,
    taxDisplay,
  ];
  const tags = ids.map(productTag);
  const until = await nextPriceChange();
  dependOn(tags);
  return remembered(
    `cards ${terms.join()} ${ids.join()} ${until}`,
    () => cardsOf({ ...visit, now: new Date() }, ids),
    { tags },
  );
}

/** Those that staff chose, and then others from its category that are in stock. */
export async function relatedCards(
  visit: Visit,
  { id, categoryId, relatedIds }: Pick<Row.Product, "id" | "categoryId" | "relatedIds">,
): Promise<ProductCard[]> {
  const chosen = await cardsOf(visit, relatedIds);
  if (chosen.length >= SHOWN || !categoryId) return chosen;
  const leading = await remembered(`leading ${visit.site.id} ${categoryId}`, () =>
    db().product.findMany({
      where: { categoryId, ...visibleOn(visit.site) },
      orderBy: [{ featured: "desc" }, { id: "asc" }],
      take: SHOWN * 3,
      select: { id: true },
    }),
  );
  const others = leading.flatMap((other) =>
    other.id === id || relatedIds.includes(other.id) ? [] : [other.id],
  );
  const cards = [...chosen];
  // The first few are nearly always in stock, and the rest then need no prices.
  for (const some of [others.slice(0, SHOWN), others.slice(SHOWN)])
    if (cards.length < SHOWN)
      cards.push(...(await sharedCards(visit, some)).filter(({ isAvailable }) => isAvailable));
  return cards.slice(0, SHOWN);
}
