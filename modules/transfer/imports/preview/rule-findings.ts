import { isDeepStrictEqual } from "node:util";
import type { Shop } from "@/modules/base/sites/shop";
import { type CategoryTree, namesOf } from "@/modules/goods/catalog/category-tree";
import { quantitiesWithin } from "@/modules/goods/pricing/can-win";
import { convert, unitCost } from "@/modules/goods/pricing/engine";
import { fromRuleRecord, type RuleRecord } from "@/modules/goods/pricing/rule-record";
import type { PriceRule } from "@/modules/goods/pricing/types";
import { isRefusal } from "@/platform/errors/refusal";
import { Decimal } from "@/platform/numbers/decimal";
import { type Currency, moneyText, roundMoney } from "@/platform/numbers/money";
import { byId, chunks, distinct } from "@/platform/values/collections";
import { type Findings, note, notePrice, timesApart } from "./findings";
import { type ListChange, type ListPrices, pricesAround } from "./list-prices";
import { type Goods, isWide, namedGoods, type WideGoods, wideGoods } from "./reached-goods";
import { MAX_WIDE_PRICES } from "./thresholds";
import type { PaidPrice, ReportedRule, RuleOutcome } from "./types";

const RULES_PER_QUERY = 1000;

export interface RuleReview {
  findings: Findings;
  shop: Shop;
  tree: CategoryTree;
  /** The own prices that variants had, where the same batch saved them. Null for one that it created. */
  earlierPrices: Map<number, Decimal | null>;
  /** Hears of each rule that is created, updated or removed. */
  onRule(rule: ReportedRule): void;
}

interface RuleChange {
  outcome: RuleOutcome | "unchanged";
  rule: RuleRecord;
  was: RuleRecord | null;
}

interface ListReview extends RuleReview, Record<"before" | "after", ListPrices> {
  list: ListChange;
  currency: Currency;
  now: Date;
  /** The prices that are counted already. A removed rule and its successor decide the same one. */
  counted: Set<string>;
}

function ruleChanges({ before, after, isInFile }: ListChange): RuleChange[] {
  const stored = byId(before?.rules ?? []);
  const kept = byId(after.rules);
  const present = after.rules.map((rule): RuleChange => {
    const was = stored.get(rule.id);
    if (!was) return { outcome: "created", rule, was: null };
    const isSame = before?.currency === after.currency && isDeepStrictEqual(rule, was);
    return isSame ? { outcome: "unchanged", rule, was: null } : { outcome: "updated", rule, was };
  });
  const removed = [...stored.values()].filter(({ id }) => !kept.has(id));
  return [
    ...present.filter(({ outcome }) => isInFile || outcome !== "unchanged"),
    ...removed.map((rule): RuleChange => ({ outcome: "removed", rule, was: null })),
  ];
}

/** The regular price or the old list's, in the currency that the list has now. */
function priceBefore(
  review: ListReview,
  goods: Goods,
  quantity: Decimal,
  at: Date,
): [Decimal, number | null] {
  const { before, list, currency, shop } = review;
  const item = { ...goods, price: review.earlierPrices.get(goods.variantId) ?? goods.price };
  const { unitPrice, ruleId } = before.price(list.after.id, item, quantity, at);
  const paidIn = before.lists.get(list.after.id)?.currency ?? currency;
  const converted = convert({ shopCurrency: shop.currency, rates: shop.rates }, unitPrice, paidIn, currency);
  return [roundMoney(converted, Math.max(currency.decimals, shop.priceDecimals)), ruleId];
}

/** Prices the least quantity that the rule covers, on its first day. Null where another rule wins before and after. */
function tryRule(
  review: ListReview,
  rule: PriceRule,
  goods: Goods,
): (PaidPrice & { severity: number }) | null {
  const { after, list, currency, shop, now } = review;
  const quantity =
    (goods.range && quantitiesWithin(rule, goods.range)?.first) ?? Decimal.max(rule.minQuantity, 1);
  const at = rule.startsAt && rule.startsAt > now ? rule.startsAt : now;
  const [from, earlierRuleId] = priceBefore(review, goods, quantity, at);
  const { unitPrice: to, ruleId } = after.price(list.after.id, goods, quantity, at);
  if (ruleId !== rule.id && earlierRuleId !== rule.id) return null;
  const place = { name: goods.name, quantity: quantity.toFixed() };
  const key = `${goods.variantId} ${place.quantity} ${at.getTime()}`;
  if (!review.counted.has(key)) {
    review.counted.add(key);
    const book = {
      list: after.lists.get(list.after.id) ?? null,
      baseLists: after.lists,
      shopCurrency: shop.currency,
      rates: shop.rates,
      priceDecimals: shop.priceDecimals,
    };
    notePrice(review.findings, {
      place: { ...place, pricelist: list.after.name },
      currency,
      from,
      to,
      cost: unitCost(book, goods),
      isNew: !list.before || review.earlierPrices.get(goods.variantId) === null,
      isFirstDiscount: earlierRuleId === null,
    });
  }
  return {
    ...place,
    from: moneyText(from, currency),
    to: moneyText(to, currency),
    severity: timesApart(from, to),
  };
}

