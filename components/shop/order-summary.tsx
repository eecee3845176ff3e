import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Image } from "@/components/ui/image";
import { useWording } from "@/components/ui/use-wording";
import { totalRows } from "@/modules/selling/billing/rows";
import type { Totals } from "@/modules/selling/billing/types";
import type { Unit } from "@/modules/goods/catalog/units";
import type { Picture } from "@/modules/base/media/picture";
import type { PriceLabels } from "@/modules/storefront/offers/price-labels";
import { PriceLabelLines } from "./prices/price-labels";

export interface SummaryLine extends LineFates, Partial<PriceLabels> {
  id: number;
  name: string;
  variantName: string;
  note: string;
  unit: Unit;
  quantity: string;
  unitPrice: string | null;
  total: string;
  picture?: Picture | null;
  /** How much of an order's line is on credit notes. */
  refunded?: string;
}

const FATES = ["shipped", "cancelled", "returned", "toShip"] as const;

/** What has become of an order's line. A cart's line has none of these. */
type LineFates = Partial<Record<(typeof FATES)[number], string>>;

function LineProgress({ line }: { line: SummaryLine }): ReactNode {
  const t = useTranslations("order");
  const { amount } = useWording();
  const fates = FATES.filter((fate) => Number(line[fate]) > 0);
  // Mention a credit note only if it covers more than the cancelled and returned units, which are shown already.
  const isCreditedApart = Number(line.refunded) > Number(line.cancelled) + Number(line.returned);
  const isUntouched = fates.every((fate) => fate === "toShip");
  return (
    <>
      {!isUntouched && (
        <p className="mt-1 flex flex-wrap gap-x-4 text-ink">
          {fates.map((fate) => (
            <span key={fate}>{t(`fates.${fate}`, { amount: amount(line[fate] ?? "0", line.unit) })}</span>
          ))}
        </p>
      )}
      {isCreditedApart && (
        <p className="text-caution">
          {t("lineRefunded", { amount: amount(line.refunded ?? "0", line.unit) })}
        </p>
      )}
    </>
  );
}

export function TotalsList({ totals }: { totals: Totals }): ReactNode {
  const t = useTranslations("cart");
  const { money } = useWording();
  const rows = totalRows(totals, (key, values) => t(key, values as { name: string }));
  const list = (isWithin: boolean): ReactNode =>
    rows
      .filter((row) => row.isWithin === isWithin)
      .map(({ label, amount }, index) => (
        <div key={index} className={classes("flex justify-between gap-4", isWithin && "text-muted")}>
          <dt className="min-w-0 text-muted">{label}</dt>
          <dd className="shrink-0">{amount === null ? t("free") : money(amount, totals.currency)}</dd>
        </div>
      ));
  return (
    <dl className="space-y-2 text-sm tabular-nums">
      {list(false)}
      <div className="mt-3 flex justify-between gap-4 border-t border-line pt-3 text-lg font-semibold">
        <dt>{t("total")}</dt>
        <dd data-testid="total">{money(totals.total, totals.currency)}</dd>
      </div>
      {list(true)}
    </dl>
  );
}

/** The lines and totals of a cart or an order, to read rather than to change. */
export function OrderSummary({ order }: { order: Totals & { lines: SummaryLine[] } }): ReactNode {
  const t = useTranslations("order");
  const { money, amount } = useWording();
  return (
    <>
      <ul className="mb-4 space-y-4 border-b border-line pb-4">
        {order.lines.map((line) => (
          <li key={line.id} className="flex gap-3 text-sm">
            {line.picture !== undefined && (
              <Image
                picture={line.picture}
                alt=""
                sizes="56px"
                className="size-14 shrink-0 rounded-control object-cover"
              />
            )}
            <div className="min-w-0 flex-1 text-muted">
              <p className="font-medium text-ink">{line.name}</p>
              <p>{[line.variantName, line.note].filter(Boolean).join(" · ")}</p>
              {line.unitPrice && (
                <p className="tabular-nums">
                  {t("lineAt", {
                    amount: amount(line.quantity, line.unit),
                    price: money(line.unitPrice, order.currency),
                  })}
                </p>
              )}
              <PriceLabelLines of={line} currency={order.currency} />
              <LineProgress line={line} />
            </div>
            <p className="font-medium tabular-nums">{money(line.total, order.currency)}</p>
          </li>
        ))}
      </ul>
      <TotalsList totals={order} />
    </>
  );
}
