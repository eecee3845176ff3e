import type { Shop } from "@/modules/base/sites/shop";
import { priceOf } from "@/modules/goods/pricing/engine";
import { loadPriceBook } from "@/modules/goods/pricing/price-book";
import type { PricelistRecord } from "@/modules/goods/pricing/pricelists";
import { fromRuleRecord } from "@/modules/goods/pricing/rule-record";
import type { PriceBook, PricedItem, Pricelist, PriceRule, RuleKind } from "@/modules/goods/pricing/types";
import type { Decimal } from "@/platform/numbers/decimal";
import { byId, distinct, groupBy } from "@/platform/values/collections";

export interface ListChange {
  before: PricelistRecord | null;
  after: PricelistRecord;
  /** False for a list that a file of products adds special prices to. */
  isInFile: boolean;
}

export interface ListPrice {
  unitPrice: Decimal;
  ruleId: number | null;
}

/** The pricelists at one time, before an import or after it. */
export interface ListPrices {
  lists: Map<number, Pricelist>;
  price(listId: number, item: PricedItem, quantity: Decimal, at: Date): ListPrice;
}

function toPricelist(shop: Shop, { id, name, currency, rules }: PricelistRecord): Pricelist {
  return {
    id,
    name,
    currency: shop.currencies.find(({ code }) => code === currency) ?? shop.currency,
    rules: rules.map(fromRuleRecord),
  };
}

function targetOf(rule: RuleKind): string {
  return rule.appliesTo === "all" ? "all" : `${rule.appliesTo} ${rule[`${rule.appliesTo}Id`]}`;
}

function basesOf({ rules }: Pick<Pricelist, "rules">): number[] {
  return distinct(rules.map(({ basePricelistId }) => basePricelistId));
}

/** The engine reads every rule that it is given, so it gets only those for the item, as it does in the shop. */
function listPrices(shop: Shop, all: Pricelist[]): ListPrices {
  const lists = byId(all);
  const indexes = new Map([...lists.values()].map(({ id, rules }) => [id, groupBy(rules, targetOf)]));
  const bookFor = (listId: number, item: PricedItem): PriceBook => {
    const targets = [
      `variant ${item.variantId}`,
      `product ${item.productId}`,
      ...item.categoryIds.map((id) => `category ${id}`),
      "all",
    ];
    const narrowed = new Map<number, Pricelist>();
    const wanted = new Set([listId]);
    for (const id of wanted) {
      const list = lists.get(id);
      const rules: PriceRule[] = targets.flatMap((target) => indexes.get(id)?.get(target) ?? []);
      if (list) narrowed.set(id, { ...list, rules });
      for (const baseId of basesOf({ rules })) wanted.add(baseId);
    }
    return {
      list: narrowed.get(listId) ?? null,
      baseLists: narrowed,
      shopCurrency: shop.currency,
      rates: shop.rates,
      priceDecimals: shop.priceDecimals,
    };
  };
  return {
    lists,
    price(listId, item, quantity, at) {
      const { unitPrice, rulings } = priceOf(bookFor(listId, item), item, quantity, at);
      return { unitPrice, ruleId: rulings[0]?.winner?.id ?? null };
    },
  };
}

/** Call it once the lists are saved. Before the import, a new list stands as one with no rules. */
export async function pricesAround(
  shop: Shop,
  changes: ListChange[],
): Promise<Record<"before" | "after", ListPrices>> {
  const after = changes.map((change) => toPricelist(shop, change.after));
  const before = changes.map((change) => toPricelist(shop, change.before ?? { ...change.after, rules: [] }));
  const known = new Set(after.map(({ id }) => id));
  const untouched: Pricelist[] = [];
  for (const id of distinct([...before, ...after].flatMap(basesOf))) {
    if (known.has(id)) continue;
    const { list, baseLists } = await loadPriceBook(shop, id, "every rule");
    for (const base of distinct([list, ...baseLists.values()])) {
      if (!known.has(base.id)) untouched.push(base);
      known.add(base.id);
    }
  }
  return {
    before: listPrices(shop, [...untouched, ...before]),
    after: listPrices(shop, [...untouched, ...after]),
  };
}
