import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import type { Choice } from "../form/fields";

export function Select({
  label,
  hint,
  value,
  choices,
  onChange,
}: {
  label: string;
  hint?: string;
  value: string;
  choices: Choice<string>[];
  onChange(value: string): void;
}): ReactNode {
  return (
    <Field label={label} hint={hint} className="min-w-0 wrap-anywhere">
      {(control) => (
        <select {...control} value={value} onChange={({ target }) => onChange(target.value)}>
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
