import type { ReactNode } from "react";
import { Button } from "./button";
import { Field } from "./field";

export interface DayFormProps {
  days: { name: string; label: string; value: string | null | undefined }[];
  submit: string;
  /** Hidden fields for the rest of the address. */
  children?: ReactNode;
}

/** Puts days into the page's address. It needs no script. */
export function DayForm({ days, submit, children }: DayFormProps): ReactNode {
  return (
    <form className="flex flex-wrap items-end gap-3">
      {days.map(({ name, label, value }) => (
        <Field key={`${name} ${value}`} label={label}>
          {(control) => <input {...control} type="date" name={name} defaultValue={value ?? ""} />}
        </Field>
      ))}
      {children}
      <Button tone="secondary">{submit}</Button>
    </form>
  );
}
