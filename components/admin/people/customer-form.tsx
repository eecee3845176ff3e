"use client";

import { Plus, Star, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import type { CustomerFields } from "@/modules/customers/customers";
import { AddressEditor, blankAddress } from "../form/address-editor";
import { CheckField, type Choice, GroupError, SelectField, TextField } from "../form/fields";
import { type RecordFormProps, RecordPage } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";
import { TaxDisplayField } from "../settings/site-fields";

export interface CustomerFormProps extends RecordFormProps<CustomerFields> {
  hasAccount: boolean;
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
  pricelists,
  countries,
  homeCountry,
  children,
  ...page
}: CustomerFormProps): ReactNode {
  const t = useTranslations("admin.customers");
  const form = useRecordForm({
    ...{ initial, version, save },
    done: t(version ? "saved" : "created"),
    onSaved: ({ id }) => (version ? undefined : `/admin/customers/${id}`),
  });
  const { addresses, name } = form.values;
  const aside = (
    <>
      <Panel>
        <SelectField
          path="pricelistId"
          label={t("pricelist")}
          hint={t("pricelistHint")}
          choices={[{ value: null, label: t("standardPrices") }, ...pricelists]}
        />
      </Panel>
      <Panel title={t("tax")} className="space-y-4">
        <TextField path="vatNumber" label={t("vatNumber")} />
        <TaxDisplayField unset={t("siteDisplay")} />
        <CheckField path="taxExempt" label={t("taxExempt")} />
      </Panel>
      <Panel>
        {" "}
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
      {addresses.map((address, index) => (
        <Panel
          key={index}
          title={t("address", { number: index + 1 })}
          aside={
            <span className="flex">
              {index > 0 && (
                <IconButton
                  icon={Star}
                  label={t("makeUsual")}
                  onClick={() => form.set("addresses", [address, ...addresses.toSpliced(index, 1)])}
                />
              )}
              <IconButton
                icon={Trash2}
                label={t("removeAddress")}
                onClick={() => form.set("addresses", addresses.toSpliced(index, 1))}
              />
            </span>
          }
        >
          <AddressEditor path={`addresses.${index}`} countries={countries} />
        </Panel>
      ))}
      <GroupError path="addresses" />
      <Button
        type="button"
        tone="secondary"
        onClick={() => form.set("addresses", [...addresses, blankAddress(homeCountry, name)])}
      >
        <Plus aria-hidden className="size-4" /> {t("addAddress")}
      </Button>
    </RecordPage>
  );
}
