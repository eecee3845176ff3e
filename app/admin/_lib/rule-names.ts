import type { Names } from "@/components/admin/pricing/use-rule-wording";
import { pricelistChoices } from "@/modules/goods/pricing/browse";
import type { RuleDraft } from "@/modules/goods/pricing/rule-record";
import { namesFor } from "@/modules/office/palette/look-up";
import type { Actor } from "@/platform/access/access";

/** The names of every record that these rules refer to, and of every pricelist that they could refer to. */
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
