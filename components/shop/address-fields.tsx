import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Field } from "@/components/ui/field";
import type { Entries, EntryForm } from "@/components/ui/use-entries";
import type { Address } from "@/modules/buyers/customers/address";
import { distinct } from "@/platform/values/collections";

export interface AddressFieldsProps {
  form: EntryForm;
  countries: { value: string; label: string }[];
  asksCompany?: boolean;
  group?: "address" | "billingAddress";
  /** The country's regions, where one must be given. */
  regions?: string[];
}

const AUTOCOMPLETE: Record<keyof Address, string> = {
  name: "name",
  company: "organization",
  street: "address-line1",
  street2: "address-line2",
  city: "address-level2",
  region: "address-level1",
  postcode: "postal-code",
  country: "country",
  phone: "tel",
};

const OPTIONAL: (keyof Address)[] = ["company", "street2", "region", "phone"];

export function addressEntries(address: Partial<Address>): Entries {
  return Object.fromEntries(Object.entries(address).map(([part, value]) => [`address.${part}`, value ?? ""]));
}

/** The fields of an address, named `<group>.<part>`. */
export function AddressFields({
  form,
  countries,
  group = "address",
  asksCompany,
  regions,
}: AddressFieldsProps): ReactNode {
  const t = useTranslations("address");
  const field = (part: keyof Address, className?: string): ReactNode => {
    const list = part === "region" && regions ? `${group}-regions` : undefined;
    const isOptional = OPTIONAL.includes(part) && !list && !(asksCompany && part === "company");
    const input = {
      ...form.input(`${group}.${part}`),
      autoComplete: `${group === "address" ? "shipping" : "billing"} ${AUTOCOMPLETE[part]}`,
      required: !isOptional,
    };
    return (
      <Field
        label={t(part)}
        aside={isOptional ? t("optional") : undefined}
        error={form.error(input.name)}
        className={className}
      >
        {(control) =>
          part === "country" ? (
            // React reads a select's default only once, and resets the form to it after a refusal.
            <select key={input.defaultValue} {...control} {...input}>
              {countries.map(({ value, label }) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
          ) : (
            <input {...control} {...input} list={list} type={part === "phone" ? "tel" : "text"} />
          )
        }
      </Field>
    );
  };
  const usesExtras = ["company", "street2"].some((part) => form.input(`${group}.${part}`).defaultValue);
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      {asksCompany && field("company", "sm:col-span-2")}
      {field("name", "sm:col-span-2")}
      {field("street", "sm:col-span-2")}
      {!asksCompany && (
        <Disclosure label={t("more")} open={usesExtras} className="-my-2 sm:col-span-2">
          <div className="grid gap-4 pb-2 sm:grid-cols-2">
            {field("company")}
            {field("street2")}
          </div>
        </Disclosure>
      )}
      {field("city")}
      {field("region")}
      {field("postcode")}
      {field("country")}
      {group === "address" && field("phone", "sm:col-span-2")}
      {regions && (
        <datalist id={`${group}-regions`}>
          {distinct(regions).map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      )}
    </div>
  );
}
