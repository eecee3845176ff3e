import { type Actor, authorize } from "@/platform/access/access";
import { insertRows, reserveIds } from "@/platform/db/bulk";
import { db, type Row } from "@/platform/db/client";
import { announceAll } from "@/platform/records/changes";
import { at, distinct, groupBy } from "@/platform/values/collections";
import { type RuleDraft, type RuleRecord, toPriceRule, toRuleRecord } from "./rule-record";

/** A rule for one variant that a file of products makes: a sale price, a tier or a group's price. */
export interface ImportedDraft extends RuleDraft {
  pricelistId: number;
  importedAs: Row.SpecialPriceKind;
}

export type ImportedRule = ImportedDraft & { id: number };

/** By the id of each product that has any, oldest first. */
export async function loadImportedRules(productIds: number[]): Promise<Map<number, ImportedRule[]>> {
  const rows = await db().priceRule.findMany({
    where: { importedAs: { not: null }, variant: { productId: { in: productIds } } },
    include: { variant: { select: { productId: true } } },
    orderBy: { id: "asc" },
  });
  const toRule = ({ variant, ...row }: (typeof rows)[number]): ImportedRule => ({
    ...toRuleRecord(toPriceRule(row)),
    pricelistId: row.pricelistId,
    importedAs: row.importedAs ?? "sale",
  });
  const groups = groupBy(rows, ({ variant }) => variant?.productId ?? 0);
  return new Map([...groups].map(([productId, own]) => [productId, own.map(toRule)]));
}

/** The one sale that a table with a single "Sale price" column can hold for a variant. */
export function plainSaleOf(rules: ImportedRule[], variantId: number | null): ImportedRule | undefined {
  return rules.findLast(
    (rule) =>
      rule.variantId === variantId &&
      rule.importedAs === "sale" &&
      rule.compute === "fixed" &&
      rule.minQuantity === "0" &&
      rule.maxQuantity === "0",
  );
}

/** Gives drafts their ids, rising in their order, since a newer rule wins a tie. */
export async function withRuleIds(drafts: ImportedDraft[]): Promise<ImportedRule[]> {
  const ids = await reserveIds("PriceRule", drafts.length);
  return drafts.map((draft, index) => ({ ...draft, id: at(ids, index) }));
}

function recordsOn(pricelistId: number, rules: ImportedRule[]): RuleRecord[] {
  return rules
    .filter((rule) => rule.pricelistId === pricelistId)
    .map(({ pricelistId: list, importedAs, ...record }) => record);
}

/**
 * Removes and adds rules without reading the rest of their lists, which may hold thousands. Call it in a
 * transaction that holds the lock named "pricelists".
 */
export async function replaceImportedRules(
  actor: Actor,
  removed: ImportedRule[],
  added: ImportedRule[],
): Promise<void> {
  const listIds = distinct([...removed, ...added].map(({ pricelistId }) => pricelistId));
  if (listIds.length === 0) return;
  authorize(actor, "pricing");
  await db().priceRule.deleteMany({ where: { id: { in: removed.map(({ id }) => id) } } });
  await insertRows(
    "PriceRule",
    added.map((rule) => ({ ...rule })),
  );
  await db().pricelist.updateMany({ where: { id: { in: listIds } }, data: { version: { increment: 1 } } });
  await announceAll(
    actor,
    listIds.map((id) => ({
      model: "pricelist",
      id,
      before: { rules: recordsOn(id, removed) },
      after: { rules: recordsOn(id, added) },
    })),
  );
}
