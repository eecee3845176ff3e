import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { classes } from "@/components/ui/classes";
import { Disclosure } from "@/components/ui/disclosure";
import { Field } from "@/components/ui/field";
import { useAddressLayout } from "@/components/ui/use-address-layout";
import type { EntryForm } from "@/components/ui/use-entries";
import { useEarlyChange } from "@/components/ui/use-early-change";
import type { Address } from "@/modules/buyers/customers/address";
import { type AddressLayout, labelOf, orderedParts, type PlacePart } from "@/platform/places/address-layout";

export interface AddressFieldsProps {
  form: EntryForm;
  countries: { value: string; label: string }[];
  /** For the country that the form starts with. */
  layout: AddressLayout;
  asksCompany?: boolean;
  group?: "address" | "billingAddress";
  /** A pick-up needs no street. Its fields are then folded away, or left open where they could still find a delivery. */
  street?: "required" | "optional" | "folded";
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

interface PartProps extends Pick<AddressFieldsProps, "form"> {
  group: string;
  part: keyof Address;
  label: string;
  isOptional?: boolean;
  /** It keeps what was typed, but is neither shown nor sent. */
  isUnused?: boolean;
  suggestions?: string[];
  className?: string;
}

function autoCompleteOf(group: string, part: keyof Address): string {
  return `${group === "address" ? "shipping" : "billing"} ${AUTOCOMPLETE[part]}`;
}

function TextPart({
  form,
  group,
  part,
  label,
  isOptional,
  isUnused,
  suggestions,
  className,
}: PartProps): ReactNode {
  const t = useTranslations("address");
  const name = `${group}.${part}`;
  const list = suggestions?.length ? `${name}-suggestions` : undefined;
  return (
    <div hidden={isUnused} className={className}>
      <Field label={label} aside={isOptional ? t("optional") : undefined} error={form.error(name)}>
        {(control) => (
          <input
            {...control}
            {...form.input(name)}
            type={part === "phone" ? "tel" : "text"}
            autoComplete={autoCompleteOf(group, part)}
            required={!isOptional}
            disabled={isUnused}
            list={list}
          />
        )}
      </Field>
      {list && (
        <datalist id={list}>
          {suggestions?.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      )}
    </div>
  );
}

/** The fields of an address as its country has them, named `<group>.<part>`. */
export function AddressFields({
  form,
  countries,
  layout: given,
  group = "address",
  asksCompany,
  street = "required",
}: AddressFieldsProps): ReactNode {
  const t = useTranslations("address");
  const countryInput = form.input(`${group}.country`);
  const [chosenCountry, setChosenCountry] = useState<string>();
  const [hasTypedStreet, setHasTypedStreet] = useState(false);
  const countrySelect = useEarlyChange<HTMLSelectElement>(({ value }) => setChosenCountry(value));
  const country = chosenCountry ?? countryInput.defaultValue;
  const layout = useAddressLayout(country, given);
  const isFilled = (part: keyof Address): boolean => form.input(`${group}.${part}`).defaultValue !== "";
  const needsStreet = street === "required";

  const field = (part: keyof Address, props: Partial<PartProps> = {}): ReactNode => (
    <TextPart key={part} form={form} group={group} part={part} label={t(part)} {...props} />
  );

  function placeField(part: PlacePart): ReactNode {
    // What was stored or refused belongs to the country that it was entered for.
    const isSameCountry = country === countryInput.defaultValue;
    const hasContent = isSameCountry && (isFilled(part) || form.error(`${group}.${part}`));
    return field(part, {
      form: isSameCountry ? form : { ...form, error: () => undefined },
      label: t(labelOf(part, layout)),
      isOptional: !needsStreet || !layout.required.includes(part),
      isUnused: !layout.parts.includes(part) && !hasContent,
      suggestions: part === "region" ? layout.regions : undefined,
      className: "min-w-0 grow basis-40",
    });
  }

  return (
    <div className="grid gap-4">
      <Field label={t("country")} error={form.error(countryInput.name)}>
        {(control) => (
          <select
            // React reads a select's default only once, and resets the form to it after a refusal.
            key={countryInput.defaultValue}
            ref={countrySelect}
            {...control}
            {...countryInput}
            autoComplete={autoCompleteOf(group, "country")}
            required
            onChange={(event) => {
              countryInput.onChange(event);
              setChosenCountry(event.target.value);
            }}
          >
            {countries.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        )}
      </Field>
      {asksCompany && field("company")}
      {field("name")}
      <Disclosure
        label={t("addForInvoice")}
        isFixed={street !== "folded"}
        open={hasTypedStreet || isFilled("street")}
        className={classes(street === "folded" && "-my-2")}
      >
        <div
          className={classes("grid gap-4", street === "folded" && "pb-2")}
          onInput={() => setHasTypedStreet(true)}
        >
          {field("street", { isOptional: !needsStreet })}
          {!asksCompany && (
            <Disclosure label={t("more")} open={isFilled("company") || isFilled("street2")} className="-my-2">
              <div className="grid gap-4 pb-2 sm:grid-cols-2">
                {field("company", { isOptional: true })}
                {field("street2", { isOptional: true })}
              </div>
            </Disclosure>
          )}
          <div className="flex flex-wrap gap-4">{orderedParts(layout).map(placeField)}</div>
        </div>
      </Disclosure>
      {group === "address" && field("phone", { isOptional: true })}
    </div>
  );
}
