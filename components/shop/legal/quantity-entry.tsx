"use client";

import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";

export interface QuantityEntryProps {
  name: string;
  label: string;
  hint: string;
  error: string | undefined;
  defaultValue: string;
}

export function QuantityEntry({ name, defaultValue, ...field }: QuantityEntryProps): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          name={name}
          defaultValue={defaultValue}
          inputMode="decimal"
          autoComplete="off"
          placeholder="0"
          className={`${control.className} block max-w-32`}
        />
      )}
    </Field>
  );
}
