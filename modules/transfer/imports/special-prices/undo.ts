import { isDeepStrictEqual } from "node:util";
import type { ProductDraft } from "@/modules/goods/catalog/product-draft";
import { type ImportedRule, replaceImportedRules } from "@/modules/goods/pricing/imported-rules";
import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { distinct } from "@/platform/values/collections";

/** A product as an import records it. The rules are there only if the import looked at them. */
export type RecordedProduct = ProductDraft & { importedRules?: ImportedRule[] };

export interface RuleReversal {
  now: ImportedRule[];
  before: ImportedRule[];
}

function missingFrom(others: ImportedRule[], rules: ImportedRule[]): ImportedRule[] {
  return rules.filter(
    (rule) => !others.some((other) => other.id === rule.id && isDeepStrictEqual(other, rule)),
  );
}

/** Rules come back under their old ids, and so win and lose ties as they did. */
export async function restoreImportedRules(actor: Actor, reversals: RuleReversal[]): Promise<void> {
  const removed = reversals.flatMap(({ now, before }) => missingFrom(before, now));
  const lost = reversals.flatMap(({ now, before }) => missingFrom(now, before));
  if (removed.length + lost.length === 0) return;
  const among = (ids: (number | null)[]) => ({ where: { id: { in: distinct(ids) } }, select: { id: true } });
  const idsOf = (rows: { id: number }[]): Set<number | null> => new Set(rows.map(({ id }) => id));
  const lists = idsOf(await db().pricelist.findMany(among(lost.map(({ pricelistId }) => pricelistId))));
  const variants = idsOf(await db().variant.findMany(among(lost.map(({ variantId }) => variantId))));
  await replaceImportedRules(
    actor,
    removed,
    lost.filter(({ pricelistId, variantId }) => lists.has(pricelistId) && variants.has(variantId)),
  );
}
