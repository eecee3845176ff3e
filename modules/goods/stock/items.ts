import { byId, distinct, groupBy } from "@/platform/values/collections";
import { db, type Prisma } from "@/platform/db/client";
import type { Problem } from "@/platform/errors/refusal";
import { type StockFigures, stockFigures } from "./figures";

/** A variant, as the stock screens show it. */
export interface StockItem extends StockFigures {
  id: number;
  productId: number;
  name: string;
  sku: string | null;
}

/** A variant by its id, or else by its SKU or barcode. */
export interface ItemReference {
  variantId?: number;
  code: string;
}

export const ITEM_COLUMNS = {
  id: true,
  productId: true,
  sku: true,
  optionValues: true,
  stock: true,
  committed: true,
  product: { select: { name: true } },
} as const;

export function toStockItem(row: Prisma.VariantGetPayload<{ select: typeof ITEM_COLUMNS }>): StockItem {
  const options = row.optionValues.join(" / ");
  return {
    id: row.id,
    productId: row.productId,
    name: options ? `${row.product.name} (${options})` : row.product.name,
    sku: row.sku,
    ...stockFigures(row),
  };
}

export async function loadItems(ids: number[]): Promise<Map<number, StockItem>> {
  const rows = await db().variant.findMany({ where: { id: { in: ids } }, select: ITEM_COLUMNS });
  return byId(rows.map(toStockItem));
}

/** The variant that each reference stands for. A SKU matches in any letter case, and one that matches exactly wins. */
export async function findVariantIds(references: ItemReference[]): Promise<(number | Problem)[]> {
  const codes = distinct(references.map(({ variantId, code }) => (variantId ? null : code)));
  const found = await db().$queryRaw<{ id: number; code: string; isExact: boolean }[]>`
    SELECT v.id, given.code, v."isExact" FROM unnest(${codes}::text[]) AS given(code), LATERAL (
      SELECT id, sku IS NOT DISTINCT FROM given.code AS "isExact" FROM "Variant"
      WHERE lower(sku) = lower(given.code) OR barcode = given.code ORDER BY 2 DESC, id LIMIT 2) AS v`;
  const byCode = groupBy(found, ({ code }) => code);
  return references.map(({ variantId, code }): number | Problem => {
    if (variantId) return variantId;
    const matches = byCode.get(code) ?? [];
    const exact = matches.filter(({ isExact }) => isExact);
    const [match, other] = exact.length > 0 ? exact : matches;
    if (!match) return { code: "UNKNOWN_SKU" };
    return other ? { code: "STOCK_CODE_SHARED" } : match.id;
  });
}
