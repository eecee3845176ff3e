"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import type { Picture } from "@/modules/media/picture";
import type { Settings } from "@/modules/sites/settings";
import { SelectField, TextField, type Choice } from "../form/fields";
import { ImagesField } from "../form/images-field";
import { RecordPage, type RecordFormProps } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";

export interface ShopFormProps extends RecordFormProps<
  Omit<Settings, "version" | "heroImageId"> & { heroImage: Picture | null },
  unknown
> {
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
    ...{ initial, version, save },
    toInput: ({ heroImage, ...fields }) => ({ ...fields, heroImageId: heroImage && heroImage.id }),
    done: t("saved"),
  });
  const decimals = [
    { value: 0, label: t("usualDecimals") },
    ...[1, 2, 3, 4, 5, 6].map((value) => ({ value, label: String(value) })),
  ];
  return (
    <RecordPage {...page} form={form} title={t("title")}>
      <Panel title={t("shop")}>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField path="name" label={t("name")} />
          <SelectField path="country" label={t("country")} choices={countries} />
          <TextField path="email" label={t("email")} type="email" />
          <TextField path="phone" label={t("phone")} type="tel" />
          <TextField path="address" label={t("address")} rows={2} className="sm:col-span-2" />
        </div>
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
        </div>
      </Panel>
      <Panel title={t("payment")}>
        <TextField path="bankInstructions" label={t("bank")} hint={t("bankHint")} rows={4} />
      </Panel>
      <Panel title={t("home")} className="space-y-4">
        <TextField path="headline" label={t("headline")} />
        <TextField path="tagline" label={t("tagline")} rows={3} />
        <ImagesField path="heroImage" errorPath="heroImageId" single />
      </Panel>
    </RecordPage>
  );
}
