"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import type { CompanyFields } from "@/modules/buyers/companies/companies";
import { blankAddress } from "../form/address-editor";
import { type Choice, NumberField, SelectField, TextField } from "../form/fields";
import { type RecordFormProps, RecordPage, WhenSaved } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import { InvoicingField, PaymentDaysField } from "../receivables/terms-fields";
import { AddressesEditor } from "./addresses-editor";
import { CompanyInvoicing } from "./company-invoicing";

export interface CompanyFormProps extends RecordFormProps<Omit<CompanyFields, "state">> {
  pricelists: Choice[];
  countries: Choice[];
  homeCountry: string;
  currency: string;
  /** What the company owes on account now. */
  owed?: string;
  children?: ReactNode;
}

export function CompanyForm({
  initial,
  version,
  save,
  pricelists,
  countries,
  homeCountry,
  currency,
  owed,
  children,
  actions,
  ...page
}: CompanyFormProps): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({
    initial,
    version,
    save,
    done: t("companies.saved"),
    onSaved: ({ id }) => (version ? undefined : `/admin/companies/${id}`),
  });
  const aside = (
    <>
      <Panel title={t("companies.terms")} className="space-y-4">
        <SelectField
          path="pricelistId"
          label={t("customers.pricelist")}
          choices={[{ value: null, label: t("customers.standardPrices") }, ...pricelists]}
        />
        <NumberField
          path="creditLimit"
          label={t("companies.creditLimit")}
          aside={currency}
          hint={form.values.creditLimit && owed ? t("companies.owed", { owed }) : t("companies.creditHint")}
          emptyIsNull
        />
        <PaymentDaysField hint={t("terms.companyDaysHint")} />
        <InvoicingField canFollowShop />
        <NumberField
          path="approvalAbove"
          label={t("companies.approvalAbove")}
          aside={currency}
          hint={t("companies.approvalHint")}
          emptyIsNull
        />
      </Panel>
      <Panel>
        <TextField path="note" label={t("customers.note")} hint={t("customers.noteHint")} rows={4} />
      </Panel>
    </>
  );
  return (
    <RecordPage
      {...page}
      form={form}
      title={initial.name || t("companies.add")}
      back="/admin/companies"
      aside={aside}
      actions={<WhenSaved form={form}>{actions}</WhenSaved>}
    >
      {children}
      <Panel className="grid gap-4 sm:grid-cols-2">
        <TextField path="name" label={t("customers.name")} className="sm:col-span-2" />
        <TextField path="vatNumber" label={t("customers.vatNumber")} />
        <TextField path="phone" label={t("customers.phone")} type="tel" />
      </Panel>
      <AddressesEditor countries={countries} blank={blankAddress(homeCountry, form.values.name)} />
      <CompanyInvoicing />
    </RecordPage>
  );
}
