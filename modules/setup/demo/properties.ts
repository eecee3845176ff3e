import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { updateProduct } from "@/modules/goods/catalog/products";
import { createProperty } from "@/modules/goods/catalog/properties/define";
import type { Actor } from "@/platform/access/access";
import { at } from "@/platform/values/collections";
import { db } from "@/platform/db/client";

/** Each with the words by which a description names it. */
const NAMED: Record<string, RegExp> = {
  Oregon: /Oregon/,
  California: /California/,
  Ecuador: /Ecuador/,
  Netherlands: /Netherlands|Holland|Dutch/,
  Colombia: /Colombia/,
  Kansas: /Kansas/,
  Washington: /Washington/,
};
const ORIGINS = Object.keys(NAMED);

/** Gives the cut flowers something to filter by. They go when their category does. */
export async function createDemoProperties(actor: Actor, categoryId: number): Promise<void> {
  const define = async (fields: object): Promise<number> =>
    (await createProperty(actor, { categoryId, isFilter: true, ...fields })).id;
  const origin = await define({ name: "Grown in", type: "selection", options: ORIGINS });
  const life = await define({ name: "Vase life (days)", type: "integer", default: 7, isFilter: false });
  const scent = await define({ name: "Scented", type: "checkbox", default: false });
  const where = { categoryId: { in: (await loadCategoryTree()).branch(categoryId) } };
  for (const { id, name, description } of await db().product.findMany({ where })) {
    const properties = {
      [origin]: ORIGINS.find((place) => NAMED[place]?.test(name + description)) ?? at(ORIGINS, id % 2),
      [life]: Number(/(\d+) to \d+ days/.exec(description)?.[1] ?? 7),
      [scent]: /rose|peony|freesia|lily|stock|sweet pea|hyacinth/i.test(name),
    };
    await updateProduct(actor, id, { properties });
  }
}
