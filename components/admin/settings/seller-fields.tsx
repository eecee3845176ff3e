import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Choice, SelectField, TextField } from "../form/fields";

const WIDE = "sm:col-span-2";

export function SellerFields({ countries }: { countries: Choice[] }): ReactNode {
  const t = useTranslations("admin.seller");
  const address = useTranslations("address");
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <TextField path="legalName" label={t("legalName")} hint={t("legalNameHint")} className={WIDE} />
      <TextField path="postalAddress.street" label={address("street")} />
      <TextField path="postalAddress.street2" label={address("street2")} />
      <TextField path="postalAddress.postcode" label={address("postcode")} />
      <TextField path="postalAddress.city" label={address("city")} />
      <TextField path="postalAddress.region" label={address("region")} />
      <SelectField path="postalAddress.country" label={t("country")} choices={countries} />
      <TextField path="vatNumber" label={t("vatNumber")} />
      <TextField path="taxNumber" label={t("taxNumber")} hint={t("taxNumberHint")} />
      <TextField path="registerNumber" label={t("registerNumber")} hint={t("registerNumberHint")} />
      <ElectronicAddressField />
      <TextField path="iban" label="IBAN" hint={t("ibanHint")} />
      <TextField path="bic" label="BIC" />
      <TextField path="invoiceFooter" label={t("footer")} hint={t("footerHint")} rows={2} className={WIDE} />
    </div>
  );
}

export function ElectronicAddressField(): ReactNode {
  const t = useTranslations("admin.seller");
  return (
    <TextField path="electronicAddress" label={t("electronicAddress")} hint={t("electronicAddressHint")} />
  );
}
