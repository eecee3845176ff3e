import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Address } from "@/modules/buyers/customers/address";
import { SelectField, TextField, type Choice } from "./fields";

export function blankAddress(country: string, name = ""): Address {
  return {
    name,
    company: "",
    street: "",
    street2: "",
    city: "",
    region: "",
    postcode: "",
    country,
    phone: "",
  };
}

export function AddressEditor({ path, countries }: { path: string; countries: Choice[] }): ReactNode {
  const t = useTranslations("address");
  const field = (part: keyof Address): ReactNode => <TextField path={`${path}.${part}`} label={t(part)} />;
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      {field("name")}
      {field("company")}
      {field("street")}
      {field("street2")}
      {field("city")}
      {field("region")}
      {field("postcode")}
      <SelectField path={`${path}.country`} label={t("country")} choices={countries} />
      {field("phone")}
    </div>
  );
}
