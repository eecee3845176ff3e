"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, startTransition, useOptimistic } from "react";
import { Panel } from "@/components/ui/panel";
import type { PresetChoices } from "@/modules/setup/tax-presets/preset";
import { CheckField, type Choice, SelectField } from "../form/fields";
import { FormContext } from "../form/use-record-form";

export interface PresetChoicesProps {
  /** Its country is blank until one is chosen. */
  choices: PresetChoices;
  countries: Choice[];
  isEu: boolean;
  untaxedProducts: number;
}

/** The choices live in the address, so that the server can show what they would add. */
export function PresetChoicesPanel({
  choices,
  countries,
  isEu,
  untaxedProducts,
}: PresetChoicesProps): ReactNode {
  const t = useTranslations("admin.taxPreset");
  const router = useRouter();
  const [values, setValues] = useOptimistic(choices);
  function set(path: string, value: unknown): void {
    const next = { ...values, [path]: value };
    const query = new URLSearchParams(Object.entries(next).map(([name, one]) => [name, String(one)]));
    startTransition(() => {
      setValues(next);
      router.replace(`?${query}`, { scroll: false });
    });
  }
  return (
    <FormContext value={{ values, set, errors: {} }}>
      <Panel className="space-y-3">
        <SelectField
          path="country"
          label={t("country")}
          hint={t("countryHint")}
          choices={[{ value: "", label: t("chooseCountry") }, ...countries]}
        />
        {choices.country && (
          <>
            <CheckField path="included" label={t("included")} hint={t("includedHint")} />
            <CheckField path="regions" label={t(isEu ? "euRegions" : "exports")} />
            {isEu && (
              <CheckField path="destinationRates" label={t("destinationRates")} hint={t("destinationHint")} />
            )}
            {untaxedProducts > 0 && (
              <CheckField path="taxProducts" label={t("taxProducts", { count: untaxedProducts })} />
            )}
          </>
        )}
      </Panel>
    </FormContext>
  );
}
