"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { NumberField, SelectField, type Choice } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { useRecordForm, type SaveAction } from "../form/use-record-form";

export interface CurrencyDrawerProps {
  initial: { code: string; rate: string; decimals: number | null };
  version?: number;
  save: SaveAction;
  currencies: Choice[];
  shopCurrency: string;
}

export function CurrencyDrawer({
  initial,
  version,
  save,
  currencies,
  shopCurrency,
}: CurrencyDrawerProps): ReactNode {
  const t = useTranslations("admin.currencies");
  const form = useRecordForm({
    initial,
    version,
    save,
    toInput: (changed) => ({ ...changed, decimals: changed.decimals ?? undefined }),
    done: t("saved"),
    onSaved: () => "/admin/currencies",
  });
  const decimals = [
    ...(version ? [] : [{ value: null, label: t("usualDecimals") }]),
    ...[0, 1, 2, 3, 4].map((value) => ({ value, label: String(value) })),
  ];
  return (
    <RecordDrawer form={form} title={version ? initial.code : t("new")} closeHref="/admin/currencies">
      <SelectField path="code" label={t("currency")} choices={currencies} disabled={!form.isNew} />
      <NumberField
        path="rate"
        label={t("rate")}
        hint={t("rateHint", { code: form.values.code, own: shopCurrency })}
        disabled={initial.code === shopCurrency}
      />
      <SelectField path="decimals" label={t("decimals")} choices={decimals} />
    </RecordDrawer>
  );
}
