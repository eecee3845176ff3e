import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Field } from "@/components/ui/field";
import { INVOICING } from "@/modules/base/sites/payment-terms";
import { SelectField, useBound } from "../form/fields";

/** Text that is not a whole number is sent as typed, so that the server refuses it. */
function readDays(text: string): number | string {
  return /^\d{1,9}$/.test(text.trim()) ? Number(text) : text;
}

function readDayList(text: string): (number | string)[] {
  return text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(readDays);
}

export function PaymentDaysField({ hint }: { hint: string }): ReactNode {
  const t = useTranslations("admin.terms");
  const { value, error, set } = useBound<number | string | null>("paymentDays");
  return (
    <Field label={t("paymentDays")} hint={hint} error={error}>
      {(control) => (
        <input
          {...control}
          inputMode="numeric"
          value={value ?? ""}
          onChange={({ target }) => set(target.value ? readDays(target.value) : null)}
        />
      )}
    </Field>
  );
}

export function InvoicingField({ canFollowShop }: { canFollowShop?: boolean }): ReactNode {
  const t = useTranslations("admin.terms");
  const ways = INVOICING.map((value) => ({ value, label: t(`ways.${value}`) }));
  const choices = canFollowShop ? [{ value: null, label: t("likeShop") }, ...ways] : ways;
  return <SelectField path="invoicing" label={t("invoicing")} choices={choices} />;
}

export function ReminderDaysField(): ReactNode {
  const t = useTranslations("admin.terms");
  const { value, error, set } = useBound<(number | string)[]>("reminderDays");
  const [typed, setTyped] = useState("");
  // What was typed stays as it is, commas and all, until the form's value changes by other means.
  const shown = readDayList(typed).join() === value.join() ? typed : value.join(", ");
  function change(text: string): void {
    setTyped(text);
    set(readDayList(text));
  }
  return (
    <Field label={t("reminderDays")} hint={t("reminderHint")} error={error}>
      {(control) => <input {...control} value={shown} onChange={({ target }) => change(target.value)} />}
    </Field>
  );
}
