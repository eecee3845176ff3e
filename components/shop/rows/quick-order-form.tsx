"use client";

import { useTranslations } from "next-intl";
import { type ChangeEvent, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import type { FormAction } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { TextArea } from "@/components/ui/text-area";
import type { SheetReading } from "@/modules/selling/buying/order-reading";
import { type RowsState, RowsSummary, RowsTable } from "./answer";
import { SheetColumns } from "./sheet-columns";
import { useRowsForm } from "./use-rows-form";

export interface QuickOrderState extends RowsState {
  sheets?: SheetReading[];
  hasQuestions?: boolean;
  /** How many rows were left out for having no quantity. */
  unfilled?: number;
  /** Whether any row went into the cart. */
  hasAdded?: boolean;
  /** In a preview: a file has been chosen in place of the one that the form keeps. */
  hasNewFile?: boolean;
}

export function QuickOrderForm({
  action,
  example,
  maxMegabytes,
}: {
  action: FormAction<QuickOrderState>;
  example: string;
  maxMegabytes: number;
}): ReactNode {
  const t = useTranslations("quickOrder");
  const { props, state, entries, isSending } = useRowsForm(action);
  const [isTooBig, setTooBig] = useState(false);
  const sheets = state?.sheets ?? [];

  function checkSize({ target }: ChangeEvent<HTMLInputElement>): void {
    const isOver = (target.files?.[0]?.size ?? 0) > maxMegabytes * 2 ** 20;
    if (isOver) target.value = "";
    setTooBig(isOver);
  }

  return (
    <div className="grid items-start gap-8 lg:grid-cols-[26rem_1fr] lg:gap-12">
      <form {...props} className={classes("min-w-0 space-y-4", sheets.length === 0 && "lg:sticky lg:top-6")}>
        <Field label={t("rows")} hint={t("rowsHint")}>
          {(control) => (
            <TextArea
              {...control}
              name="rows"
              rows={entries.kept ? 4 : 9}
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
        {/* React resets a form once it is sent, so these are made anew with what came back. */}
        <div key={String(isSending)} className="space-y-4 empty:hidden">
          {entries.kept && (
            <label hidden={state?.hasNewFile} className="flex min-h-11 items-center gap-3 text-sm">
              <input type="hidden" name="kept" value={entries.kept} />
              <input type="hidden" name="keptName" value={entries.keptName} />
              <input
                type="checkbox"
                name="usesKept"
                defaultChecked={Boolean(entries.usesKept)}
                className="size-5 shrink-0 accent-brand"
              />
              <span className="min-w-0 break-words">
                {t(entries.usesKept ? "usesKept" : "usesKeptAgain", { name: entries.keptName ?? "" })}
              </span>
            </label>
          )}
          <div role="status" className="empty:hidden">
            {state?.hasQuestions && <Notice tone="caution">{t("questions")}</Notice>}
          </div>
          {sheets.map((reading) => (
            <SheetColumns
              key={reading.key}
              reading={reading}
              isFixed={reading.file === null && state?.hasAdded === true}
            />
          ))}
        </div>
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
        {state?.unfilled ? <Notice tone="caution">{t("unfilled", { count: state.unfilled })}</Notice> : null}
        <RowsTable state={state} />
        {!state?.answer && !state?.failure && !state?.unfilled && (
          <p className="rounded-card border border-dashed border-edge/60 p-10 text-center text-muted max-lg:hidden">
            {t("waiting")}
          </p>
        )}
      </div>
    </div>
  );
}