/** Notes every price that the rule decides, and gives the one that changes most. */
function tryOnAll(review: ListReview, record: RuleRecord, reached: Goods[]): PaidPrice | null {
  const rule = fromRuleRecord(record);
  let worst: ReturnType<typeof tryRule> = null;
  try {
    for (const goods of reached) {
      const tried = tryRule(review, rule, goods);
      if (tried && tried.severity > (worst?.severity ?? 0)) worst = tried;
    }
  } catch (error) {
    // A list that builds on a currency with no rate has no prices to show, and the import need not fail for that.
    if (!isRefusal(error)) throw error;
  }
  return worst && { name: worst.name, quantity: worst.quantity, from: worst.from, to: worst.to };
}

function goodsOfRule(tree: CategoryTree, rule: RuleRecord, [first]: Goods[]): string {
  if (rule.appliesTo === "all") return "";
  if (rule.appliesTo === "category") return namesOf(tree, rule.categoryId).join(" > ");
  return (rule.appliesTo === "variant" ? first?.name : first?.productName) ?? "";
}

function reviewRule(review: ListReview, change: RuleChange, reached: Goods[], products: number | null): void {
  const { outcome, rule, was } = change;
  const price = tryOnAll(review, rule, reached);
  if (outcome === "unchanged") return;
  const { name: pricelist, currency } = review.list.after;
  const goods = goodsOfRule(review.tree, rule, reached);
  if (outcome === "removed") {
    const paid = price && { quantity: price.quantity, currency, from: price.from, to: price.to };
    const severity = price ? timesApart(new Decimal(price.from), new Decimal(price.to)) : 0;
    note(
      review.findings,
      "MANY_RULES_REMOVED",
      { name: goods, pricelist, ...(!isWide(rule) && paid) },
      severity,
    );
  } else if (rule.appliesTo === "all") {
    const fixed = rule.compute === "fixed" && { currency, to: moneyText(rule.fixedPrice, review.currency) };
    note(
      review.findings,
      "RULE_FOR_ALL",
      { name: "", pricelist, products: products ?? 0, ...fixed },
      fixed ? 1 : 0,
    );
  }
  const baseIds = distinct([rule.basePricelistId, was?.basePricelistId]);
  const baseNames = Object.fromEntries(baseIds.map((id) => [id, review.after.lists.get(id)?.name ?? ""]));
  const hasEnded = rule.endsAt !== null && new Date(rule.endsAt) < review.now;
  review.onRule({ pricelist, currency, outcome, goods, products, rule, was, baseNames, hasEnded, price });
}

async function reviewList(review: ListReview, changes: RuleChange[], wide: WideGoods | null): Promise<void> {
  for (const some of chunks(changes, RULES_PER_QUERY)) {
    const goodsOf = await namedGoods(
      review.tree,
      some.map(({ rule }) => rule),
    );
    for (const change of some) {
      const { rule } = change;
      if (wide && isWide(rule)) reviewRule(review, change, wide.goodsOf(rule), wide.reachOf(rule));
      else reviewRule(review, change, goodsOf(rule), null);
    }
  }
}

/** Prices each rule's goods as a buyer on its list would have them, before the import and after it. */
export async function reviewRules(review: RuleReview, lists: ListChange[]): Promise<void> {
  const prices = await pricesAround(review.shop, lists);
  const changes = new Map(lists.map((list) => [list, ruleChanges(list)]));
  const wideRules = [...changes.values()].flatMap((some) => some.map(({ rule }) => rule).filter(isWide));
  const wide = wideRules.length > 0 ? await wideGoods(review.tree, wideRules, MAX_WIDE_PRICES) : null;
  if (wide?.isSample) review.findings.prices.isSample = true;
  const now = new Date();
  for (const [list, some] of changes) {
    const currency = prices.after.lists.get(list.after.id)?.currency ?? review.shop.currency;
    await reviewList({ ...review, ...prices, list, currency, now, counted: new Set() }, some, wide);
  }
}
