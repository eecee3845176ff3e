"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { PlainForm, type PlainFormProps } from "@/components/ui/plain-form";
import type { EntryForm } from "@/components/ui/use-entries";
import { TextArea } from "@/components/ui/text-area";
import {
  fieldName,
  formShape,
  HONEYPOT,
  isAsked,
  optionsOf,
  type FormField,
} from "@/modules/website/documents/form-fields";

export interface QuestionsProps extends Pick<PlainFormProps, "action" | "submit"> {
  pageId: number;
  blockId: string;
  fields: FormField[];
}

const INPUTS = {
  short: {},
  email: { type: "email", autoComplete: "email" },
  phone: { type: "tel", autoComplete: "tel" },
};

function Question({ field, name, form }: { field: FormField; name: string; form: EntryForm }): ReactNode {
  const t = useTranslations("address");
  const { label, input, required } = field;
  const entry = { ...form.input(name), required };
  const error = form.error(name);
  if (input === "checkbox") {
    const { defaultValue, ...box } = entry;
    return (
      <label className="flex min-h-11 flex-wrap items-center gap-x-3 text-sm font-medium">
        <input
          key={defaultValue}
          type="checkbox"
          {...box}
          defaultChecked={defaultValue !== ""}
          aria-invalid={error ? true : undefined}
          className="size-4 accent-brand"
        />
        <span className="min-w-0 flex-1">{label}</span>
        {error && <span className="basis-full font-normal text-danger">{error}</span>}
      </label>
    );
  }
  return (
    <Field label={label} aside={required ? undefined : t("optional")} error={error}>
      {(control) => {
        if (input === "long")
          return <TextArea {...control} {...entry} rows={5} className={`${control.className} block py-2`} />;
        if (input !== "choice") return <input {...control} {...entry} {...INPUTS[input]} />;
        return (
          <select key={entry.defaultValue} {...control} {...entry}>
            {["", ...optionsOf(field)].map((option) => (
              <option key={option}>{option}</option>
            ))}
          </select>
        );
      }}
    </Field>
  );
}

export function Questions({ action, submit, pageId, blockId, fields }: QuestionsProps): ReactNode {
  const t = useTranslations("home");
  return (
    <PlainForm
      action={action}
      submit={submit || t("send")}
      hidden={{ page: String(pageId), block: blockId, shape: formShape(fields) }}
      size="large"
      once
    >
      {(form) => (
        <>
          <input name={HONEYPOT} hidden tabIndex={-1} autoComplete="off" />
          {fields.map(
            (field, index) =>
              isAsked(field) && <Question key={index} field={field} name={fieldName(index)} form={form} />,
          )}
        </>
      )}
    </PlainForm>
  );
}
