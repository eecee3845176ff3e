import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { useAddressLayout } from "@/components/ui/use-address-layout";
import type { Address } from "@/modules/buyers/customers/address";
import { labelOf, orderedParts } from "@/platform/places/address-layout";
import { SelectField, TextField, type Choice, useBound } from "./fields";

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
  const layout = useAddressLayout(useBound<string>(`${path}.country`).value);
  const listId = useId();
  const field = (part: keyof Address): ReactNode => <TextField path={`${path}.${part}`} label={t(part)} />;
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <SelectField
        path={`${path}.country`}
        label={t("country")}
        choices={countries}
        className="sm:col-span-2"
      />
      {field("name")}
      {field("company")}
      {field("street")}
      {field("street2")}
      {orderedParts(layout).map((part) => (
        <TextField
          key={part}
          path={`${path}.${part}`}
          label={t(labelOf(part, layout))}
          list={part === "region" ? listId : undefined}
          aside={layout.required.includes(part) ? undefined : t("optional")}
        />
      ))}
      {field("phone")}
      <datalist id={listId}>
        {layout.regions.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </div>
  );
}
