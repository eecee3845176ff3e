import { Trash2, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { Fragment, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { CONTROL } from "@/components/ui/field";
import { useWording } from "@/components/ui/use-wording";
import type { RuleWarning } from "@/modules/storefront/explanations/audit";
import type { RuleDraft } from "@/modules/goods/pricing/rule-record";
import { useFormFields } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";
import { RuleDates } from "./rule-dates";
import { useRuleWording, type Names } from "./use-rule-wording";

const ROWS_AT_A_TIME = 50;

export interface RulesTableProps {
  rules: (RuleDraft & { id?: number })[];
  currency: string;
  names: Names;
  warnings: Record<number, RuleWarning>;
  onOpen: (index: number) => void;
}

export function RulesTable({ rules, currency, names, warnings, onOpen }: RulesTableProps): ReactNode {
  const t = useTranslations("admin.rules");
  const form = useFormFields();
  const { money } = useWording();
  const wording = useRuleWording(currency, names);
  const [search, setSearch] = useState("");
  const [limit, setLimit] = useState(ROWS_AT_A_TIME);
  const errorsOf = (index: number): string[] =>
    Object.entries(form.errors).flatMap(([path, message]) =>
      path.startsWith(`rules.${index}.`) ? [message] : [],
    );
  const warn = (warning: RuleWarning): string =>
    "price" in warning
      ? t(`warnings.${warning.kind}`, {
          ...warning,
          others: warning.variants - 1,
          price: money(warning.price, currency),
          cost: money(warning.cost, currency),
        })
      : t(`warnings.${warning.kind}`);
  const all = rules.map((rule, index) => ({
    rule,
    index,
    warning: warnings[rule.id ?? 0],
    errors: errorsOf(index),
  }));
  const matching = all.filter(
    ({ rule }) => !rule.id || wording.target(rule).toLowerCase().includes(search.trim().toLowerCase()),
  );
  // New rules, and those with an error or a warning, are always shown, however long the list.
  const shown = matching.filter(
    ({ rule, warning, errors }, place) =>
      place < limit ||
      !rule.id ||
      errors.length > 0 ||
      (warning && warning.kind !== "ended" && place < limit * 20),
  );
  return (
    <div className="space-y-3">
      {rules.length > 15 && (
        <input
          type="search"
          aria-label={t("search")}
          placeholder={t("search")}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          className={CONTROL}
        />
      )}
      <div className="relative overflow-x-auto rounded-control border border-line">
        <table aria-label={t("title")} className="data-table">
          <thead className="bg-canvas">
            <tr>
              <th>{t("appliesTo")}</th>
              <th className="text-end">{t("floor")}</th>
              <th className="text-end">{t("ceiling")}</th>
              <th className="max-sm:hidden">{t("price")}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {shown.map(({ rule, index, warning, errors }) => (
              <Fragment key={index}>
                <tr onClick={() => onOpen(index)} className="cursor-pointer hover:bg-canvas">
                  <td>
                    <button
                      type="button"
                      aria-invalid={errors.length > 0 || undefined}
                      className="text-start font-medium"
                    >
                      {wording.target(rule)}
                    </button>
                    <span className="block text-muted sm:hidden">{wording.price(rule)}</span>
                    <RuleDates rule={rule} />
                  </td>
                  <td className="text-end tabular-nums">{wording.bound(rule.minQuantity) ?? "–"}</td>
                  <td className="text-end tabular-nums">{wording.bound(rule.maxQuantity) ?? "–"}</td>
                  <td className="max-sm:hidden">{wording.price(rule)}</td>
                  <td onClick={(event) => event.stopPropagation()} className="w-px p-1">
                    <IconButton
                      icon={Trash2}
                      label={t("remove", { name: wording.target(rule) })}
                      onClick={() => form.set("rules", rules.toSpliced(index, 1))}
                    />
                  </td>
                </tr>
                {(errors.length > 0 || warning) && (
                  <tr className="border-t-0!">
                    <td colSpan={5} className="pt-0">
                      <p className={`flex gap-2 ${errors.length > 0 ? "text-danger" : "text-caution"}`}>
                        <TriangleAlert aria-hidden className="mt-0.5 size-4 shrink-0" />
                        {errors.join(" ") || (warning && warn(warning))}
                      </p>
                    </td>
                  </tr>
                )}
              </Fragment>
            ))}
          </tbody>
        </table>
      </div>
      {shown.length < matching.length && (
        <Button type="button" tone="secondary" onClick={() => setLimit(limit * 3)}>
          {t("showMore", { count: matching.length - shown.length })}
        </Button>
      )}
    </div>
  );
}
