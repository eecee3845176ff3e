import type { VariantDraft } from "@/modules/goods/catalog/product-draft";
import type { SavedProduct } from "@/modules/goods/catalog/product-save";
import {
  type ImportedDraft,
  type ImportedRule,
  loadImportedRules,
  plainSaleOf,
  replaceImportedRules,
  withRuleIds,
} from "@/modules/goods/pricing/imported-rules";
import { MAX_RULES } from "@/modules/goods/pricing/pricelist-save";
import { type RuleDraft, toPriceRule, toRuleRecord } from "@/modules/goods/pricing/rule-record";
import { type Actor, can } from "@/platform/access/access";
import { db, type Row } from "@/platform/db/client";
import { isRefusal } from "@/platform/errors/refusal";
import { decimal } from "@/platform/numbers/decimal";
import { at, distinct, groupBy } from "@/platform/values/collections";
import type { Applied, FileProblem, FileProduct, FileSpecialPrice, FileVariant } from "../types";
import { findOrMakeLists, type SpecialPriceLists } from "./lists";
import {
  cheaperCopies,
  kindOf,
  MAX_SPECIAL_PRICES,
  priceUnder,
  ruleChanges,
  type RuleChanges,
  ruleKey,
  termsKey,
  toRule,
} from "./rules";

/** A saved product, with where it came from. `places` are the positions of the file's variants among its own. */
export type PricedSave = SavedProduct & { product: FileProduct; places: number[] };

/** What a file's special prices came to, for a batch of products. */
export interface SpecialPricesResult {
  /** By the id of each product that has or had any. */
  rules: Map<number, Record<"before" | "after", ImportedRule[]>>;
  made: Applied[];
  warnings: FileProblem[];
}

/** What one or more of a file's lines say about one variant. */
interface Statement {
  save: PricedSave;
  variant: VariantDraft;
  lines: FileVariant[];
  prices: { given: FileSpecialPrice; rule: RuleDraft }[];
  /** Its imported rules before this file. */
  stored: ImportedRule[];
}

export function specialPricesOf({ variants }: FileProduct): FileSpecialPrice[] {
  return variants.flatMap(({ specialPrices = [] }) => specialPrices);
}

export function speaksOfSpecialPrices({ variants }: FileProduct): boolean {
  return variants.some(({ specialPrices }) => specialPrices);
}

/** Checked before the product is saved, so that it is saved whole or not at all. */
export function specialPriceErrors(product: FileProduct): FileProblem[] {
  const crowded = product.variants.find(
    ({ specialPrices = [] }) => specialPrices.length > MAX_SPECIAL_PRICES,
  );
  if (crowded)
    return [{ code: "TOO_MANY", row: crowded.row, field: "salePrice", params: { max: MAX_SPECIAL_PRICES } }];
  return specialPricesOf(product).flatMap((price) => {
    try {
      toRule(price);
      return [];
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return error.problems.map((problem) => ({ ...problem, row: price.row, field: "salePrice" }));
    }
  });
}

function statementsOf(save: PricedSave, stored: ImportedRule[]): Statement[] {
  const { product, places, after } = save;
  const pairs = product.variants.flatMap((line, index) => {
    const place = at(places, index);
    // A line that stands for the whole product prices the variants that follow its list price. A percentage suits all.
    const suitsAll = line.specialPrices?.every(({ fixedPrice }) => fixedPrice === undefined);
    const variants =
      place < 0
        ? after.variants.filter(({ price }) => suitsAll || price === null)
        : [at(after.variants, place)];
    return line.specialPrices ? variants.map((variant) => ({ line, variant })) : [];
  });
  const storedOf = groupBy(stored, ({ variantId }) => variantId);
  return [...groupBy(pairs, ({ variant }) => variant)].map(([variant, group]) => ({
    save,
    variant,
    lines: group.map(({ line }) => line),
    prices: group
      .flatMap(({ line }) => line.specialPrices ?? [])
      .map((given) => ({ given, rule: { ...toRule(given), variantId: variant.id } })),
    stored: storedOf.get(variant.id) ?? [],
  }));
}

/**
 * Our export holds one sale for a variant. If that is as it was, so is everything that the export could not hold,
 * unless a new regular price has undercut the sale.
 */
function isAsExported({ save, lines, prices, stored, variant }: Statement): boolean {
  const sale = plainSaleOf(stored, variant.id);
  const regular = variant.price ?? save.after.listPrice;
  const earlier = save.before?.variants.find(({ id }) => id === variant.id)?.price ?? save.before?.listPrice;
  const isUndercut = sale && regular !== earlier && decimal(regular).lte(sale.fixedPrice);
  return (
    !isUndercut &&
    lines.every(({ exportedStock }) => exportedStock !== undefined) &&
    prices.map(({ rule }) => termsKey(rule)).join() === (sale ? termsKey(sale) : "")
  );
}

/** A sale that is not below the regular price would raise it, and other shops ignore such a one. */
function withoutFalseSales(statement: Statement, warnings: FileProblem[]): Statement {
  const regular = statement.variant.price ?? statement.save.after.listPrice;
  const prices = statement.prices.filter(({ given, rule }) => {
    if (kindOf(given) === "tier" || priceUnder(rule, regular).lt(regular)) return true;
    const value = priceUnder(rule, regular).toFixed();
    if (!decimal(value).eq(regular))
      warnings.push({
        code: "SALE_NOT_LOWER",
        row: given.row,
        field: "salePrice",
        params: { value, regular },
      });
    return false;
  });
  return { ...statement, prices };
}

