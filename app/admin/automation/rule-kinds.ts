import type { RuleKindChoice } from "@/components/admin/automation/rule-form";
import { availableKinds } from "@/platform/records/registry";
import { addonLabel } from "@/platform/records/labels";
import type { Screen } from "../_lib/admin-page";

/** The kinds of record that a rule can be about, as plain data that the browser can be sent. */
export async function ruleKinds({ t, visit }: Pick<Screen, "t" | "visit">): Promise<RuleKindChoice[]> {
  return (await availableKinds()).flatMap((kind) => {
    if (!kind.automation) return [];
    const { fields, dates, settable } = kind.automation;
    const labelOf = (field: string): string =>
      addonLabel(kind, visit.language, field) ?? t(`automation.fields.${field as "name"}`);
    return {
      name: kind.name,
      label: addonLabel(kind, visit.language) ?? t(`automation.models.${kind.name as "order"}`),
      fields,
      dates,
      settable,
      fieldLabels: Object.fromEntries(
        [...Object.keys(fields), ...dates, ...settable].map((field) => [field, labelOf(field)]),
      ),
    };
  });
}
