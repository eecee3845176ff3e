import { visibleOn } from "@/modules/catalog/search";
import type { Visit } from "@/modules/offers/visit";
import { remembered } from "@/platform/cache/memo";
import { db, type Row } from "@/platform/db/client";
import { cardsOf, type ProductCard } from "./cards";

const SHOWN = 4;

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
      cards.push(...(await cardsOf(visit, some)).filter(({ isAvailable }) => isAvailable));
  return cards.slice(0, SHOWN);
}
