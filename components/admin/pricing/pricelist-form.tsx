"use client";

import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import type { Audit } from "@/modules/storefront/explanations/audit";
import {
  AddChoiceField,
  CheckField,
  GroupError,
  SelectField,
  TextField,
  useBound,
  type Choice,
} from "../form/fields";
import { isSame } from "../form/paths";
import { RecordPage, type RecordFormProps } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import { OnSiteField } from "../settings/site-fields";
import { NEW_RULE, pricelistInput, type PricelistValues } from "./pricelist-values";
import { RuleDrawer } from "./rule-drawer";
import { RulesTable } from "./rules-table";
import type { Names } from "./use-rule-wording";

export interface PricelistFormProps extends RecordFormProps<PricelistValues> {
  sites: Choice[];
  names: Names;
  audit: Audit | null;
  otherLists: Choice[];
  currencies: Choice[];
  countries: Choice<string>[];
}

function CountriesField({ countries }: { countries: Choice<string>[] }): ReactNode {
  const t = useTranslations("admin.pricelists");
  const { value: chosen, set } = useBound<string[]>("countries");
  return (
    <div>
      <AddChoiceField
        path="countries"
        label={t("countries")}
        hint={t("countriesHint")}
        prompt={t("addCountry")}
        choices={countries}
      />
      <div className="flex flex-wrap gap-1.5 not-empty:mt-2">
        {countries
          .filter(({ value }) => chosen.includes(value))
          .map(({ value, label }) => (
            <Button
              key={value}
              type="button"
              tone="secondary"
              size="small"
              aria-label={t("removeCountry", { name: label })}
              onClick={() => set(chosen.filter((code) => code !== value))}
            >
              {label} <X aria-hidden className="size-3.5" />
            </Button>
          ))}
      </div>
    </div>
  );
}

export function PricelistForm({
  initial,
  version,
  save,
  names: known,
  audit,
  otherLists,
  currencies,
  countries,
  sites,
  ...page
}: PricelistFormProps): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({
    initial,
    version,
    save,
    toInput: pricelistInput,
    done: t(version ? "pricelists.saved" : "pricelists.created"),
    onSaved: ({ id }) => (version ? undefined : `/admin/pricelists/${id}`),
  });
  const { rules, currency } = form.values;
  const [picked, setPicked] = useState<Names>({});
  const [open, setOpen] = useState<{ index: number; before: typeof rules } | null>(null);
  const names = { ...known, ...picked };

  function addRule(): void {
    form.set("rules", [...rules, NEW_RULE]);
    setOpen({ index: rules.length, before: rules });
  }

  function closeRule(keeps: boolean): void {
    if (open && (!keeps || isSame(rules[open.index], NEW_RULE))) form.set("rules", open.before);
    setOpen(null);
  }

  const aside = (
    <Panel title={t("pricelists.who")} className="space-y-4">
      <p className="text-sm text-muted">{t("pricelists.whoHint")}</p>
      <TextField path="code" label={t("pricelists.code")} hint={t("pricelists.codeHint")} emptyIsNull />
      <CheckField
        path="selectable"
        label={t("pricelists.selectable")}
        hint={t("pricelists.selectableHint")}
      />
      <CountriesField countries={countries} />
      <OnSiteField sites={sites} />
    </Panel>
  );
  const addButton = (
    <Button type="button" tone="secondary" onClick={addRule}>
      <Plus aria-hidden className="size-4" /> {t("rules.add")}
    </Button>
  );
  return (
    <RecordPage
      {...page}
      form={form}
      title={initial.name || t("pricelists.new")}
      back="/admin/pricelists"
      aside={aside}
    >
      <Panel className="grid gap-4 sm:grid-cols-[2fr_1fr]">
        <TextField path="name" label={t("products.name")} />
        <SelectField path="currency" label={t("pricelists.currency")} choices={currencies} />
      </Panel>
      <Panel title={t("rules.title")} aside={addButton} className="space-y-3">
        {rules.length > 0 && (
          <RulesTable
            rules={rules}
            currency={currency}
            names={names}
            warnings={audit?.warnings ?? {}}
            onOpen={(index) => setOpen({ index, before: rules })}
          />
        )}
        <GroupError path="rules" />
        <p className="text-sm text-muted">{t(rules.length > 0 ? "rules.order" : "rules.empty")}</p>
        {audit?.isPartial && <p className="text-sm text-muted">{t("rules.partialAudit")}</p>}
      </Panel>
      {open && rules[open.index] && (
        <RuleDrawer
          index={open.index}
          currency={currency}
          names={names}
          otherLists={otherLists}
          onName={(key, name) => setPicked({ ...picked, [key]: name })}
          onClose={closeRule}
        />
      )}
    </RecordPage>
  );
}
