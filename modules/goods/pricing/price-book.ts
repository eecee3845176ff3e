import type { Shop } from "@/modules/base/sites/shop";
import { remembered } from "@/platform/cache/memo";
import { byId, distinct, groupBy } from "@/platform/values/collections";
import { db, Prisma, type Row } from "@/platform/db/client";
import { toPriceRule } from "./rule-record";
import type { PriceBook, PricedItem, Pricelist } from "./types";

const RULE_COLUMNS = Prisma.raw(
  Object.values(Prisma.PriceRuleScalarFieldEnum)
    .map((name) => `"${name}"`)
    .join(),
);

/** Each branch of the OR has an index. A join to the variants would keep PostgreSQL from using them. */
function rulesForItems(items: PricedItem[]): Prisma.Sql {
  const productIds = distinct(items.map((item) => item.productId));
  return Prisma.sql`"appliesTo" = 'all' OR "productId" = ANY(${productIds}::int[])
    OR "categoryId" = ANY(${distinct(items.flatMap((item) => item.categoryIds))}::int[])
    OR "variantId" = ANY(ARRAY(SELECT id FROM "Variant" WHERE "productId" = ANY(${productIds}::int[])))`;
}

async function loadLists(ids: number[], where: Prisma.Sql): Promise<Pricelist[]> {
  const heads = await remembered(`pricelists ${ids.join()}`, () =>
    db().pricelist.findMany({
      where: { id: { in: ids } },
      select: { id: true, name: true, currency: { select: { code: true, decimals: true } } },
    }),
  );
  const rules = await db().$queryRaw<Row.PriceRule[]>`
    SELECT ${RULE_COLUMNS} FROM "PriceRule" WHERE "pricelistId" = ANY(${ids}::int[]) AND (${where}) ORDER BY id`;
  const byList = groupBy(rules, (rule) => rule.pricelistId);
  return heads.map((head) => ({ ...head, rules: (byList.get(head.id) ?? []).map(toPriceRule) }));
}

/** When a rule next starts or ends, in milliseconds; infinity if none will. */
export function nextPriceChange(): Promise<number> {
  const read = async (): Promise<number> => {
    const now = new Date();
    const [row] = await db().$queryRaw<{ next: Date | null }[]>`
      SELECT least(min("startsAt") FILTER (WHERE "startsAt" >= ${now}), min("endsAt") FILTER (WHERE "endsAt" >= ${now})) AS next
      FROM "PriceRule"`;
    return row?.next?.getTime() ?? Infinity;
  };
  return remembered("next price change", read, { holds: (next) => next > Date.now() });
}

/** Loads the rules that can price these items, in as many queries for one item as for a thousand. */
export async function loadPriceBook(
  shop: Shop,
  pricelistId: number | null,
  items: PricedItem[] | "every rule",
): Promise<PriceBook> {
  const where = items === "every rule" ? Prisma.sql`true` : rulesForItems(items);
  const lists: Pricelist[] = [];
  for (let wanted = distinct([pricelistId]); wanted.length > 0;) {
    const found = await loadLists(wanted, where);
    lists.push(...found);
    wanted = distinct(found.flatMap((list) => list.rules.map((rule) => rule.basePricelistId)));
    wanted = wanted.filter((id) => !lists.some((list) => list.id === id));
  }
  const [list = null, ...baseLists] = lists;
  return {
    list,
    baseLists: byId(baseLists),
    shopCurrency: shop.currency,
    rates: shop.rates,
    priceDecimals: shop.priceDecimals,
  };
}
