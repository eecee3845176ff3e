import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import { When } from "@/components/ui/when";
import type { Override } from "@/modules/selling/orders/record";
import type { OrderProps } from "./parts";

/** Who overrode the shop's rules on this order. */
export function OverridesPanel({ screen: { t }, order }: OrderProps): ReactNode {
  const { money, number } = useWording();
  if (order.overrides.length === 0) return null;

  function figure(kind: Override["kind"], value: string | null): string {
    if (value === null) return "";
    if (kind === "discount") return number(value);
    // These values were already formatted when the override was recorded.
    if (kind === "creditLimit" || kind === "overdue") return value;
    const [amount = "", currency = order.currency] = value.split(" ");
    return money(amount, currency);
  }

  return (
    <Panel title={t("orderPage.overrides.title")}>
      <ul className="space-y-3 text-sm">
        {order.overrides.map(({ kind, line, from, to, by, at }, index) => (
          <li key={index}>
            <p className="wrap-anywhere">
              {t(`orderPage.overrides.${kind}`, {
                line: line ?? "",
                from: figure(kind, from),
                to: figure(kind, to),
              })}
            </p>
            <p className="text-muted">
              {by && `${by} · `}
              <When at={at} withTime />
            </p>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
