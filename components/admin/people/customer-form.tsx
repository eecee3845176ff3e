"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import type { CustomerFields } from "@/modules/buyers/customers/customers";
import { blankAddress } from "../form/address-editor";
import { CheckField, type Choice, SelectField, TextField } from "../form/fields";
import { type RecordFormProps, RecordPage } from "../form/record-page";
import { type RecordNames, RecordsField } from "../form/records-field";
import { useRecordForm } from "../form/use-record-form";
import { PaymentDaysField } from "../receivables/terms-fields";
import { ElectronicAddressField } from "../settings/seller-fields";
import { TaxDisplayField } from "../settings/site-fields";
import { AddressesEditor } from "./addresses-editor";

export interface CustomerFormProps extends RecordFormProps<CustomerFields> {
  hasAccount: boolean;
  names: RecordNames;
  pricelists: Choice[];
  countries: Choice[];
  homeCountry: string;
  /** Their latest orders. */
  children?: ReactNode;
}

export function CustomerForm({
  initial,
  version,
  save,
  hasAccount,
  names,
  pricelists,
  countries,
  homeCountry,
  children,
  ...page
}: CustomerFormProps): ReactNode {
  const t = useTranslations("admin.customers");
  const form = useRecordForm({
    initial,
    version,
    save,
    done: t(version ? "saved" : "created"),
    onSaved: ({ id }) => (version ? undefined : `/admin/customers/${id}`),
  });
  const aside = (
    <>
      <Panel className="space-y-4">
        <SelectField
          path="pricelistId"
          label={t("pricelist")}
          hint={t("pricelistHint")}
          choices={[{ value: null, label: t("standardPrices") }, ...pricelists]}
        />
        <PaymentDaysField hint={t("paymentDaysHint")} />
      </Panel>
      <Panel className="space-y-2">
        <RecordsField path="companyId" kind="company" label={t("buysFor")} names={names} />
        {form.values.companyId && (
          <CheckField path="isManager" label={t("isManager")} hint={t("isManagerHint")} />
        )}
      </Panel>
      <Panel title={t("tax")} className="space-y-4">
        <TextField path="vatNumber" label={t("vatNumber")} />
        <TaxDisplayField unset={t("siteDisplay")} />
        <CheckField path="taxExempt" label={t("taxExempt")} />
        <ElectronicAddressField />
      </Panel>
      <Panel>
        <TextField path="note" label={t("note")} hint={t("noteHint")} rows={4} />
      </Panel>
    </>
  );
  return (
    <RecordPage {...page} form={form} title={initial.name || t("new")} back="/admin/customers" aside={aside}>
      <Panel className="grid gap-4 sm:grid-cols-2">
        <TextField path="name" label={t("name")} />
        <TextField
          path="email"
          label={t("email")}
          type="email"
          disabled={hasAccount}
          hint={hasAccount ? t("emailLocked") : undefined}
        />
        <TextField path="company" label={t("company")} />
        <TextField path="phone" label={t("phone")} type="tel" />
      </Panel>
      {children}
      <AddressesEditor countries={countries} blank={blankAddress(homeCountry, form.values.name)} />
    </RecordPage>
  );
}
