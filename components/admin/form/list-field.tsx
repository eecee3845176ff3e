import { type ReactNode, useState } from "react";
import { Field } from "@/components/ui/field";
import { type BoundProps, useBound } from "./fields";
import { isSame } from "./paths";
import { useFormFields } from "./use-record-form";

function itemsIn(text: string): string[] {
  return text
    .split(/[,;\t\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** A list of short texts, typed or pasted with commas or line breaks between them. */
export function ListField({ path, ...field }: BoundProps): ReactNode {
  const { value: items, error, set } = useBound<string[]>(path);
  const { errors } = useFormFields();
  const [typed, setTyped] = useState("");
  const itemError = Object.entries(errors).find(([at]) => at.startsWith(`${path}.`))?.[1];
  return (
    <Field {...field} error={error ?? itemError}>
      {(control) => (
        <textarea
          {...control}
          rows={2}
          spellCheck={false}
          value={isSame(itemsIn(typed), items) ? typed : items.join(", ")}
          onChange={({ target }) => {
            setTyped(target.value);
            set(itemsIn(target.value));
          }}
          className={`${control.className} block py-2`}
        />
      )}
    </Field>
  );
}
