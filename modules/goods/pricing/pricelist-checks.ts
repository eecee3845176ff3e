import { distinct, groupBy } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import type { RuleDraft } from "./rule-record";

export const MAX_CHAIN_LENGTH = 100;

export async function checkTargetsExist(rules: RuleDraft[]): Promise<void> {
  const byIds = (ids: number[]) => ({ where: { id: { in: ids } }, select: { id: true } }) as const;
  const finders = {
    categoryId: (ids: number[]) => db().category.findMany(byIds(ids)),
    productId: (ids: number[]) => db().product.findMany(byIds(ids)),
    variantId: (ids: number[]) => db().variant.findMany(byIds(ids)),
    basePricelistId: (ids: number[]) => db().pricelist.findMany(byIds(ids)),
  };
  for (const field of Object.keys(finders) as (keyof typeof finders)[]) {
    const ids = distinct(rules.map((rule) => rule[field]));
    if (ids.length === 0) continue;
    const found = new Set<number | null>([null, ...(await finders[field](ids)).map((row) => row.id)]);
    const index = rules.findIndex((rule) => !found.has(rule[field]));
    if (index >= 0) refuse("UNKNOWN_REFERENCE", `rules.${index}.${field}`);
  }
}

/** Runs after the write, over all lists: one new link can close a cycle or lengthen a chain anywhere. */
export async function checkChains(saved: { id: number; name: string }, rules: RuleDraft[]): Promise<void> {
  const links = await db().priceRule.groupBy({
    by: ["pricelistId", "basePricelistId"],
    where: { basePricelistId: { not: null } },
  });
  const linksFrom = groupBy(links, (link) => link.pricelistId);
  const basesOf = (id: number): number[] =>
    distinct(linksFrom.get(id)?.map((link) => link.basePricelistId) ?? []);

  const visited = new Set<number>();
  const leadsBack = (id: number): boolean => {
    if (visited.has(id)) return false;
    visited.add(id);
    return id === saved.id || basesOf(id).some(leadsBack);
  };
  const index = rules.findIndex((rule) => rule.basePricelistId !== null && leadsBack(rule.basePricelistId));
  if (index >= 0) refuse("PRICELIST_CYCLE", `rules.${index}.basePricelistId`, { name: saved.name });

  const lengths = new Map<number, number>();
  const lengthFrom = (id: number): number => {
    const length = lengths.get(id) ?? 1 + Math.max(0, ...basesOf(id).map(lengthFrom));
    lengths.set(id, length);
    return length;
  };
  if ([...linksFrom.keys()].some((id) => lengthFrom(id) > MAX_CHAIN_LENGTH)) {
    refuse("TOO_DEEP", "rules", { max: MAX_CHAIN_LENGTH });
  }
}
