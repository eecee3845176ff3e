import { visibleOn } from "@/modules/catalog/search";
import type { Visit } from "@/modules/offers/visit";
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
  const where = { categoryId, ...visibleOn(visit.site), id: { notIn: [id, ...relatedIds] } };
  const others = await db().product.findMany({
    where,
    orderBy: [{ featured: "desc" }, { id: "asc" }],
    take: SHOWN * 2,
    select: { id: true },
  });
  const cards = await cardsOf(
    visit,
    others.map((other) => other.id),
  );
  return [...chosen, ...cards.filter(({ isAvailable }) => isAvailable)].slice(0, SHOWN);
}
