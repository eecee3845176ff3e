"use client";

import type { ReactNode } from "react";
import { PlainForm, type PlainFormProps } from "@/components/ui/plain-form";
import { AddressFields, type AddressFieldsProps } from "../address-fields";

export function AddressForm({
  countries,
  asksCompany,
  ...props
}: PlainFormProps & Pick<AddressFieldsProps, "countries" | "asksCompany">): ReactNode {
  return (
    <PlainForm {...props}>
      {(form) => <AddressFields form={form} countries={countries} asksCompany={asksCompany} />}
    </PlainForm>
  );
}
