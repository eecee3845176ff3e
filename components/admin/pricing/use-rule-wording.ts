import { useTranslations } from "next-intl";
import { useWording } from "@/components/ui/use-wording";
import type { RuleDraft } from "@/modules/goods/pricing/rule-record";
import { parseDecimal } from "@/platform/numbers/decimal";

/** Record names by `<kind> <id>`. */
export type Names = Record<string, string>;

export interface RuleWording {
  target(rule: RuleDraft): string;
  /** "25% off the list price" */
  price(rule: RuleDraft): string;
  /** A floor or a ceiling; null where there is none. */
  bound(quantity: string): string | null;
}

export function targetIdOf(rule: RuleDraft): number | null {
  return rule.appliesTo === "all" ? null : rule[`${rule.appliesTo}Id`];
}

/** Puts a rule into words. It copes with half-typed numbers, since the form shows rules as they are edited. */
export function useRuleWording(currency: string, names: Names): RuleWording {
  const t = useTranslations("admin.rules");
  const { money, number } = useWording();
  const amount = (text: string): string => {
    const value = parseDecimal(text);
    const usual =
      new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits ??
      2;
    return value ? money(value.toFixed(Math.min(6, Math.max(usual, value.decimalPlaces()))), currency) : "–";
  };
  const isSet = (text: string): boolean => parseDecimal(text)?.isZero() === false;
  return {
    target: (rule) =>
      rule.appliesTo === "all"
        ? t("scope.all")
        : (names[`${rule.appliesTo} ${targetIdOf(rule)}`] ?? t("noTarget")),
    bound: (quantity) =>
      isSet(quantity) ? number(parseDecimal(quantity)?.toDecimalPlaces(3).toFixed() ?? "") : null,
    price(rule) {
      if (rule.compute === "fixed") return amount(rule.fixedPrice);
      const percent = parseDecimal(rule.compute === "percentage" ? rule.percent : rule.discount);
      const base = t("baseName", {
        base: rule.base,
        list: names[`pricelist ${rule.basePricelistId}`] ?? "none",
      });
      const share = t("share", {
        sign: percent && !percent.isZero() ? (percent.gt(0) ? "off" : "up") : "same",
        percent: percent ? number(percent.abs().toFixed()) : "",
        base,
      });
      const steps =
        rule.compute === "formula" ? (["round", "surcharge", "minMargin", "maxMargin"] as const) : [];
      return [
        share,
        ...steps
          .filter((step) => isSet(rule[step]))
          .map((step) => t(`steps.${step}`, { amount: amount(rule[step]) })),
      ].join(", ");
    },
  };
}
