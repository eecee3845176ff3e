import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TAX_DISPLAYS } from "@/modules/base/tax/display";
import { CheckField, type Choice, SelectField, TextField } from "../form/fields";
import { TimeZoneField } from "./time-zone-field";

export function SiteFields({ countries }: { countries: Choice[] }): ReactNode {
  const t = useTranslations("admin.settings");
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <TextField path="name" label={t("name")} />
      <SelectField path="country" label={t("country")} choices={countries} />
      <TextField path="email" label={t("email")} type="email" />
      <TextField path="phone" label={t("phone")} type="tel" />
      <TextField
        path="address"
        label={t("address")}
        hint={t("addressHint")}
        rows={2}
        className="sm:col-span-2"
      />
      <TextField path="tagline" label={t("tagline")} hint={t("taglineHint")} className="sm:col-span-2" />
      <TaxDisplayField />
      <TimeZoneField />
      <div className="sm:col-span-2">
        <CheckField path="hidesPrices" label={t("hidesPrices")} hint={t("hidesPricesHint")} />
      </div>
    </div>
  );
}

export function TaxDisplayField({ unset }: { unset?: string }): ReactNode {
  const t = useTranslations("admin.settings");
  const choices = TAX_DISPLAYS.map((value) => ({ value, label: t(`taxDisplays.${value}`) }));
  return (
    <SelectField
      path="taxDisplay"
      label={t("taxDisplay")}
      choices={unset ? [{ value: null, label: unset }, ...choices] : choices}
    />
  );
}

/** Ties a record to one site. Shown only when there is more than one site. */
export function OnSiteField({ sites, unset }: { sites: Choice[]; unset?: string }): ReactNode {
  const t = useTranslations("admin.sites");
  return (
    sites.length > 1 && (
      <SelectField
        path="siteId"
        label={t("site")}
        choices={[{ value: null, label: unset ?? t("all") }, ...sites]}
      />
    )
  );
}
