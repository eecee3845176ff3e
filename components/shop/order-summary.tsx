import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Image } from "@/components/ui/image";
import { useWording } from "@/components/ui/use-wording";
import type { Unit } from "@/modules/catalog/units";
import type { Picture } from "@/modules/media/picture";
import { decimal } from "@/platform/decimal";

export interface Amounts {
  currency: string;
  untaxed: string;
  tax: string;
  total: string;
}

export interface SummaryLine {
  id: number;
  name: string;
  variantName: string;
  note: string;
  unit: Unit;
  quantity: string;
  unitPrice: string | null;
  total: string;
  picture?: Picture | null;
}

export function Totals({ currency, untaxed, tax, total }: Amounts): ReactNode {
  const t = useTranslations("cart");
  const { money } = useWording();
  const rows = [
    [t("subtotal"), money(untaxed, currency)],
    [t("delivery"), t("free")],
    ...(decimal(tax).isZero() ? [] : [[t("tax"), money(tax, currency)]]),
  ];
  return (
    <dl className="space-y-2 text-sm tabular-nums">
      {rows.map(([label, value]) => (
        <div key={label} className="flex justify-between gap-4">
          <dt className="text-muted">{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
      <div className="mt-3 flex justify-between gap-4 border-t border-line pt-3 text-lg font-semibold">
        <dt>{t("total")}</dt>
        <dd data-testid="total">{money(total, currency)}</dd>
      </div>
    </dl>
  );
}

/** The lines and totals of a cart or an order, to read rather than to change. */
export function OrderSummary({ order }: { order: Amounts & { lines: SummaryLine[] } }): ReactNode {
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
            </div>
            <p className="font-medium tabular-nums">{money(line.total, order.currency)}</p>
          </li>
        ))}
      </ul>
      <Totals {...order} />
    </>
  );
}
