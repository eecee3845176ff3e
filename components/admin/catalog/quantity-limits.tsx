import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { useWording } from "@/components/ui/use-wording";
import { parseQuantity } from "@/modules/goods/quantity/check";
import type { OwnLimits } from "@/modules/goods/quantity/input";
import { validTotals } from "@/modules/goods/quantity/range";
import { resolveRule, type OwnRule } from "@/modules/goods/quantity/rule";
import { GroupError, NumberField, SelectField, useBound } from "../form/fields";
import { ValidQuantities } from "./valid-quantities";

export interface QuantityLimitsProps {
  path: string;
  /** What a blank field falls back to, nearest first. */
  inherited: OwnRule[];
  /** Variants have no say in how they are counted. */
  withCounting?: boolean;
}

/** Half-typed values count as blank, so that the line of valid quantities can follow every keystroke. */
export function readableRule(own: OwnLimits & OwnRule): OwnRule {
  const positive = (text: string | null) => (parseQuantity(text)?.gte("0.001") ? parseQuantity(text) : null);
  return { ...own, min: positive(own.min), step: positive(own.step), max: parseQuantity(own.max) };
}

export function QuantityLimits({ path, inherited, withCounting }: QuantityLimitsProps): ReactNode {
  const t = useTranslations("admin.limits");
  const { number } = useWording();
  const { value, error } = useBound<OwnLimits>(path);
  const own = readableRule(value);
  const rule = resolveRule(own, ...inherited);
  const fallback = (field: keyof OwnLimits): string => {
    const inheritedValue = resolveRule({ ...own, [field]: null }, ...inherited)[field];
    return inheritedValue ? number(inheritedValue.toFixed()) : t("none");
  };
  const counting = (["variant", "product"] as const).map((countBy) => ({
    value: countBy,
    label: t(`count.${countBy}`),
  }));
  return (
    <div className="space-y-4">
      <div className="grid grid-cols-3 gap-3 sm:gap-4">
        {(["min", "step", "max"] as const).map((field) => (
          <NumberField
            key={field}
            path={`${path}.${field}`}
            label={t(field)}
            placeholder={fallback(field)}
            emptyIsNull
          />
        ))}
      </div>
      <div aria-live="polite">
        {validTotals(rule) ? (
          <p className="rounded-control bg-brand-soft px-3 py-2.5 text-sm text-brand-strong">
            {t("valid")}{" "}
            <strong className="font-semibold tabular-nums">
              <ValidQuantities rule={rule} />
            </strong>
          </p>
        ) : (
          !error && <Notice tone="caution">{t("impossible")}</Notice>
        )}
      </div>
      <GroupError path={path} />
      {withCounting && (
        <SelectField
          path={`${path}.countBy`}
          label={t("countBy")}
          hint={t("countHint")}
          choices={[
            {
              value: null,
              label: t("inherited", { value: t(`count.${resolveRule(...inherited).countBy}`) }),
            },
            ...counting,
          ]}
        />
      )}
    </div>
  );
}
