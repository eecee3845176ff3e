import type { RuleRecord } from "@/modules/goods/pricing/rule-record";
import { instant } from "@/platform/input/fields";
import { byId, groupBy } from "@/platform/values/collections";
import type { FilePricelist, FileRule } from "./types";

type Fields = Record<string, unknown>;

/** Pairs a list's incoming rules with its stored ones. */
export interface RuleClaims {
  /** The stored rule that this one updates. `fields` has the ids of its targets. */
  claim(rule: FileRule, fields: Fields): RuleRecord | undefined;
  unclaimed(): RuleRecord[];
  /** After the save: each row's rule. */
  idsByRow(saved: RuleRecord[]): Map<number, number>;
}

function placeOf({ appliesTo, categoryId, productId, variantId, minQuantity }: Fields): string {
  return JSON.stringify([
    appliesTo,
    categoryId ?? null,
    productId ?? null,
    variantId ?? null,
    minQuantity ?? "0",
  ]);
}

/** Where only changes arrive, a new offer must not take the place of the standing price, or of another offer. */
function datedPlaceOf(fields: Fields): string {
  return JSON.stringify([placeOf(fields), instant.safeParse(fields.startsAt).data, Boolean(fields.endsAt)]);
}

/** A rule for the same goods and minimum quantity is updated in place, since age breaks ties. */
export function ruleClaims(stored: RuleRecord[], { rules = [], merge }: FilePricelist): RuleClaims {
  const keyOf = merge ? datedPlaceOf : placeOf;
  const open = byId(stored);
  const named = new Set(rules.map(({ storedId }) => storedId));
  const byPlace = groupBy(
    stored.filter(({ id }) => !named.has(id) && !merge?.linkedRuleIds.has(id)),
    (rule) => keyOf({ ...rule }),
  );
  const claims = new Map<number, number | undefined>();
  return {
    claim({ row, storedId }, fields) {
      const rule = open.get(storedId ?? 0) ?? byPlace.get(keyOf(fields))?.shift();
      claims.set(row, rule?.id);
      open.delete(rule?.id ?? 0);
      return rule;
    },
    unclaimed: () => [...open.values()],
    idsByRow(saved) {
      const old = byId(stored);
      // New rules get their ids in the order in which they were given.
      const made = saved.flatMap(({ id }) => (old.has(id) ? [] : [id])).sort((a, b) => b - a);
      return new Map([...claims].map(([row, id]) => [row, id ?? made.pop() ?? 0]));
    },
  };
}
