"use client";

import { useTranslations } from "next-intl";
import { type ChangeEvent, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import type { FormAction } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { type RowsState, RowsSummary, RowsTable } from "./answer";
import { useRowsForm } from "./use-rows-form";

export function QuickOrderForm({
  action,
  example,
  maxMegabytes,
}: {
  action: FormAction<RowsState>;
  example: string;
  maxMegabytes: number;
}): ReactNode {
  const t = useTranslations("quickOrder");
  const { props, state, entries, isSending } = useRowsForm(action);
  const [isTooBig, setTooBig] = useState(false);

  function checkSize({ target }: ChangeEvent<HTMLInputElement>): void {
    const isOver = (target.files?.[0]?.size ?? 0) > maxMegabytes * 2 ** 20;
    if (isOver) target.value = "";
    setTooBig(isOver);
  }

  return (
    <div className="grid items-start gap-8 lg:grid-cols-[26rem_1fr] lg:gap-12">
      <form {...props} className="min-w-0 space-y-4 lg:sticky lg:top-6">
        <Field label={t("rows")} hint={t("rowsHint")}>
          {(control) => (
            <textarea
              {...control}
              name="rows"
              rows={9}
              dir="ltr"
              spellCheck={false}
              autoCapitalize="off"
              placeholder={example}
              defaultValue={entries.rows}
              className={`${control.className} block py-2 font-mono`}
            />
          )}
        </Field>
        <Field
          label={t("file")}
          hint={t("fileHint")}
          error={isTooBig ? t("tooBig", { megabytes: maxMegabytes }) : undefined}
        >
          {(control) => (
            <input
              {...control}
              type="file"
              name="file"
              accept=".csv,.tsv,.txt,.xlsx,.xls"
              onChange={checkSize}
              className="block w-full text-sm file:me-3 file:min-h-11 file:rounded-control file:border file:border-edge/60 file:bg-surface file:px-4 file:font-medium"
            />
          )}
        </Field>
        <div className="flex flex-wrap gap-2">
          <Button size="large" className="flex-1" aria-disabled={isSending}>
            {t("add")}
          </Button>
          <Button size="large" tone="secondary" name="intent" value="check" className="not-noscript:hidden">
            {t("check")}
          </Button>
        </div>
      </form>
      <div className="min-w-0 space-y-3">
        <RowsSummary state={state} />
        <RowsTable state={state} />
        {!state?.answer && !state?.failure && (
          <p className="rounded-card border border-dashed border-edge/60 p-10 text-center text-muted max-lg:hidden">
            {t("waiting")}
          </p>
        )}
      </div>
    </div>
  );
}
