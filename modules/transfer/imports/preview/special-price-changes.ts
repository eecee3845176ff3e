import type { ImportedRule } from "@/modules/goods/pricing/imported-rules";
import { toPricelistRecord } from "@/modules/goods/pricing/pricelists";
import type { RuleRecord } from "@/modules/goods/pricing/rule-record";
import { db } from "@/platform/db/client";
import { byId, distinct, groupBy } from "@/platform/values/collections";
import type { Applied } from "../types";
import type { ListChange } from "./list-prices";

function importedRulesOf(record: object | null): ImportedRule[] {
  return (record as { importedRules?: ImportedRule[] } | null)?.importedRules ?? [];
}

function placeOf({ pricelistId, variantId, minQuantity }: ImportedRule): string {
  return `${pricelistId} ${variantId} ${minQuantity}`;
}

/** A special price is replaced rather than edited. Under its successor's id, it reads as one rule that changed. */
function underNewIds(removed: ImportedRule[], added: ImportedRule[]): ImportedRule[] {
  const successors = groupBy(added, placeOf);
  return removed.map((rule) => ({ ...rule, id: successors.get(placeOf(rule))?.shift()?.id ?? rule.id }));
}

function plainRule({ pricelistId, importedAs, ...rule }: ImportedRule): RuleRecord {
  return rule;
}

/** The pricelists that a batch of products changed by its sales and tiers, each with only the rules for those products. */
export async function specialPriceChanges(products: Applied[]): Promise<ListChange[]> {
  const earlier = byId(products.flatMap(({ before }) => importedRulesOf(before)));
  const current = byId(products.flatMap(({ after }) => importedRulesOf(after)));
  const added = [...current.values()].filter(({ id }) => !earlier.has(id));
  const removed = underNewIds(
    [...earlier.values()].filter(({ id }) => !current.has(id)),
    added,
  );
  const listIds = distinct([...added, ...removed].map(({ pricelistId }) => pricelistId));
  if (listIds.length === 0) return [];
  const productId = { in: products.map(({ id }) => id) };
  const rows = await db().pricelist.findMany({
    where: { id: { in: listIds } },
    orderBy: { id: "asc" },
    include: {
      rules: {
        where: {
          OR: [{ appliesTo: { in: ["all", "category"] } }, { productId }, { variant: { productId } }],
        },
        orderBy: { id: "asc" },
      },
    },
  });
  const addedIds = new Set(added.map(({ id }) => id));
  return rows.map(toPricelistRecord).map((after) => {
    const rules = [
      ...after.rules.filter(({ id }) => !addedIds.has(id)),
      ...removed.filter(({ pricelistId }) => pricelistId === after.id).map(plainRule),
    ];
    return { before: { ...after, rules }, after, isInFile: false };
  });
}
