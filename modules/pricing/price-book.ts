import type { Shop } from "@/modules/sites/shop";
import { byId, distinct } from "@/platform/collections";
import { db, type Prisma } from "@/platform/db/client";
import { toPriceRule } from "./rule-record";
import type { PriceBook, PricedItem, Pricelist } from "./types";

function concerning(items: PricedItem[]): Prisma.PriceRuleWhereInput {
  return {
    OR: [
      { appliesTo: "all" },
      { categoryId: { in: distinct(items.flatMap((item) => item.categoryIds)) } },
      { productId: { in: distinct(items.map((item) => item.productId)) } },
      { variant: { productId: { in: distinct(items.map((item) => item.productId)) } } },
    ],
  };
}

async function loadLists(ids: number[], where: Prisma.PriceRuleWhereInput): Promise<Pricelist[]> {
  const rows = await db().pricelist.findMany({
    where: { id: { in: ids } },
    include: { currency: true, rules: { where, orderBy: { id: "asc" } } },
  });
  return rows.map(({ id, name, currency, rules }) => ({
    id,
    name,
    currency: { code: currency.code, decimals: currency.decimals },
    rules: rules.map(toPriceRule),
  }));
}

/** Loads the rules that can price these items, in as many queries for one item as for a thousand. */
export async function loadPriceBook(
  shop: Shop,
  pricelistId: number | null,
  items: PricedItem[] | "every rule",
): Promise<PriceBook> {
  const where = items === "every rule" ? {} : concerning(items);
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
