"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import type { Settings } from "@/modules/base/sites/settings";
import { ROUNDINGS } from "@/modules/base/tax/compute";
import { CheckField, type Choice, SelectField, TextField } from "../form/fields";
import { type RecordFormProps, RecordPage } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import { InvoicingField, PaymentDaysField, ReminderDaysField } from "../receivables/terms-fields";
import { SellerFields } from "./seller-fields";
import { withAddressToFill } from "./seller-values";
import { SiteFields } from "./site-fields";

export interface ShopFormProps extends RecordFormProps<Omit<Settings, "version">, unknown> {
  countries: Choice[];
  currencies: Choice[];
  pricelists: Choice[];
}

export function ShopForm({
  initial,
  version,
  save,
  countries,
  currencies,
  pricelists,
  ...page
}: ShopFormProps): ReactNode {
  const t = useTranslations("admin.settings");
  const form = useRecordForm({
    initial: withAddressToFill(initial),
    version,
    save,
    done: t("saved"),
  });
  const decimals = [
    { value: 0, label: t("usualDecimals") },
    ...[1, 2, 3, 4, 5, 6].map((value) => ({ value, label: String(value) })),
  ];
  return (
    <RecordPage {...page} form={form} title={t("title")}>
      <Panel title={t("shop")}>
        <SiteFields countries={countries} />
      </Panel>
      <Panel id="seller" title={t("seller")}>
        <SellerFields countries={countries} />
      </Panel>
      <Panel title={t("prices")}>
        <div className="grid gap-4 sm:grid-cols-2">
          <SelectField path="currency" label={t("currency")} hint={t("currencyHint")} choices={currencies} />
          <SelectField
            path="priceDecimals"
            label={t("decimals")}
            hint={t("decimalsHint")}
            choices={decimals}
          />
          <SelectField
            path="pricelistId"
            label={t("pricelist")}
            hint={t("pricelistHint")}
            choices={[{ value: null, label: t("listPrices") }, ...pricelists]}
          />
          <SelectField
            path="taxRounding"
            label={t("taxRounding")}
            choices={ROUNDINGS.map((value) => ({ value, label: t(`roundings.${value}`) }))}
          />
        </div>
      </Panel>
      <Panel title={t("vatNumbers")}>
        <CheckField path="checksVatNumbers" label={t("checksVatNumbers")} hint={t("checksVatNumbersHint")} />
      </Panel>
      <Panel title={t("payment")}>
        <div id="bank">
          <TextField path="bankInstructions" label={t("bank")} hint={t("bankHint")} rows={4} />
        </div>
      </Panel>
      <Panel title={t("invoices")} className="space-y-4">
        <div className="grid gap-4 sm:grid-cols-2">
          <InvoicingField />
          <PaymentDaysField hint={t("paymentDaysHint")} />
        </div>
        <ReminderDaysField />
        <CheckField path="stopsWhenOverdue" label={t("stopsWhenOverdue")} />
      </Panel>
    </RecordPage>
  );
}
