import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { DebtRecord } from "@/modules/selling/receivables/summary";
import { NumberField } from "../form/fields";

export interface Allotment {
  amount: string;
}

export function blankAllotments(debts: DebtRecord[]): Allotment[] {
  return debts.map(() => ({ amount: "" }));
}

/**
 * Every row is sent, so that an error names the right field. If none is filled in, the server splits the amount
 * itself.
 */
export function allotmentsToSend(
  debts: DebtRecord[],
  typed: Allotment[] = [],
  currency?: string,
): object[] | undefined {
  const rows = debts.map((debt, index) => ({
    debt,
    amount: debt.currency === currency && typed[index]?.amount,
  }));
  if (!rows.some(({ amount }) => amount)) return undefined;
  return rows.map(({ debt: { invoiceId, orderId }, amount }) => ({
    invoiceId,
    orderId,
    amount: amount || "0",
  }));
}

export function AllotmentFields({ debts, currency }: { debts: DebtRecord[]; currency: string }): ReactNode {
  const t = useTranslations("admin.receivables");
  const { money } = useWording();
  if (!debts.some((debt) => debt.currency === currency)) return null;
  return (
    <Panel title={t("allot")} className="space-y-4">
      <p className="text-sm text-muted">{t("allotHint")}</p>
      {debts.map(
        (debt, index) =>
          debt.currency === currency && (
            <NumberField
              key={debt.number}
              path={`allotments.${index}.amount`}
              label={debt.number}
              hint={t("openHint", { amount: money(debt.open, currency), days: debt.daysOverdue })}
            />
          ),
      )}
    </Panel>
  );
}
