import type { CategoryTree } from "@/modules/goods/catalog/category-tree";
import type { PricedItem, RuleKind } from "@/modules/goods/pricing/types";
import { type LimitColumns, limitsFromRow } from "@/modules/goods/quantity/input";
import { type QuantityRange, validTotals } from "@/modules/goods/quantity/range";
import { resolveRule } from "@/modules/goods/quantity/rule";
import { db, Prisma } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";
import { distinct, groupBy } from "@/platform/values/collections";
import { goodsName } from "./goods-name";

/** A variant that a rule reaches. */
export interface Goods extends PricedItem {
  name: string;
  productName: string;
  /** The quantities that can be ordered. */
  range: QuantityRange | null;
}

export type GoodsFinder = (rule: RuleKind) => Goods[];

interface GoodsRow extends LimitColumns<string> {
  variantId: number;
  productId: number;
  categoryId: number | null;
  name: string;
  sku: string | null;
  optionValues: string[];
  price: string;
  cost: string;
}

/** The most variants that are held at once for rules that reach many. */
const MAX_WIDE_GOODS = 40_000;

async function loadGoods(tree: CategoryTree, where: Prisma.Sql): Promise<Goods[]> {
  const rows = await db().$queryRaw<GoodsRow[]>`
    SELECT v.id AS "variantId", v."productId", p."categoryId", p.name, v.sku, v."optionValues",
      coalesce(v.price, p."listPrice")::text AS price,
      coalesce(v.cost, p.cost)::text AS cost,
      coalesce(v."minQuantity", p."minQuantity")::text AS "minQuantity",
      coalesce(v."stepQuantity", p."stepQuantity")::text AS "stepQuantity",
      coalesce(v."maxQuantity", p."maxQuantity")::text AS "maxQuantity"
    FROM "Variant" v JOIN "Product" p ON p.id = v."productId"
    WHERE ${where} ORDER BY v.id`;
  // Most variants share their category and limits with many others.
  const shared = new Map<string, Pick<Goods, "categoryIds" | "range">>();
  return rows.map((row) => {
    const key = [row.categoryId, row.minQuantity, row.stepQuantity, row.maxQuantity].join();
    const common = shared.get(key) ?? {
      categoryIds: tree.lineage(row.categoryId).map(({ id }) => id),
      range: validTotals(resolveRule(limitsFromRow(row), ...tree.inheritedRules(row.categoryId))),
    };
    shared.set(key, common);
    return {
      ...common,
      variantId: row.variantId,
      productId: row.productId,
      name: goodsName(row.name, row.optionValues, row.sku),
      productName: row.name,
      price: decimal(row.price),
      cost: decimal(row.cost),
    };
  });
}

/** A wide rule is one for a category or for all products. */
export function isWide({ appliesTo }: RuleKind): boolean {
  return appliesTo === "category" || appliesTo === "all";
}

/** The goods of rules for one product or variant, in one query. */
export async function namedGoods(tree: CategoryTree, rules: RuleKind[]): Promise<GoodsFinder> {
  const goods = await loadGoods(
    tree,
    Prisma.sql`v.id = ANY(${distinct(rules.map(({ variantId }) => variantId))}::int[])
      OR v."productId" = ANY(${distinct(rules.map(({ productId }) => productId))}::int[])`,
  );
  const ofVariant = groupBy(goods, ({ variantId }) => variantId);
  const ofProduct = groupBy(goods, ({ productId }) => productId);
  return ({ appliesTo, variantId, productId }) =>
    (appliesTo === "variant" ? ofVariant.get(variantId ?? 0) : ofProduct.get(productId ?? 0)) ?? [];
}

export interface WideGoods {
  goodsOf: GoodsFinder;
  /** How many products a rule reaches, whether or not they are in the sample. */
  reachOf(rule: RuleKind): number;
  isSample: boolean;
}

/** The goods of wide rules. If the rules reach more than `budget` prices, each gets the same share of its own. */
export async function wideGoods(tree: CategoryTree, rules: RuleKind[], budget: number): Promise<WideGoods> {
  const counts = await db().$queryRaw<{ categoryId: number | null; products: number; variants: number }[]>`
    SELECT p."categoryId", count(DISTINCT p.id)::int AS products, count(*)::int AS variants
    FROM "Variant" v JOIN "Product" p ON p.id = v."productId" GROUP BY 1`;
  // The key null stands for all products.
  const keyOf = (rule: RuleKind): number | null => (rule.appliesTo === "all" ? null : rule.categoryId);
  const totals = new Map<number | null, { products: number; variants: number }>();
  for (const { categoryId, products, variants } of counts)
    for (const key of [null, ...tree.lineage(categoryId).map(({ id }) => id)]) {
      const total = totals.get(key) ?? { products: 0, variants: 0 };
      totals.set(key, { products: total.products + products, variants: total.variants + variants });
    }
  const variantsUnder = (key: number | null): number => totals.get(key)?.variants ?? 0;
  const wanted = rules.reduce((total, rule) => total + variantsUnder(keyOf(rule)), 0);
  const step = Math.ceil(
    Math.max(1, wanted / budget, Math.min(wanted, variantsUnder(null)) / MAX_WIDE_GOODS),
  );
  const categoryIds = distinct(distinct(rules.map(keyOf)).flatMap((id) => tree.branch(id)));
  const isForAll = rules.some(({ appliesTo }) => appliesTo === "all");
  // Numbering within each category leaves none of them out of the sample.
  const goods = await loadGoods(
    tree,
    Prisma.sql`v.id = ANY(ARRAY(SELECT id FROM (
      SELECT v.id, row_number() OVER (PARTITION BY p."categoryId" ORDER BY v.id) - 1 AS place
      FROM "Variant" v JOIN "Product" p ON p.id = v."productId"
      WHERE ${isForAll} OR p."categoryId" = ANY(${categoryIds}::int[])) AS numbered WHERE place % ${step}::int = 0))`,
  );
  const ofCategory = groupBy(
    goods.flatMap((one) => one.categoryIds.map((id) => ({ id, one }))),
    ({ id }) => id,
  );
  return {
    goodsOf: (rule) =>
      rule.appliesTo === "all" ? goods : (ofCategory.get(rule.categoryId ?? 0) ?? []).map(({ one }) => one),
    reachOf: (rule) => totals.get(keyOf(rule))?.products ?? 0,
    isSample: step > 1,
  };
}
