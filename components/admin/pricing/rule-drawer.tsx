import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Panel } from "@/components/ui/panel";
import type { RuleDraft } from "@/modules/goods/pricing/rule-record";
import { BASES, COMPUTATIONS, SCOPES } from "@/modules/goods/pricing/types";
import { NumberField, SelectField, TimeField, useBound, type Choice } from "../form/fields";
import { useFormFields } from "../form/use-record-form";
import { Drawer } from "../kit/drawer";
import { Picker } from "../kit/picker";
import { targetIdOf, type Names } from "./use-rule-wording";

export interface RuleDrawerProps {
  index: number;
  currency: string;
  names: Names;
  otherLists: Choice[];
  onName: (key: string, name: string) => void;
  onClose: (keepsChanges: boolean) => void;
}

/** Edits one rule in place. The page's own bar saves it, with the rest of the list. */
export function RuleDrawer({
  index,
  currency,
  names,
  otherLists,
  onName,
  onClose,
}: RuleDrawerProps): ReactNode {
  const t = useTranslations("admin.rules");
  const formWords = useTranslations("admin.form");
  const form = useFormFields();
  const rule = useBound<RuleDraft>(`rules.${index}`).value;
  const at = (field: keyof RuleDraft): string => `rules.${index}.${field}`;
  const scope = rule.appliesTo;
  const amount = (field: "round" | "surcharge" | "minMargin" | "maxMargin"): ReactNode => (
    <NumberField path={at(field)} label={t(field)} aside={currency} />
  );
  return (
    <Drawer
      title={t("edit")}
      onClose={() => onClose(false)}
      footer={
        <>
          <Button type="button" tone="secondary" onClick={() => onClose(false)}>
            {formWords("cancel")}
          </Button>
          <Button type="button" onClick={() => onClose(true)}>
            {formWords("done")}
          </Button>
        </>
      }
    >
      <Panel className="space-y-4">
        <SelectField
          path={at("appliesTo")}
          label={t("appliesTo")}
          choices={SCOPES.toReversed().map((value) => ({ value, label: t(`scope.${value}`) }))}
        />
        {scope !== "all" && (
          <Field label={t(`target.${scope}`)} error={form.errors[at(`${scope}Id`)]}>
            {(control) => (
              <Picker
                kind={scope}
                control={control}
                shown={names[`${scope} ${targetIdOf(rule)}`]}
                placeholder={t("choose")}
                onPick={({ id, label }) => {
                  onName(`${scope} ${id}`, label);
                  form.set(at(`${scope}Id`), id);
                }}
              />
            )}
          </Field>
        )}
        <div className="grid grid-cols-2 gap-4">
          <NumberField
            path={at("minQuantity")}
            label={t("floor")}
            placeholder={t("noFloor")}
            hint={t("floorHint")}
          />
          <NumberField
            path={at("maxQuantity")}
            label={t("ceiling")}
            placeholder={t("noCeiling")}
            hint={t("ceilingHint")}
          />
        </div>
      </Panel>
      <Panel className="space-y-4">
        <SelectField
          path={at("compute")}
          label={t("compute")}
          choices={COMPUTATIONS.map((value) => ({ value, label: t(`computations.${value}`) }))}
        />
        {rule.compute === "fixed" ? (
          <NumberField path={at("fixedPrice")} label={t("fixedPrice")} aside={currency} />
        ) : (
          <div className="grid grid-cols-2 gap-4">
            <NumberField
              path={at(rule.compute === "percentage" ? "percent" : "discount")}
              label={t("discount")}
              aside="%"
              hint={t("discountHint")}
            />
            <SelectField
              path={at("base")}
              label={t("base")}
              choices={BASES.map((value) => ({ value, label: t(`bases.${value}`) }))}
            />
            {rule.base === "pricelist" && (
              <SelectField
                path={at("basePricelistId")}
                label={t("baseList")}
                className="col-span-2"
                choices={[{ value: null, label: t("choose") }, ...otherLists]}
              />
            )}
            {rule.compute === "formula" && (
              <>
                {amount("round")}
                {amount("surcharge")}
                {amount("minMargin")}
                {amount("maxMargin")}
              </>
            )}
          </div>
        )}
      </Panel>
      <Panel className="grid gap-4 sm:grid-cols-2">
        <TimeField path={at("startsAt")} label={t("startsAt")} />
        <TimeField path={at("endsAt")} label={t("endsAt")} />
      </Panel>
    </Drawer>
  );
}
