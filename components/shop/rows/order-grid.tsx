"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { Disclosure } from "@/components/ui/disclosure";
import type { FormAction } from "@/components/ui/failure";
import { CONTROL } from "@/components/ui/field";
import { useWording } from "@/components/ui/use-wording";
import type { Unit } from "@/modules/goods/catalog/units";
import type { GridRow } from "@/modules/storefront/browsing/product-page";
import type { PriceNote } from "@/modules/storefront/offers/price-labels";
import { BasePriceLine, PriceNoteLine } from "../prices/price-labels";
import { RowNotes, type RowsState, RowsSummary } from "./answer";
import { useRowsForm } from "./use-rows-form";

export interface OrderGridProps {
  rows: GridRow[];
  unit: Unit;
  currency: string;
  priceNote: PriceNote | null;
  action: FormAction<RowsState>;
}

/** Orders many variants at once. The prices that it shows are the server's, with all the rows counted together. */
export function OrderGrid({ rows, unit, currency, priceNote, action }: OrderGridProps): ReactNode {
  const t = useTranslations();
  const { money, amount } = useWording();
  const { props, state, entries, isSending } = useRowsForm(action);
  const answers = new Map(state?.answer?.rows.map((row) => [row.key, row]));
  const [first] = rows;
  return (
    <Disclosure label={t("grid.title", { count: rows.length })} open={Boolean(state)} className="mt-4">
      <form {...props} noValidate className="space-y-3">
        {first?.rule.countBy === "product" && (
          <p className="text-sm text-muted">{t("grid.pooled", { amount: amount(first.rule.min, unit) })}</p>
        )}
        <ul className="divide-y divide-line rounded-control border border-line bg-surface text-sm">
          {rows.map(({ variantId, name, sku, isAvailable, price, basePrice, rule }) => {
            const answer = answers.get(variantId);
            const previewed = !state?.isAdded && answer?.outcome?.unitPrice ? answer.outcome : null;
            const unitPrice = previewed?.unitPrice ?? price;
            return (
              <li key={variantId} className="px-3.5 py-2">
                <div className="flex items-center gap-3">
                  <p className="min-w-0 flex-1">
                    <span className="block font-medium">{name}</span>
                    <span className="text-muted">
                      {[sku, rule.step !== "1" && t("quantity.step", { amount: amount(rule.step, unit) })]
                        .filter(Boolean)
                        .join(" · ")}
                    </span>
                  </p>
                  <p
                    className={classes(
                      "text-end tabular-nums",
                      unitPrice !== price && "font-semibold text-brand",
                    )}
                  >
                    {unitPrice && money(unitPrice, currency)}
                    <BasePriceLine
                      basePrice={previewed?.basePrice ?? basePrice}
                      currency={currency}
                      omitsContent
                    />
                  </p>
                  <div className="w-20 shrink-0 text-end text-muted">
                    {isAvailable ? (
                      <input
                        name={`grid.${variantId}`}
                        inputMode="decimal"
                        autoComplete="off"
                        placeholder="0"
                        defaultValue={entries[`grid.${variantId}`]}
                        aria-label={t("grid.amountOf", { name })}
                        aria-describedby={`grid-${variantId}`}
                        className={`${CONTROL} text-end text-ink tabular-nums`}
                      />
                    ) : (
                      t("product.soldOut")
                    )}
                  </div>
                </div>
                <div id={`grid-${variantId}`}>{answer && <RowNotes row={answer} currency={currency} />}</div>
              </li>
            );
          })}
        </ul>
        <PriceNoteLine note={priceNote} className="text-end" />
        <RowsSummary state={state} />
        <Button tone="secondary" className="w-full" aria-disabled={isSending}>
          {t("grid.add")}
        </Button>
      </form>
    </Disclosure>
  );
}
