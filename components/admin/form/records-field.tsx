import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Field } from "@/components/ui/field";
import type { Match } from "@/modules/office/palette/look-up";
import type { CoreKindName } from "@/modules/office/kinds/core-kinds";
import { distinct } from "@/platform/values/collections";
import { Picker } from "../kit/picker";
import { type BoundProps, useBound } from "./fields";
import { Chips } from "./several-field";

/** The names of the records that a form's fields point to, under `<kind> <id>`. */
export type RecordNames = Record<string, string>;

/** Points to one record, or with `isMany` to several. */
export function RecordsField({
  path,
  kind,
  names,
  isMany,
  ...field
}: BoundProps & { kind: CoreKindName; names: RecordNames; isMany?: boolean }): ReactNode {
  const t = useTranslations("admin.kit");
  const { value, error, set } = useBound<number | number[] | null>(path);
  const [picked, setPicked] = useState<RecordNames>({});
  const nameOf = (id: number): string => picked[id] ?? names[`${kind} ${id}`] ?? t("gone");
  const ids = [value ?? []].flat();

  function pick({ id, label }: Match): void {
    setPicked({ ...picked, [id]: label });
    set(isMany ? distinct([...ids, id]) : id);
  }

  return (
    <div>
      <Field {...field} error={error}>
        {(control) => (
          <Picker
            kind={kind}
            control={control}
            shown={isMany ? undefined : ids.map(nameOf)[0]}
            placeholder={t("search")}
            onPick={pick}
            onClear={() => set(null)}
          />
        )}
      </Field>
      {isMany && <Chips path={path} labelOf={nameOf} />}
    </div>
  );
}
