import type { Names } from "@/components/admin/pricing/use-rule-wording";
import { pricelistChoices } from "@/modules/pricing/browse";
import type { RuleDraft } from "@/modules/pricing/rule-record";
import { namesFor } from "@/modules/reports/look-up";
import type { Actor } from "@/platform/access";

/** The names of everything that these rules point to, and of every list that they could. */
export async function ruleNames(actor: Actor, rules: RuleDraft[]): Promise<Names> {
  const names: Names = {};
  for (const kind of ["category", "product", "variant"] as const) {
    for (const { id, label } of await namesFor(
      actor,
      kind,
      rules.map((rule) => rule[`${kind}Id`]),
    ))
      names[`${kind} ${id}`] = label;
  }
  for (const { id, name } of await pricelistChoices(actor)) names[`pricelist ${id}`] = name;
  return names;
}
