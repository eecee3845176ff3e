import { CircleAlert, CircleCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import type { Failure } from "@/components/ui/failure";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { Entries } from "@/components/ui/use-entries";
import { useWording } from "@/components/ui/use-wording";
import type { RowAnswer, RowsAnswer } from "@/modules/selling/buying/rows";
import { PriceLabelLines } from "../prices/price-labels";

/** A row's problem is already in the reader's language. */
export type ShownRow = Omit<RowAnswer, "problem"> & {
  message: string | null;
  /** Where a row of a file or a pasted table stands. The sheet is blank outside a workbook. */
  place?: { sheet: string; row: number };
};

export interface RowsState {
  answer?: Omit<RowsAnswer, "rows"> & { rows: ShownRow[] };
  /** False for a preview. */
  isAdded?: boolean;
  failure?: Failure;
  /** What the form should now hold. */
  entries?: Entries;
}

export function RowNotes({
  row: { outcome, message, was },
  currency,
}: {
  row: ShownRow;
  currency: string;
}): ReactNode {
  const t = useTranslations();
  const { amount, number, money } = useWording();
  const { correction, unit = "piece", added = "0", unitPrice } = outcome ?? {};
  const notes = [
    message,
    correction &&
      `${t(`quantity.breach.${correction.breach}`, { limit: amount(correction.limit, unit) })} ${added === "0" ? "" : t("quantity.changed", { asked: number(correction.asked), given: number(added) })}`,
    was && unitPrice && t("rows.repriced", { was: money(was, currency), now: money(unitPrice, currency) }),
  ].filter(Boolean);
  return (
    notes.length > 0 && (
      <p className={classes("text-sm", added === "0" ? "text-danger" : "text-caution")}>{notes.join(" ")}</p>
    )
  );
}

export function RowsSummary({ state }: { state: RowsState | null }): ReactNode {
  const t = useTranslations();
  const { money } = useWording();
  const rows = state?.answer?.rows ?? [];
  const good = rows.filter(({ outcome }) => outcome && outcome.added !== "0").length;
  const values = {
    good,
    bad: rows.length - good,
    total: state?.answer ? money(state.answer.total, state.answer.currency) : "",
  };
  return (
    <div role="status" className="space-y-3">
      {state?.failure && <Notice tone="danger">{state.failure.message}</Notice>}
      {rows.length > 0 && (
        <Notice tone={good === 0 ? "caution" : state?.isAdded ? "success" : "info"}>
          {good > 0 && t(state?.isAdded ? "rows.added" : "rows.ready", values)}{" "}
          {values.bad > 0 && t("rows.left", values)}{" "}
          {state?.isAdded && good > 0 && (
            <Link href="/shop/cart" className="link">
              {t("product.viewCart")}
            </Link>
          )}
        </Notice>
      )}
    </div>
  );
}

/** What each row came to. */
export function RowsTable({ state }: { state: RowsState | null }): ReactNode {
  const t = useTranslations();
  const { money, amount } = useWording();
  if (!state?.answer?.rows.length) return null;
  const { rows, currency } = state.answer;
  return (
    <ul className="divide-y divide-line rounded-card border border-line bg-surface text-sm">
      {rows.map((row, index) => {
        const { outcome, label, place } = row;
        const isGood = outcome && outcome.added !== "0";
        const Icon = isGood ? CircleCheck : CircleAlert;
        return (
          <li key={index} className="flex gap-3 px-4 py-3">
            <Icon
              aria-hidden
              className={classes("mt-0.5 size-4 shrink-0", isGood ? "text-brand" : "text-danger")}
            />
            <div className="min-w-0 flex-1">
              <p className="font-medium">
                {outcome?.name ?? label} <span className="font-normal text-muted">{outcome?.sku}</span>
              </p>
              {isGood && outcome.unitPrice && (
                <p className="text-muted tabular-nums">
                  {t("order.lineAt", {
                    amount: amount(outcome.added, outcome.unit),
                    price: money(outcome.unitPrice, currency),
                  })}
                </p>
              )}
              {isGood && <PriceLabelLines of={outcome} currency={currency} />}
              <RowNotes row={row} currency={currency} />
              {place && (
                <p className="text-xs text-muted">{t(place.sheet ? "rows.sheetRow" : "rows.row", place)}</p>
              )}
            </div>
            {isGood && outcome.total && (
              <p className="font-medium tabular-nums">{money(outcome.total, currency)}</p>
            )}
          </li>
        );
      })}
    </ul>
  );
}
