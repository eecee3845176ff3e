"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { Outcome } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import type { ReadOptions } from "@/modules/transfer/imports/read-options";
import type { FileColumn } from "@/modules/transfer/imports/types";
import type { Choice } from "../form/fields";
import { ActionButton } from "../kit/action-button";
import { ColumnMapping } from "./column-mapping";
import { ENCODINGS } from "./encodings";
import { Select } from "./select";

/** One kind of record that a plain table can hold. */
export interface TableKind extends Choice<string> {
  fields: Choice<string>[];
  /** The file's columns, as they would be read. */
  columns: FileColumn[];
}

export interface ReadingFormProps {
  /** Empty while the file's columns are not known. */
  kinds: TableKind[];
  /** Blank for a file that is read as another program's export. */
  kind: string;
  /** The name of that program. */
  source?: string;
  sheets: string[];
  options: ReadOptions;
  preview(options: object): Promise<Outcome<void>>;
}

const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;

function Tick({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
}): ReactNode {
  return (
    <label className="flex min-h-control items-center gap-2 text-sm wrap-anywhere">
      <input
        type="checkbox"
        className="size-4 shrink-0 accent-brand"
        checked={isOn}
        onChange={({ target }) => onChange(target.checked)}
      />
      {label}
    </label>
  );
}

/** What a file can leave open: its kind and columns, its sheets, and how it writes text, numbers and dates. */
export function ReadingForm({
  kinds,
  kind: given,
  source,
  sheets,
  options,
  preview,
}: ReadingFormProps): ReactNode {
  const t = useTranslations("admin.imports");
  const [table, setTable] = useState(kinds.find(({ value }) => value === given));
  const [encoding, setEncoding] = useState(options.encoding ?? "");
  const [decimalMark, setDecimalMark] = useState<string>(options.decimalMark ?? "");
  const [dateOrder, setDateOrder] = useState<string>(options.dateOrder ?? "");
  const [sheet, setSheet] = useState(options.sheets?.[0] ?? "");
  const [pricelist, setPricelist] = useState(options.pricelist ?? "");
  const [saveMapping, setSaveMapping] = useState(true);
  const automatic = { value: "", label: t("automatic") };
  const named = (value: string): Choice<string> => ({ value, label: value });
  const mapped = table?.columns.flatMap(({ heading, field }) => (field ? [[heading, field]] : [])) ?? [];
  const needsName = table?.value === "pricelists" && !table.columns.some(({ field }) => field === "name");
  // The columns on the screen are those of the sheet that was read.
  const isOtherSheet = sheet !== (options.sheets?.[0] ?? "");
  const answers = {
    encoding: encoding || null,
    decimalMark: decimalMark || null,
    dateOrder: dateOrder || null,
    pricelist: pricelist || null,
    ...(isOtherSheet && { sheets: sheet ? [sheet] : null, kind: null }),
    ...((kinds.length > 0 || isOtherSheet) && {
      mapping: table && !isOtherSheet ? { kind: table.value, fields: Object.fromEntries(mapped) } : null,
      saveMapping,
    }),
  };
  return (
    <div className="grid gap-5">
      <div className="grid gap-4 sm:grid-cols-3">
        {sheets.length > 1 && (
          <Select
            label={t("sheet")}
            value={sheet}
            onChange={setSheet}
            choices={[automatic, ...sheets.map(named)]}
          />
        )}
        {kinds.length > 0 && !isOtherSheet && (
          <Select
            label={t("holds")}
            value={table?.value ?? ""}
            onChange={(chosen) => setTable(kinds.find(({ value }) => value === chosen))}
            choices={[...(source ? [{ value: "", label: t("exportOf", { source }) }] : []), ...kinds]}
          />
        )}
        {needsName && !isOtherSheet && (
          <Field label={t("pricelistName")} hint={t("pricelistHint")}>
            {(control) => (
              <input {...control} value={pricelist} onChange={({ target }) => setPricelist(target.value)} />
            )}
          </Field>
        )}
      </div>
      {table && !isOtherSheet && (
        <>
          <ColumnMapping
            columns={table.columns}
            fields={table.fields}
            onChange={(columns) => setTable({ ...table, columns })}
          />
          <Tick label={t("remember")} isOn={saveMapping} onChange={setSaveMapping} />
        </>
      )}
      <div className="grid gap-4 sm:grid-cols-3">
        <Select
          label={t("decimals")}
          value={decimalMark}
          onChange={setDecimalMark}
          choices={[automatic, { value: ".", label: "1,234.56" }, { value: ",", label: "1.234,56" }]}
        />
        <Select
          label={t("dates")}
          value={dateOrder}
          onChange={setDateOrder}
          choices={[automatic, ...DATE_ORDERS.map((value) => ({ value, label: t(`dateOrders.${value}`) }))]}
        />
        <Select
          label={t("encoding")}
          value={encoding}
          onChange={setEncoding}
          choices={[automatic, ...ENCODINGS.map(named)]}
        />
      </div>
      <div>
        <ActionButton label={t("previewAgain")} action={() => preview(answers)} />
      </div>
    </div>
  );
}
