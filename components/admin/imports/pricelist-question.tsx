"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useActionState } from "react";
import { Button } from "@/components/ui/button";
import type { Outcome } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { useTell } from "../kit/toasts";
import { useCall } from "../kit/use-call";

/** For a file of price rules that names no pricelist. */
export function PricelistQuestion({
  preview,
}: {
  preview(options: object): Promise<Outcome<void>>;
}): ReactNode {
  const t = useTranslations("admin.imports");
  const tell = useTell();
  const call = useCall();
  const [, submit, isBusy] = useActionState(async (_: null, form: FormData) => {
    const { failure } = await call(() => preview({ pricelist: form.get("pricelist") }));
    if (failure) tell(failure);
    return null;
  }, null);
  return (
    <form action={submit} className="mt-4 grid max-w-sm justify-items-start gap-3">
      <Field label={t("whichPricelist")} hint={t("pricelistHint")} className="w-full">
        {(control) => <input {...control} name="pricelist" required maxLength={255} />}
      </Field>
      <Button aria-disabled={isBusy}>{t("toPreview")}</Button>
    </form>
  );
}
