import type { Visit } from "@/modules/storefront/visits/visit";
import { db } from "@/platform/db/client";
import { storableText } from "@/platform/input/fields";
import type { KnownCodes } from "./order-columns";

/**
 * Up to three variants for each code, an exact SKU first. It matches SKUs in any letter case, and barcodes. A product
 * that is hidden answers as one that does not exist.
 */
export function variantsByCode(visit: Visit, codes: string[]): Promise<{ id: number; code: string }[]> {
  return db().$queryRaw`
    SELECT v.id, given.code FROM unnest(${codes.map(storableText)}::text[]) given(code), LATERAL (
      SELECT v.id FROM "Variant" v JOIN "Product" p ON p.id = v."productId"
      WHERE (lower(v.sku) = lower(given.code) OR v.barcode = given.code) AND p.published AND (p."siteId" IS NULL OR p."siteId" = ${visit.site.id})
      ORDER BY v.sku IS DISTINCT FROM given.code, v.id LIMIT 3) v`;
}

export async function knownCodes(visit: Visit, codes: string[]): Promise<KnownCodes> {
  const found = await variantsByCode(visit, codes);
  return new Map(found.toReversed().map(({ code, id }) => [code, id]));
}