/** Sales and tiers can come in separate files, and neither file removes what the other made. */
function replacedKinds({ save, prices }: Statement, fileHasTiers: boolean): Row.SpecialPriceKind[] {
  const isTierLine =
    !save.product.fields.name && prices.length > 0 && prices.every(({ given }) => kindOf(given) === "tier");
  return distinct(["copy", isTierLine ? null : "sale", fileHasTiers ? "tier" : null]);
}

/** The rules that staff made for these products or their variants. */
async function loadStaffRules(productIds: number[]): Promise<(RuleDraft & { pricelistId: number })[]> {
  const rows = await db().priceRule.findMany({
    where: {
      importedAs: null,
      OR: [{ productId: { in: productIds } }, { variant: { productId: { in: productIds } } }],
    },
  });
  return rows.map((row) => ({ ...toRuleRecord(toPriceRule(row)), pricelistId: row.pricelistId }));
}

function changesOf(
  statement: Statement,
  lists: SpecialPriceLists,
  staffKeys: Set<string>,
  fileHasTiers: boolean,
): RuleChanges {
  const { save, variant, prices, stored } = statement;
  const replaced = replacedKinds(statement, fileHasTiers);
  const given = prices.flatMap(({ given: price, rule }) =>
    lists
      .idsFor(price, save.after.siteId)
      .map((pricelistId): ImportedDraft => ({ ...rule, pricelistId, importedAs: kindOf(price) })),
  );
  const all = [
    ...stored.filter(({ importedAs }) => !replaced.includes(importedAs)),
    ...given.filter((rule) => !staffKeys.has(ruleKey(rule))),
  ];
  const wanted = [...new Map(all.map((rule) => [ruleKey(rule), rule])).values()];
  const regular = variant.price ?? save.after.listPrice;
  return ruleChanges(stored, wanted, cheaperCopies(wanted, lists.publicIds(save.after.siteId), regular));
}

/** How many more rules each list has room for. `take` counts a change in, or names the list that it would overfill. */
async function loadRoom(): Promise<{ take(changes: RuleChanges): number | undefined }> {
  const rows = await db().priceRule.groupBy({ by: ["pricelistId"], _count: true });
  const counts = new Map(rows.map(({ pricelistId, _count }) => [pricelistId, _count]));
  return {
    take({ removed, added }) {
      const on = (id: number, rules: ImportedDraft[]): number =>
        rules.filter(({ pricelistId }) => pricelistId === id).length;
      const after = distinct([...removed, ...added].map(({ pricelistId }) => pricelistId)).map(
        (id) => [id, (counts.get(id) ?? 0) + on(id, added) - on(id, removed)] as const,
      );
      const full = after.find(([id, count]) => count > MAX_RULES && on(id, added) > 0);
      if (!full) for (const [id, count] of after) counts.set(id, count);
      return full?.[0];
    },
  };
}

/**
 * Turns the special prices of saved products into pricelist rules, in as many queries for one as for a batch. Call it
 * holding the lock named "pricelists".
 */
export async function applySpecialPrices(
  actor: Actor,
  saves: PricedSave[],
  fileHasTiers: boolean,
): Promise<SpecialPricesResult> {
  const productIds = saves.map(({ id }) => id);
  const before = await loadImportedRules(productIds);
  const warnings: FileProblem[] = [];
  const statements = saves
    .flatMap((save) => statementsOf(save, before.get(save.id) ?? []))
    .filter(({ prices, stored }) => prices.length + stored.length > 0)
    .filter((statement) => !isAsExported(statement))
    .map((statement) => withoutFalseSales(statement, warnings));
  if (statements.length === 0) return { rules: new Map(), made: [], warnings };

  const mayPrice = can(actor, "pricing");
  const prices = statements.flatMap((statement) => statement.prices.map(({ given }) => given));
  const lists = await findOrMakeLists(actor, prices, mayPrice);
  const staffRules = await loadStaffRules(productIds);
  const staffKeys = new Set(staffRules.map(ruleKey));
  const productRules = new Set(staffRules.map(({ pricelistId, productId }) => `${pricelistId} ${productId}`));
  const room = await loadRoom();
  const removed: ImportedRule[] = [];
  const drafts: { productId: number; draft: ImportedDraft }[] = [];
  for (const statement of statements) {
    const { row } = at(statement.lines, 0);
    const changes = changesOf(statement, lists, staffKeys, fileHasTiers);
    if (!mayPrice) {
      const isListless = statement.prices.some(({ given }) => lists.idsFor(given, null).length === 0);
      if (isListless || changes.removed.length + changes.added.length > 0)
        warnings.push({ code: "SPECIAL_PRICES_NEED_PRICING", row });
      continue;
    }
    const fullId = room.take(changes);
    if (fullId) {
      warnings.push({ code: "PRICELIST_FULL", row, params: { name: lists.nameOf(fullId), max: MAX_RULES } });
      continue;
    }
    const hidden = changes.added.find(({ pricelistId }) =>
      productRules.has(`${pricelistId} ${statement.save.id}`),
    );
    if (hidden)
      warnings.push({
        code: "SPECIAL_PRICE_OUTRANKS",
        row,
        params: { name: lists.nameOf(hidden.pricelistId) },
      });
    removed.push(...changes.removed);
    drafts.push(...changes.added.map((draft) => ({ productId: statement.save.id, draft })));
  }

  await replaceImportedRules(actor, removed, await withRuleIds(drafts.map(({ draft }) => draft)));
  const after = removed.length + drafts.length > 0 ? await loadImportedRules(productIds) : before;
  return {
    rules: new Map(
      distinct([...before.keys(), ...after.keys()]).map((id) => [
        id,
        { before: before.get(id) ?? [], after: after.get(id) ?? [] },
      ]),
    ),
    made: lists.made,
    warnings: [...warnings, ...lists.warnings],
  };
}
