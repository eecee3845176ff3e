import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { AddChoiceField, useBound } from "./fields";

export function Chips<Value extends string | number>({
  path,
  labelOf,
}: {
  path: string;
  labelOf: (value: Value) => string;
}): ReactNode {
  const t = useTranslations("admin.kit");
  const { value: stored, set } = useBound<Value[] | null>(path);
  const chosen = stored ?? [];
  return (
    <ul className="flex flex-wrap gap-1.5 not-empty:mt-2">
      {chosen.map((value) => (
        <li key={value}>
          <button
            type="button"
            aria-label={t("clear", { name: labelOf(value) })}
            onClick={() => set(chosen.filter((other) => other !== value))}
            className="flex min-h-8 items-center gap-1.5 rounded-full bg-brand-soft px-3 text-sm text-brand-strong max-sm:min-h-11"
          >
            {labelOf(value)} <X aria-hidden className="size-3.5" />
          </button>
        </li>
      ))}
    </ul>
  );
}

/** Some of a list of choices. */
export function SeveralField(props: ComponentProps<typeof AddChoiceField>): ReactNode {
  return (
    <div>
      <AddChoiceField {...props} />
      <Chips
        path={props.path}
        labelOf={(value) => props.choices.find((choice) => choice.value === value)?.label ?? String(value)}
      />
    </div>
  );
}
