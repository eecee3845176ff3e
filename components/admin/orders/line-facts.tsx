import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import type { OrderLineRecord } from "@/modules/selling/orders/record";
import { useRuleWording } from "../pricing/use-rule-wording";

const FATES = ["shipped", "cancelled", "returned", "invoiced"] as const;

/** The rule that made a line's price, as it stood when the order was placed. */
export function PriceReason({ line, currency }: { line: OrderLineRecord; currency: string }): ReactNode {
  const t = useTranslations("admin.orders");
  const rules = line.terms.priceRules;
  const names = Object.fromEntries(
    rules.map((rule) => [`pricelist ${rule.basePricelistId}`, rule.basePricelist ?? "none"]),
  );
  const wording = useRuleWording(currency, names);
  return rules.map((rule) => (
    <p key={rule.id} className="text-muted">
      {t("reason", {
        list: rule.pricelist,
        rule: wording.price(rule),
        floor: wording.bound(rule.minQuantity) ?? "none",
        ceiling: wording.bound(rule.maxQuantity) ?? "none",
      })}
    </p>
  ));
}

/** What has become of a line's units. */
export function LineProgress({ line }: { line: OrderLineRecord }): ReactNode {
  const t = useTranslations("admin.orderPage.line");
  const { number } = useWording();
  const fates = FATES.filter((fate) => line[fate] !== "0");
  if (fates.length === 0) return null;
  return (
    <p className="mt-1 text-muted tabular-nums">
      {fates.map((fate) => t(fate, { quantity: number(line[fate]) })).join(" · ")}
    </p>
  );
}
