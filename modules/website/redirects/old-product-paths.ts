import { productPath } from "@/modules/goods/catalog/paths";
import { visibleOn } from "@/modules/goods/catalog/search";
import { pathKey } from "./paths";
import type { Site } from "@/modules/base/sites/shop";
import { db } from "@/platform/db/client";

/** Shopify also serves a product under each of its collections. */
export async function productAtOldPath(site: Site, address: string): Promise<string | null> {
  const path = pathKey(address).replace(/^\/collections\/[^/]+(?=\/products\/)/, "");
  const product = await db().product.findFirst({
    where: { oldPaths: { has: path }, ...visibleOn(site) },
    select: { id: true, name: true },
    orderBy: { id: "asc" },
  });
  return product && pathKey(productPath(product)) !== path ? productPath(product) : null;
}
