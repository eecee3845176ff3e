import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { useWording } from "@/components/ui/use-wording";
import type { Unit } from "@/modules/goods/catalog/units";
import { ruleBounds } from "@/modules/goods/quantity/field";
import type { RuleText } from "@/modules/goods/quantity/rule";

export function RuleBadges({ id, rule, unit }: { id: string; rule: RuleText; unit: Unit }): ReactNode {
  const t = useTranslations("quantity");
  const { amount } = useWording();
  const { first, last } = ruleBounds(rule);
  const parts = [
    first !== "1" && t("min", { amount: amount(first, unit) }),
    rule.step !== "1" && t("step", { amount: amount(rule.step, unit) }),
    last && t("max", { amount: amount(last, unit) }),
    rule.countBy === "product" && first !== rule.step && t("pooled"),
  ].filter((part) => typeof part === "string");
  return (
    <p id={id} className="flex flex-wrap gap-1.5 empty:hidden">
      {parts.map((part) => (
        <Badge key={part}>{part} </Badge>
      ))}
    </p>
  );
}
