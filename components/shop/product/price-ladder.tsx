import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Notice } from "@/components/ui/notice";
import { useWording } from "@/components/ui/use-wording";
import type { Offer } from "@/modules/storefront/browsing/product-page";
import type { Decimal } from "@/platform/numbers/decimal";
import { BasePriceLine } from "../prices/price-labels";

/** `total` is the quantity that counts towards a tier: what the cart has, plus what is entered. */
export function PriceLadder({ offer, total }: { offer: Offer; total: Decimal | null }): ReactNode {
  const t = useTranslations("product");
  const { money, number, amount, per } = useWording();
  const { ladder, currency, unit } = offer;
  if (ladder.length < 2) return null;
  const active = ladder.findLast((rung) => total?.gte(rung.from));
  return (
    <section className="space-y-3">
      <div className="overflow-hidden rounded-control border border-line bg-surface">
        <table
          aria-label={t("ladder")}
          className="w-full text-sm tabular-nums [&_:is(td,th)]:px-3.5 [&_:is(td,th)]:py-2.5"
        >
          <thead className="text-muted [&_th]:font-medium">
            <tr>
              <th className="text-start">{t("ladderQuantity")}</th>
              <th className="text-end">{t("ladderPrice", { per: per(unit) })}</th>
              <th className="text-end">{t("ladderSaving")}</th>
            </tr>
          </thead>
          <tbody>
            {ladder.map((rung) => (
              <tr
                key={rung.from}
                aria-current={rung === active || undefined}
                className={classes(
                  "border-t border-line",
                  rung === active && "bg-brand-soft font-semibold text-brand-strong",
                )}
              >
                <td>
                  {rung.to === null && t("openRange", { from: number(rung.from) })}
                  {rung.to === rung.from && number(rung.from)}
                  {rung.to &&
                    rung.to !== rung.from &&
                    t("range", { from: number(rung.from), to: number(rung.to) })}
                  {rung === active && <span className="sr-only"> ({t("yourTier")})</span>}
                </td>
                <td className="text-end">
                  {money(rung.unitPrice, currency)}
                  <BasePriceLine basePrice={rung.basePrice} currency={currency} omitsContent />
                </td>
                <td className="text-end">{rung.saving > 0 ? t("saving", { percent: rung.saving }) : "–"}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {ladder.map(({ from, to, endsAtCeiling }, index) => {
        const next = ladder[index + 1];
        if (!endsAtCeiling || !to || !next) return null;
        return (
          <Notice key={from} tone={next === active ? "caution" : "info"}>
            {t("ceiling", {
              amount: amount(to, unit),
              price: money(next.unitPrice, currency),
              per: per(unit),
            })}
          </Notice>
        );
      })}
    </section>
  );
}
