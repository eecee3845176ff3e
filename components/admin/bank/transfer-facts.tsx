import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CalendarDay } from "@/components/ui/calendar-day";

export interface TransferFactsProps {
  bookedOn: string;
  payer: string;
  text: string;
  /** Formatted, with its currency. */
  money: string;
}

/** A transfer as the bank tells it. */
export function TransferFacts({ bookedOn, payer, text, money }: TransferFactsProps): ReactNode {
  const t = useTranslations("admin.bank");
  return (
    <div className="min-w-0 text-sm">
      <div className="flex items-baseline justify-between gap-3">
        <p className="min-w-0 font-medium wrap-anywhere">{payer || text || t("noText")}</p>
        <p className="font-semibold whitespace-nowrap tabular-nums">{money}</p>
      </div>
      <p className="mt-0.5 wrap-anywhere text-muted">
        <CalendarDay day={bookedOn} />
        {payer && text && ` · ${text}`}
      </p>
    </div>
  );
}
