"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { Outcome } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import type { ReadOptions } from "@/modules/transfer/imports/read-options";
import type { FileColumn } from "@/modules/transfer/imports/types";
import type { Choice } from "../form/fields";
import { ActionButton } from "../kit/action-button";

export const ENCODINGS: string[] = [
  "utf-8",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "windows-1253",
  "windows-1254",
  "windows-1256",
  "macintosh",
  "shift_jis",
  "gbk",
  "big5",
  "euc-kr",
];

export interface ReadingFormProps {
  /** Left out for a format whose columns are fixed. */
  columns?: FileColumn[];
  kind: string;
  /** The fields of each kind of table. */
  fields: Record<string, Choice<string>[]>;
  options: ReadOptions;
  preview(options: object): Promise<Outcome<void>>;
}

export function Select({
  label,
  hint,
  value,
  choices,
  onChange,
}: {
  label: string;
  hint?: string;
  value: string;
  choices: Choice<string>[];
  onChange(value: string): void;
}): ReactNode {
  return (
    <Field label={label} hint={hint} className="min-w-0 wrap-anywhere">
      {(control) => (
        <select {...control} value={value} onChange={({ target }) => onChange(target.value)}>
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** What a file can leave open: which column is which, its encoding, and its decimal mark. */
export function ReadingForm({ columns, kind: given, fields, options, preview }: ReadingFormProps): ReactNode {
  const t = useTranslations("admin.imports");
  const [kind, setKind] = useState(given);
  const [chosen, setChosen] = useState(
    () => new Map(columns?.map(({ heading, field }) => [heading, field ?? ""])),
  );
  const [encoding, setEncoding] = useState(options.encoding ?? "");
  const [decimalMark, setDecimalMark] = useState<string>(options.decimalMark ?? "");
  const [saveMapping, setSaveMapping] = useState(true);
  const automatic = { value: "", label: t("automatic") };
  const mapped = [...chosen].filter(([, field]) => fields[kind]?.some(({ value }) => value === field));
  const answers = {
    encoding: encoding || null,
    decimalMark: decimalMark || null,
    ...(columns && { mapping: { kind, fields: Object.fromEntries(mapped) }, saveMapping }),
  };
  return (
    <div className="grid gap-5">
      <div className="grid gap-4 sm:grid-cols-3">
        {columns && (
          <Select
            label={t("holds")}
            value={kind}
            onChange={setKind}
            choices={(["products", "customers", "redirects"] as const).map((value) => ({
              value,
              label: t(`kinds.${value}`),
            }))}
          />
        )}
        <Select
          label={t("encoding")}
          value={encoding}
          onChange={setEncoding}
          choices={[automatic, ...ENCODINGS.map((value) => ({ value, label: value }))]}
        />
        <Select
          label={t("decimals")}
          value={decimalMark}
          onChange={setDecimalMark}
          choices={[automatic, { value: ".", label: "1,234.56" }, { value: ",", label: "1.234,56" }]}
        />
      </div>
      {columns && (
        <>
          <div className="grid gap-4 border-t border-line pt-5 sm:grid-cols-3">
            {columns.map(({ heading, example }, index) => (
              <Select
                key={index}
                label={heading}
                hint={example ? t("example", { example: example.slice(0, 40) }) : undefined}
                value={chosen.get(heading) ?? ""}
                onChange={(field) =>
                  setChosen(
                    new Map(
                      [...chosen].map(([other, old]) => [
                        other,
                        other === heading ? field : old === field ? "" : old,
                      ]),
                    ),
                  )
                }
                choices={[{ value: "", label: t("ignore") }, ...(fields[kind] ?? [])]}
              />
            ))}
          </div>
          <label className="flex min-h-control items-center gap-2 text-sm">
            <input
              type="checkbox"
              className="size-4 accent-brand"
              checked={saveMapping}
              onChange={({ target }) => setSaveMapping(target.checked)}
            />
            {t("remember")}
          </label>
        </>
      )}
      <div>
        <ActionButton label={t("previewAgain")} action={() => preview(answers)} />
      </div>
    </div>
  );
}
