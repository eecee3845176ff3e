import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import type { Balance } from "@/modules/selling/receivables/summary";
import { formatMoney } from "@/platform/language/format";

const FIGURES = ["open", "overdue", "uninvoiced", "credit"] as const;

/** Shows only the figures that are passed in. */
export function BalanceFigures({
  balance,
}: {
  balance: Omit<Balance, "credit"> & Partial<Balance>;
}): ReactNode {
  const t = useTranslations("admin.receivables.figures");
  const language = useLocale();
  return (
    <dl className="grid grid-cols-2 gap-4 sm:grid-cols-4">
      {FIGURES.map((name) => {
        const amount = balance[name];
        if (!amount) return null;
        const isLate = name === "overdue" && Number(amount) > 0;
        return (
          <div key={name}>
            <dt className="text-sm text-muted">{t(name)}</dt>
            <dd className={classes("text-lg font-semibold tabular-nums", isLate && "text-danger")}>
              {formatMoney(amount, balance.currency, language)}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
