"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import { NumberField, SelectField, TimeField, type Choice } from "../form/fields";
import { withValue } from "../form/paths";
import { FormContext } from "../form/use-record-form";
import { Picker } from "../kit/picker";

export type Question = {
  customer: number | null;
  pricelist: number | null;
  variant: number | null;
  quantity: string;
  date: string | null;
};

export interface TesterFormProps {
  initial: Question;
  names: { customer?: string; variant?: string };
  pricelists: Choice[];
  /** The quantity that is tried while none is typed. */
  defaultQuantity?: string;
  errors: Record<string, string>;
}

/** The tester's inputs are kept in the address, so a result can be shared as a link. */
export function TesterForm({
  initial,
  names,
  pricelists,
  defaultQuantity,
  errors,
}: TesterFormProps): ReactNode {
  const t = useTranslations("admin.tester");
  const router = useRouter();
  const [values, setValues] = useState(initial);
  const set = (path: string, value: unknown): void => setValues((current) => withValue(current, path, value));
  useEffect(() => {
    if (values === initial) return;
    const href = withQuery("/admin/price-tester", { ...values, quantity: values.quantity || null });
    const pause = setTimeout(
      () => href !== location.pathname + location.search && router.replace(href, { scroll: false }),
      200,
    );
    return () => clearTimeout(pause);
  }, [values, initial, router]);
  return (
    <FormContext value={{ values, set, errors }}>
      <Panel className="space-y-4">
        <Field label={t("product")}>
          {(control) => (
            <Picker
              kind="variant"
              control={control}
              shown={names.variant}
              placeholder={t("chooseProduct")}
              onPick={({ id }) => set("variant", id)}
            />
          )}
        </Field>
        <Field label={t("customer")}>
          {(control) => (
            <Picker
              kind="customer"
              control={control}
              shown={names.customer}
              placeholder={t("guest")}
              onPick={({ id }) => set("customer", id)}
              onClear={() => set("customer", null)}
            />
          )}
        </Field>
        <SelectField
          path="pricelist"
          label={t("pricelist")}
          choices={[{ value: null, label: t("theirOwn") }, ...pricelists]}
        />
        <NumberField path="quantity" label={t("quantity")} placeholder={defaultQuantity} />
        <TimeField path="date" label={t("date")} hint={t("dateHint")} />
      </Panel>
    </FormContext>
  );
}
