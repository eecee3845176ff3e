import { Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { TaxMapping } from "@/modules/base/tax/taxes";
import { type BoundProps, type Choice, GroupError, SelectField, useBound } from "../form/fields";
import { SeveralField } from "../form/several-field";
import { IconButton } from "../kit/icon-button";

export function TaxMappingsField({
  path,
  label,
  taxes,
}: BoundProps & { taxes: Choice<number>[] }): ReactNode {
  const t = useTranslations("admin.taxRegions");
  const { value: mappings, set } = useBound<TaxMapping[]>(path);
  const unmapped = taxes.find(({ value }) => !mappings.some(({ fromId }) => fromId === value));
  return (
    <fieldset className="space-y-3">
      <legend className="text-sm font-medium">{label}</legend>
      {mappings.map(({ toIds }, index) => (
        <div key={index} className="flex items-start gap-1 rounded-control border border-line bg-surface p-3">
          <div className="grid min-w-0 flex-1 gap-3 sm:grid-cols-2">
            <SelectField path={`${path}.${index}.fromId`} label={t("from")} choices={taxes} />
            <SeveralField
              path={`${path}.${index}.toIds`}
              label={t("to")}
              choices={taxes}
              prompt={t(toIds.length > 0 ? "addTax" : "noTax")}
            />
          </div>
          <IconButton
            icon={Trash2}
            label={t("removeSwap")}
            onClick={() => set(mappings.toSpliced(index, 1))}
          />
        </div>
      ))}
      <GroupError path={path} />
      {unmapped && (
        <Button
          type="button"
          tone="secondary"
          size="small"
          onClick={() => set([...mappings, { fromId: unmapped.value, toIds: [] }])}
        >
          <Plus aria-hidden className="size-4" /> {t("addSwap")}
        </Button>
      )}
      {taxes.length === 0 && <p className="text-sm text-muted">{t("noTaxes")}</p>}
    </fieldset>
  );
}
