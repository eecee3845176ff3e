import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { useWording } from "@/components/ui/use-wording";
import type { Explanation } from "@/modules/storefront/explanations/explain";
import { decimal } from "@/platform/numbers/decimal";

/** Price against quantity. Steps are equally wide, or a tier of 5 to 9 would vanish beside one of 500 and up. */
export function StepChart({
  explanation,
  quantity,
}: {
  explanation: Explanation;
  quantity: string;
}): ReactNode {
  const t = useTranslations();
  const { money, number } = useWording();
  const { ladder, currency, cost } = explanation;
  const top = Math.max(...ladder.map(({ unitPrice }) => Number(unitPrice)), Number(cost)) * 1.2 || 1;
  const height = (amount: string): string => `${Math.max(0, Number(amount) / top) * 100}%`;
  const active = ladder.findLast(({ from }) => decimal(quantity).gte(from));
  return (
    <div tabIndex={0} role="group" aria-label={t("admin.tester.chart")} className="overflow-x-auto">
      <ol className="flex text-sm tabular-nums">
        {ladder.map((rung) => (
          <li
            key={rung.from}
            aria-current={rung === active || undefined}
            className="min-w-20 flex-1 text-center"
          >
            <div className="relative flex h-52 flex-col justify-end border-b border-edge">
              <span className={classes("pb-1", rung === active ? "font-semibold" : "text-muted")}>
                {money(rung.unitPrice, currency)}
              </span>
              <div
                style={{ height: height(rung.unitPrice) }}
                className={classes(
                  "shrink-0 border-t-2 border-brand",
                  rung === active ? "bg-brand/25" : "bg-brand/8",
                )}
              />
              {Number(cost) > 0 && (
                <div
                  style={{ bottom: height(cost) }}
                  className="absolute inset-x-0 border-t border-dashed border-danger"
                />
              )}
            </div>
            <p className="pt-2">
              {rung.to === null
                ? t("product.openRange", { from: number(rung.from) })
                : rung.to === rung.from
                  ? number(rung.from)
                  : t("product.range", { from: number(rung.from), to: number(rung.to) })}
            </p>
            {rung.endsAtCeiling && (
              <p className="text-xs font-medium text-caution">{t("admin.tester.endsAtCeiling")}</p>
            )}
          </li>
        ))}
      </ol>
      {Number(cost) > 0 && (
        <p className="mt-3 flex items-center gap-2 text-sm text-muted">
          <span className="w-6 border-t border-dashed border-danger" />{" "}
          {t("admin.tester.cost", { amount: money(cost, currency) })}
        </p>
      )}
    </div>
  );
}
