import { groupBy } from "@/platform/values/collections";
import { targets } from "./choose-rule";
import type { PriceBook, PricedItem, Pricelist, PriceRule } from "./types";

type RuleIndex = Map<string, { rule: PriceRule; position: number }[]>;

const indexes = new WeakMap<PriceRule[], RuleIndex>();

function targetOf({ appliesTo, variantId, productId }: PriceRule): string {
  if (appliesTo === "variant") return `variant ${variantId}`;
  return appliesTo === "product" ? `product ${productId}` : "many";
}

function indexOf(rules: PriceRule[]): RuleIndex {
  const index =
    indexes.get(rules) ??
    groupBy(
      rules.map((rule, position) => ({ rule, position })),
      ({ rule }) => targetOf(rule),
    );
  indexes.set(rules, index);
  return index;
}

/** The list with only the rules that concern one item, in their order. It does not sift other products' rules. */
export function listForItem(list: Pricelist, item: PricedItem): Pricelist {
  const index = indexOf(list.rules);
  const rules = [`variant ${item.variantId}`, `product ${item.productId}`, "many"]
    .flatMap((target) => index.get(target) ?? [])
    .filter(({ rule }) => targets(rule, item))
    .sort((a, b) => a.position - b.position)
    .map(({ rule }) => rule);
  return { ...list, rules };
}

/** It gives this item the same prices as the whole book, in a time that does not grow with other products' rules. */
export function bookForItem(book: PriceBook, item: PricedItem): PriceBook {
  return {
    ...book,
    list: book.list && listForItem(book.list, item),
    baseLists: new Map([...book.baseLists].map(([id, list]) => [id, listForItem(list, item)])),
  };
}
