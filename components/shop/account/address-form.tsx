"use client";

import type { ReactNode } from "react";
import { PlainForm, type PlainFormProps } from "@/components/ui/plain-form";
import { AddressFields, type AddressFieldsProps } from "../address-fields";

export function AddressForm({
  countries,
  layout,
  asksCompany,
  ...props
}: PlainFormProps & Pick<AddressFieldsProps, "countries" | "layout" | "asksCompany">): ReactNode {
  return (
    <PlainForm {...props}>
      {(form) => (
        <AddressFields form={form} countries={countries} layout={layout} asksCompany={asksCompany} />
      )}
    </PlainForm>
  );
}
