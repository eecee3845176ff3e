import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { FileColumn } from "@/modules/transfer/imports/types";
import type { Choice } from "../form/fields";
import { Select } from "./select";

interface ColumnMappingProps {
  columns: FileColumn[];
  fields: Choice<string>[];
  onChange(columns: FileColumn[]): void;
}

/** A field has one column, so giving it to another takes it from the first. */
function assigned(columns: FileColumn[], place: number, field: string | null): FileColumn[] {
  return columns.map((column, index) => {
    if (index === place) return { ...column, field };
    return column.field === field ? { ...column, field: null } : column;
  });
}

export function ColumnMapping({ columns, fields, onChange }: ColumnMappingProps): ReactNode {
  const t = useTranslations("admin.imports");
  return (
    <div className="grid items-start gap-4 sm:grid-cols-3">
      {columns.map(({ heading, example, field }, index) => (
        <Select
          key={index}
          label={heading}
          hint={example ? t("example", { example: example.slice(0, 40) }) : undefined}
          value={field ?? ""}
          onChange={(chosen) => onChange(assigned(columns, index, chosen || null))}
          choices={[{ value: "", label: t("ignore") }, ...fields]}
        />
      ))}
    </div>
  );
}
