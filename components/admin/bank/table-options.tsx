"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, startTransition, useOptimistic } from "react";
import type { Outcome } from "@/components/ui/failure";
import type { TablePreview } from "@/modules/selling/bank/preview";
import { FIELDS } from "@/modules/selling/bank/read/fields";
import { ENCODINGS } from "../imports/encodings";
import { Select } from "../imports/select";
import { useTell } from "../kit/toasts";
import { useCall } from "../kit/use-call";

export interface TableOptionsProps {
  table: TablePreview;
  currencies: string[];
  reread(options: object): Promise<Outcome<void>>;
}

interface Answers {
  columns: (string | null)[];
  dateOrder?: string | null;
  decimalMark?: string | null;
  currency?: string | null;
  encoding?: string | null;
}

/** How a table is read. Each change is saved at once, so that the preview always shows what would be imported. */
export function TableOptions({ table, currencies, reread }: TableOptionsProps): ReactNode {
  const t = useTranslations("admin");
  const call = useCall();
  const tell = useTell();
  const [answers, setAnswers] = useOptimistic<Answers>({ ...table.options, columns: table.columns });

  function change(changed: Partial<Answers>): void {
    const next = { ...answers, ...changed };
    startTransition(async () => {
      setAnswers(next);
      const { failure } = await call(() => reread(next));
      if (failure) tell(failure);
    });
  }

  function assign(column: number, field: string): void {
    const others = answers.columns.map((old) => (old === field && field !== "text" ? null : old));
    change({ columns: others.with(column, field || null) });
  }

  const option = (name: Exclude<keyof Answers, "columns">, label: string, choices: string[][]): ReactNode => (
    <Select
      label={label}
      value={answers[name] ?? ""}
      onChange={(value) => change({ [name]: value || null })}
      choices={[["", t("imports.automatic")], ...choices].map(([value = "", shown = value]) => ({
        value,
        label: shown,
      }))}
    />
  );
  const orders = (["dmy", "mdy", "ymd"] as const).map((order) => [order, t(`bank.dateOrders.${order}`)]);
  const fields = FIELDS.map((value) => ({ value, label: t(`bank.fields.${value}`) }));
  return (
    <div className="grid gap-5">
      <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
        {option("dateOrder", t("bank.dateOrder"), orders)}
        {option("decimalMark", t("imports.decimals"), [
          [".", "1,234.56"],
          [",", "1.234,56"],
        ])}
        {option(
          "currency",
          t("bank.currency"),
          currencies.map((code) => [code]),
        )}
        {option(
          "encoding",
          t("imports.encoding"),
          ENCODINGS.map((name) => [name]),
        )}
      </div>
      <div className="grid gap-4 border-t border-line pt-5 empty:hidden sm:grid-cols-2 lg:grid-cols-4">
        {table.headings.map((heading, column) => {
          const example = table.examples[column];
          if (!heading && !example) return null;
          return (
            <Select
              key={column}
              label={heading.slice(0, 60) || t("bank.column", { number: column + 1 })}
              hint={example ? t("imports.example", { example }) : undefined}
              value={answers.columns[column] ?? ""}
              onChange={(field) => assign(column, field)}
              choices={[{ value: "", label: t("imports.ignore") }, ...fields]}
            />
          );
        })}
      </div>
    </div>
  );
}
