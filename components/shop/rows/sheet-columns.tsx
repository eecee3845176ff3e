import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import type { SheetReading } from "@/modules/selling/buying/order-reading";

interface PickerProps {
  name: string;
  label: string;
  hint?: string;
  /** Null if the buyer has yet to choose. */
  value: string | number | null;
  /** What to ask then. */
  question?: string;
  options: [value: string | number, label: string][];
}

function Picker({ name, label, hint, value, question, options }: PickerProps): ReactNode {
  const t = useTranslations("quickOrder");
  return (
    <Field label={label} hint={hint} error={value === null ? question : undefined}>
      {(control) => (
        <select {...control} name={name} defaultValue={value ?? ""}>
          {value === null && <option value="">{t("choose")}</option>}
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** Which columns of one sheet were read, and a way to choose others. */
export function SheetColumns({ reading, isFixed }: { reading: SheetReading; isFixed: boolean }): ReactNode {
  const t = useTranslations("quickOrder");
  const { key, file, sheet, columns, use, spareCodes } = reading;
  const nameOf = ({ heading, index }: SheetReading["columns"][number]): string =>
    heading || t("column", { number: index + 1 });
  const options = columns.map((column): PickerProps["options"][number] => [
    column.index,
    column.example ? `${nameOf(column)} (${column.example})` : nameOf(column),
  ]);
  const spares = columns.filter(({ index }) => spareCodes.includes(index)).map(nameOf);
  return (
    <fieldset
      disabled={isFixed}
      className="group min-w-0 space-y-3 rounded-card border border-line bg-surface px-4 pt-1 pb-4"
    >
      <legend className="max-w-full truncate px-1 text-sm font-semibold">
        <bdi>{sheet ? t("sheet", { name: sheet }) : (file ?? t("pasted"))}</bdi>
      </legend>
      {reading.isOneOfSeveral && (
        <Picker
          name={`columns.${key}.use`}
          label={t("use")}
          value={use === null ? null : use ? "yes" : "no"}
          question={t("askUse")}
          options={[
            ["yes", t("useYes")],
            ["no", t("useNo")],
          ]}
        />
      )}
      <div className="space-y-3 group-has-[option[value=no]:checked]:hidden">
        <Picker
          name={`columns.${key}.code`}
          label={t("codeColumn")}
          hint={spares.length > 0 ? t("spareCodes", { columns: spares.join(", ") }) : undefined}
          value={reading.code}
          question={use ? t("askCode") : undefined}
          options={options}
        />
        <Picker
          name={`columns.${key}.quantity`}
          label={t("quantityColumn")}
          value={reading.quantity}
          question={use ? t("askQuantity") : undefined}
          options={[...options, ["none", t("noQuantities")]]}
        />
      </div>
    </fieldset>
  );
}
