import { loadCategoryTree } from "@/modules/catalog/category-tree";
import { updateProduct } from "@/modules/catalog/products";
import { createProperty } from "@/modules/catalog/properties/define";
import type { Actor } from "@/platform/access";
import { at } from "@/platform/collections";
import { db } from "@/platform/db/client";

const ORIGINS = ["Oregon", "California", "Ecuador", "Netherlands"];

/** Gives the cut flowers something to filter by. They go when their category does. */
export async function createDemoProperties(actor: Actor, categoryId: number): Promise<void> {
  const define = async (fields: object): Promise<number> =>
    (await createProperty(actor, { categoryId, isFilter: true, ...fields })).id;
  const origin = await define({ name: "Grown in", type: "selection", options: ORIGINS });
  const life = await define({ name: "Vase life (days)", type: "integer", default: 7, isFilter: false });
  const scent = await define({ name: "Scented", type: "checkbox", default: false });
  const where = { categoryId: { in: (await loadCategoryTree()).branch(categoryId) } };
  for (const { id, name } of await db().product.findMany({ where, select: { id: true, name: true } })) {
    const properties = {
      [origin]: at(ORIGINS, id % ORIGINS.length),
      [life]: 5 + (id % 4) * 2,
      [scent]: /rose|peony|freesia|lily|stock|sweet pea|hyacinth/i.test(name),
    };
    await updateProduct(actor, id, { properties });
  }
}
