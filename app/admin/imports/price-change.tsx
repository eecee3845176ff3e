import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import { percentChange } from "@/modules/transfer/imports/preview/wording";

export interface PriceChangeProps {
  /** Undefined where there was no price before. */
  from?: string;
  to: string;
  currency: string;
}

/** The old price struck out, the new one, and the difference in percent. */
export function PriceChange({ from, to, currency }: PriceChangeProps): ReactNode {
  const { money } = useWording();
  const language = useLocale();
  const percent = from && percentChange(from, to, language);
  return (
    <span className="inline-flex flex-wrap items-baseline gap-x-2 tabular-nums">
      {from && from !== to && <del className="text-muted">{money(from, currency)}</del>}{" "}
      <span className="font-semibold">{money(to, currency)}</span>{" "}
      {percent && <span className="text-muted">({percent})</span>}
    </span>
  );
}
