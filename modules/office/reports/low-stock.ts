import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { resolveRule } from "@/modules/goods/quantity/rule";
import { authorize, type Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { decimalText, type DecimalSource } from "@/platform/numbers/decimal";

/** Stock is low if it cannot fill this many minimum orders. No fixed figure fits: 40 is many vases but few roses. */
export const LOW_STOCK_ORDERS = 10;

export interface LowStock {
  productId: number;
  variantId: number;
  name: string;
  optionValues: string[];
  unit: string;
  stock: string;
}

export async function lowStock(actor: Actor, limit: number): Promise<LowStock[]> {
  authorize(actor, "catalog");
  const tree = await loadCategoryTree();
  const ids = tree.all.map(({ id }) => id);
  const minimums = ids.map((id) => resolveRule(...tree.inheritedRules(id)).min.toFixed());
  const rows = await db().$queryRaw<(Omit<LowStock, "stock"> & { stock: DecimalSource })[]>`
    SELECT p.id AS "productId", v.id AS "variantId", p.name, v."optionValues", p.unit, v.stock
    FROM "Variant" v JOIN "Product" p ON p.id = v."productId"
    LEFT JOIN unnest(${ids}::int[], ${minimums}::numeric[]) AS c(id, min) ON c.id = p."categoryId"
    WHERE p.published AND v.stock < ${LOW_STOCK_ORDERS} * coalesce(v."minQuantity", p."minQuantity", c.min, 1)
    ORDER BY v.stock / coalesce(v."minQuantity", p."minQuantity", c.min, 1), v.id LIMIT ${limit}`;
  return rows.map((row) => ({ ...row, stock: decimalText(row.stock) }));
}
