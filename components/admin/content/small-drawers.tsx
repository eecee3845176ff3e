"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { SellerValues } from "@/modules/base/sites/seller";
import type { Site } from "@/modules/base/sites/shop";
import { SelectField, TextField, type Choice } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import type { RecordFormProps } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import { SellerFields } from "../settings/seller-fields";
import { withAddressToFill } from "../settings/seller-values";
import { SiteFields } from "../settings/site-fields";

export function RedirectDrawer({
  initial,
  version,
  save,
}: RecordFormProps<{ from: string; to: string; status: number }>): ReactNode {
  const t = useTranslations("admin.redirects");
  const form = useRecordForm({ initial, version, save, done: t("saved"), onSaved: () => "/admin/redirects" });
  return (
    <RecordDrawer form={form} title={t(version ? "edit" : "add")} closeHref="/admin/redirects">
      <TextField path="from" label={t("from")} placeholder="/old-address" hint={t("fromHint")} />
      <TextField path="to" label={t("to")} placeholder="/new-address" hint={t("toHint")} />
      <SelectField
        path="status"
        label={t("status")}
        choices={([301, 302, 307, 308] as const).map((value) => ({ value, label: t(`statuses.${value}`) }))}
      />
    </RecordDrawer>
  );
}

export type SiteValues = Pick<
  Site,
  | "name"
  | "tagline"
  | "email"
  | "phone"
  | "address"
  | "country"
  | "timeZone"
  | "pricelistId"
  | "vatNumber"
  | "taxDisplay"
  | "hidesPrices"
> &
  SellerValues & { host: string };

export function SiteDrawer({
  initial,
  version,
  save,
  countries,
  pricelists,
}: RecordFormProps<SiteValues> & { countries: Choice[]; pricelists: Choice[] }): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({
    initial: withAddressToFill(initial),
    version,
    save,
    done: t("sites.saved"),
    onSaved: () => "/admin/sites",
  });
  return (
    <RecordDrawer form={form} title={initial.name || t("sites.add")} closeHref="/admin/sites">
      <TextField
        path="host"
        label={t("sites.host")}
        hint={t("sites.hostHint")}
        placeholder="trade.example.com"
      />
      <SiteFields countries={countries} />
      <SelectField
        path="pricelistId"
        label={t("settings.pricelist")}
        choices={[{ value: null, label: t("settings.listPrices") }, ...pricelists]}
      />
      <h3 className="pt-2 font-semibold">{t("settings.seller")}</h3>
      <SellerFields countries={countries} />
    </RecordDrawer>
  );
}
