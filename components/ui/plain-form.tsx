"use client";

import { useActionState, type ReactNode } from "react";
import { Button, type ButtonLook } from "./button";
import type { FormAction } from "./failure";
import { Field } from "./field";
import { Notice } from "./notice";
import { TextArea } from "./text-area";
import { useEntries, type Entries, type EntryForm, type Refused } from "./use-entries";

export type PlainFormState = (Refused & { done?: undefined }) | { done?: string; failure?: undefined };

export interface PlainField {
  name: string;
  label: string;
  type?: "email" | "password" | "tel";
  autoComplete: string;
  hint?: string;
  aside?: string;
  rows?: number;
  choices?: { value: string; label: string }[];
}

export interface PlainFormProps extends ButtonLook {
  action: FormAction<PlainFormState>;
  fields?: PlainField[];
  initial?: Entries;
  hidden?: Entries;
  submit: ReactNode;
  /** After a success, the form is replaced by its message. */
  once?: boolean;
  /** For fields that the list above cannot describe. Only client components can pass it. */
  children?: (form: EntryForm) => ReactNode;
}

/** A short form that works without scripts, and keeps its entries when it is refused. */
export function PlainForm({
  action,
  fields = [],
  initial = {},
  hidden = {},
  submit,
  once,
  children,
  ...look
}: PlainFormProps): ReactNode {
  const [state, send, isSending] = useActionState(action, null);
  const form = useEntries(initial, state?.failure ? state : null);
  const refusedFields = Object.keys(state?.failure?.fields ?? {});
  const isBesideField = refusedFields.some((name) => children ?? fields.some((field) => field.name === name));
  return (
    <form action={send} onSubmit={(event) => isSending && event.preventDefault()} noValidate>
      {!(once && state?.done) && (
        <div className="space-y-4">
          {Object.entries(hidden).map(([name, value]) => (
            <input key={name} type="hidden" name={name} value={value} />
          ))}
          {children?.(form)}
          {fields.map(({ name, label, hint, aside, rows, choices, ...input }) => (
            <Field key={name} label={label} hint={hint} aside={aside} error={form.error(name)}>
              {(control) =>
                choices ? (
                  // A select does not follow a new default, so it is made anew.
                  <select key={form.input(name).defaultValue} {...control} {...form.input(name)}>
                    {choices.map((one) => (
                      <option key={one.value} value={one.value}>
                        {one.label}
                      </option>
                    ))}
                  </select>
                ) : rows ? (
                  <TextArea
                    {...control}
                    {...form.input(name)}
                    rows={rows}
                    className={`${control.className} block py-2`}
                  />
                ) : (
                  <input {...control} {...input} {...form.input(name)} required={!aside} />
                )
              }
            </Field>
          ))}
          {state?.failure && !isBesideField && !isSending && (
            <Notice tone="danger">{state.failure.message}</Notice>
          )}
          <Button {...look} aria-disabled={isSending}>
            {submit}
          </Button>
        </div>
      )}
      <div role="status" className={once ? undefined : "not-empty:mt-4"}>
        {state?.done && !isSending && <Notice tone="success">{state.done}</Notice>}
      </div>
    </form>
  );
}
