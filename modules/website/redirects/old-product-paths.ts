import { productPath } from "@/modules/goods/catalog/paths";
import { visibleOn } from "@/modules/goods/catalog/search";
import type { Site } from "@/modules/base/sites/shop";
import { db } from "@/platform/db/client";
import { HOME, pathKey } from "./paths";
import { sourceKey, sourceOf } from "./source";

/** An old address is found by trying each choice from a request's parameters, so their numbers are bounded. */
const MAX_STORED_PARAMS = 4;
const MAX_ASKED_PARAMS = 12;

/** Such a path serves a whole shop, and only its query tells the products apart. */
const SCRIPT = /^\/$|\.(php|aspx?|jsp|cfm|cgi)$/;

/** What a product's `oldPaths` holds for one of its addresses in another shop. */
export function oldPathKeys(address: string): string[] {
  const source = sourceOf(address);
  if (source.params.length === 0 || source.params.length > MAX_STORED_PARAMS) return [source.path];
  return SCRIPT.test(source.path) ? [sourceKey(source)] : [source.path, sourceKey(source)];
}

/** The longest first. */
function choicesOf(params: string[]): string[][] {
  const choices: string[][] = [[]];
  for (const param of params.slice(0, MAX_ASKED_PARAMS)) {
    const open = choices.filter((chosen) => chosen.length < MAX_STORED_PARAMS);
    choices.push(...open.map((chosen) => [...chosen, param]));
  }
  return choices.sort((a, b) => b.length - a.length);
}

/** The address that matches the most parameters wins. */
export async function productAtOldPath(site: Site, address: string): Promise<string | null> {
  const asked = sourceOf(address);
  // Shopify also serves a product under each of its collections.
  const path = asked.path.replace(/^\/collections\/[^/]+(?=\/products\/)/, "");
  const keys = choicesOf(asked.params)
    .map((params) => sourceKey({ path, params }))
    .filter((key) => key !== HOME);
  if (keys.length === 0) return null;
  const [found] = await db().$queryRaw<{ key: string }[]>`
    SELECT key FROM unnest(${keys}::text[]) WITH ORDINALITY given(key, place)
    WHERE EXISTS (
      SELECT FROM "Product" p
      WHERE p."oldPaths" @> ARRAY[key] AND p.published AND (p."siteId" IS NULL OR p."siteId" = ${site.id}))
    ORDER BY place LIMIT 1`;
  if (!found) return null;
  const product = await db().product.findFirst({
    where: { oldPaths: { has: found.key }, ...visibleOn(site) },
    select: { id: true, name: true },
    orderBy: { id: "asc" },
  });
  return product && pathKey(productPath(product)) !== path ? productPath(product) : null;
}
