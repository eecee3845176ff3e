import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { canWin, quantitiesWithin } from "@/modules/goods/pricing/can-win";
import { unitCost } from "@/modules/goods/pricing/engine";
import { bookForItem, listForItem } from "@/modules/goods/pricing/item-rules";
import { priceLadder } from "@/modules/goods/pricing/ladder";
import { loadPriceBook } from "@/modules/goods/pricing/price-book";
import type { PriceBook, PricedItem, Pricelist, PriceRule } from "@/modules/goods/pricing/types";
import { validTotals, type QuantityRange } from "@/modules/goods/quantity/range";
import { resolveRule } from "@/modules/goods/quantity/rule";
import { authorize, type Actor } from "@/platform/access/access";
import { distinct, groupBy } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { ZERO } from "@/platform/numbers/decimal";
import { moneyText } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { fullName, loadSellables, type Sellable } from "@/modules/storefront/offers/sellable";
import { staffVisit } from "@/modules/storefront/visits/staff-visit";

/** Keeps the check quick in a large catalogue. The result says when it was not enough. */
export const MAX_AUDITED_VARIANTS = 2000;
const MAX_AUDITED_DATES = 6;

export type RuleWarning =
  | { kind: "ended" | "shadowed" | "unbuyable" }
  | { kind: "belowCost" | "negative"; product: string; price: string; cost: string; variants: number };

export interface Audit {
  warnings: Record<number, RuleWarning>;
  /** Set when some variants or dates were not looked at. */
  isPartial: boolean;
}

const ANY_QUANTITY = validTotals(resolveRule({ min: "0.001" })) as QuantityRange;

/** The variants that rules name come first, then the rest of the catalogue. */
async function variantsToAudit(rules: PriceRule[]): Promise<number[]> {
  const named = [
    { id: { in: distinct(rules.map((rule) => rule.variantId)) } },
    { productId: { in: distinct(rules.map((rule) => rule.productId)) } },
  ];
  const page = {
    select: { id: true },
    orderBy: [{ productId: "asc" as const }, { position: "asc" as const }],
    take: MAX_AUDITED_VARIANTS + 1,
  };
  const direct = await db().variant.findMany({ ...page, where: { OR: named } });
  const others = rules.some((rule) => !rule.variantId && !rule.productId)
    ? await db().variant.findMany(page)
    : [];
  return distinct([...direct, ...others].map(({ id }) => id));
}

function findLosses(
  book: PriceBook,
  list: Pricelist,
  items: Sellable[],
  dates: Date[],
): Record<number, RuleWarning> {
  const losses = items.flatMap((item) => {
    const own = { ...bookForItem(book, item), list: listForItem(list, item) };
    const range = validTotals(item.rule);
    const cost = unitCost(book, item);
    const rungs =
      range && own.list.rules.length > 0 ? dates.flatMap((date) => priceLadder(own, item, range, date)) : [];
    return rungs.flatMap(({ ruleId, unitPrice }) =>
      ruleId && unitPrice.lt(cost) ? [{ ruleId, item, unitPrice, cost }] : [],
    );
  });
  const warnings = [...groupBy(losses, (loss) => loss.ruleId)].map(([ruleId, group]) => {
    const worst = group.reduce((a, b) => (b.unitPrice.lt(0) && a.unitPrice.gte(0) ? b : a));
    const amounts = {
      price: moneyText(worst.unitPrice, list.currency),
      cost: moneyText(worst.cost, list.currency),
    };
    const variants = new Set(group.map(({ item }) => item.variantId)).size;
    return [
      ruleId,
      {
        kind: worst.unitPrice.lt(0) ? "negative" : "belowCost",
        product: fullName(worst.item),
        ...amounts,
        variants,
      },
    ];
  });
  return Object.fromEntries(warnings) as Record<number, RuleWarning>;
}

/** Now, and each later date on which a rule starts, earliest first. */
function datesToAudit(rules: PriceRule[], now: Date): Date[] {
  const starts = [now, ...rules.map((rule) => rule.startsAt)];
  return distinct(starts.map((date) => (date && date >= now ? date.getTime() : null)))
    .sort((a, b) => a - b)
    .map((time) => new Date(time));
}

interface TrialCase {
  item: PricedItem;
  range: QuantityRange;
}

/** Returns a function that gives the items and quantities to try a rule on. */
async function loadTrialCases(items: Sellable[]): Promise<(rule: PriceRule) => TrialCase[]> {
  const tree = await loadCategoryTree();
  const byProduct = groupBy(items, (item) => item.productId);
  const byVariant = groupBy(items, (item) => item.variantId);
  return ({ variantId, productId, categoryId }) => {
    if (!variantId && !productId) {
      // A rule for a category or the whole shop is tried on a made-up product, since a new one may be added any day.
      const categoryIds = tree.lineage(categoryId).map(({ id }) => id);
      const item = { variantId: 0, productId: 0, categoryIds, price: ZERO, cost: ZERO };
      return [{ item, range: ANY_QUANTITY }];
    }
    const named = (variantId ? byVariant.get(variantId) : byProduct.get(productId ?? 0)) ?? [];
    return named.map((item) => ({ item, range: validTotals(item.rule) ?? ANY_QUANTITY }));
  };
}

/** Finds the rules that have ended, always lose to another, or cover no quantity that can be bought. */
async function findRulesThatNeverWin(
  list: Pricelist,
  items: Sellable[],
  now: Date,
): Promise<Record<number, RuleWarning>> {
  const casesFor = await loadTrialCases(items);
  const warnings: Record<number, RuleWarning> = {};
  for (const rule of list.rules) {
    if (rule.endsAt && rule.endsAt < now) {
      warnings[rule.id] = { kind: "ended" };
      continue;
    }
    const cases = casesFor(rule);
    if (cases.length === 0) continue;
    if (cases.some(({ item, range }) => canWin(rule, listForItem(list, item), item, range, now))) continue;
    const isBuyable = cases.some(({ range }) => quantitiesWithin(rule, range));
    warnings[rule.id] = { kind: isBuyable ? "shadowed" : "unbuyable" };
  }
  return warnings;
}

/** Finds a list's rules that can never win, and those that sell below cost. */
export async function auditPricelist(actor: Actor, pricelistId: number): Promise<Audit> {
  authorize(actor, "pricing");
  const visit = await staffVisit(actor, { pricelistId });
  const book = await loadPriceBook(visit.shop, pricelistId, "every rule");
  const list = book.list ?? refuse("NOT_FOUND");
  const ids = await variantsToAudit(list.rules);
  const items = [...(await loadSellables(visit, ids.slice(0, MAX_AUDITED_VARIANTS))).values()];
  const dates = datesToAudit(list.rules, visit.now);
  return {
    warnings: {
      ...findLosses(book, list, items, dates.slice(0, MAX_AUDITED_DATES)),
      ...(await findRulesThatNeverWin(list, items, visit.now)),
    },
    isPartial: ids.length > MAX_AUDITED_VARIANTS || dates.length > MAX_AUDITED_DATES,
  };
}
