"use client";

import { useTranslations } from "next-intl";
import { useActionState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import type { FormAction } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";

export interface PriceCodeState {
  code: string;
  error?: string;
}

export function PriceCodeForm({
  action,
  folded,
  label,
  ask,
}: {
  action: FormAction<PriceCodeState>;
  folded?: boolean;
  /** For a code that is not a pricelist's. */
  label?: string;
  ask?: string;
}): ReactNode {
  const t = useTranslations("priceCode");
  const [state, submit, isPending] = useActionState(action, null);
  const form = (
    <form action={submit} aria-live="polite">
      <Field label={label ?? t("label")} error={state?.error}>
        {(control) => (
          <div className="flex gap-2">
            <input
              {...control}
              name="code"
              required
              maxLength={60}
              autoComplete="off"
              defaultValue={state?.code}
            />
            <Button tone="secondary" aria-disabled={isPending} className="shrink-0">
              {t("apply")}
            </Button>
          </div>
        )}
      </Field>
    </form>
  );
  return folded ? (
    <Disclosure label={ask ?? t("ask")} open={Boolean(state?.error)}>
      {form}
    </Disclosure>
  ) : (
    form
  );
}
