"use client";

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { LedgerForm } from "@/modules/selling/accounting/ledger-form";
import type { ChartValues } from "@/modules/selling/accounting/standard-charts";
import { SelectField, TextField } from "../form/fields";
import { RecordPage } from "../form/record-page";
import { type SaveAction, useRecordForm } from "../form/use-record-form";

export interface AccountsFormProps {
  stored: LedgerForm;
  charts: { name: string; values: ChartValues }[];
  save: SaveAction;
}

function TaxFields({ tax, index }: { tax: LedgerForm["taxes"][number]; index: number }): ReactNode {
  const t = useTranslations("admin.reports");
  const { number } = useWording();
  const path = `taxes.${index}`;
  const modes = (["gross", "oss", "net"] as const).map((value) => ({
    value,
    label: t(`accounts.modes.${value}`),
  }));
  return (
    <fieldset className="min-w-0">
      <legend className="mb-2 text-sm font-semibold">
        {tax.name}{" "}
        {tax.rate !== null && !tax.name.includes(tax.rate) && (
          <span className="font-normal text-muted">({number(tax.rate)}%)</span>
        )}
      </legend>
      <div className="grid grid-cols-2 gap-4 sm:grid-cols-[1fr_1fr_2fr_1fr]">
        {tax.rate !== null && <TextField path={`${path}.revenue`} label={t("roles.revenue")} />}
        <TextField path={`${path}.tax`} label={t("roles.tax")} />
        {tax.rate !== null && (
          <>
            <SelectField path={`${path}.datevMode`} label={t("accounts.mode")} choices={modes} />
            {tax.datevMode !== "net" && <TextField path={`${path}.datevKey`} label={t("accounts.key")} />}
          </>
        )}
      </div>
    </fieldset>
  );
}

function DatevFields(): ReactNode {
  const t = useTranslations("admin.reports.accounts");
  const format = useFormatter();
  const months = Array.from({ length: 12 }, (_, index) => ({
    value: index + 1,
    label: format.dateTime(Date.UTC(2000, index, 15), { month: "long" }),
  }));
  const lengths = [4, 5, 6, 7, 8].map((value) => ({ value, label: String(value) }));
  return (
    <Panel title="DATEV">
      <p className="mb-4 text-sm text-muted">{t("datevText")}</p>
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField path="datevConsultant" label={t("consultant")} inputMode="numeric" />
        <TextField path="datevClient" label={t("client")} inputMode="numeric" />
        <SelectField path="firstMonth" label={t("firstMonth")} choices={months} />
        <SelectField path="accountLength" label={t("accountLength")} choices={lengths} />
      </div>
    </Panel>
  );
}

export function AccountsForm({ stored, charts, save }: AccountsFormProps): ReactNode {
  const t = useTranslations("admin.reports");
  const { version, ...initial } = stored;
  const form = useRecordForm({ initial, version, save, done: t("accounts.saved") });
  const { taxes, providers } = form.values;
  const fillIn = (values: ChartValues): void => {
    for (const [path, value] of Object.entries(values)) form.set(path, value);
  };
  return (
    <RecordPage
      form={form}
      title={t("accounts.title")}
      text={t("accounts.text")}
      back="/admin/reports/journal"
      actions={charts.map(({ name, values }) => (
        <Button key={name} type="button" tone="secondary" onClick={() => fillIn(values)}>
          {t("accounts.fillIn", { chart: name })}
        </Button>
      ))}
    >
      <Panel title={t("accounts.money")}>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField path="debtors" label={t("roles.debtors")} />
          <TextField
            path="companyDebtors"
            label={t("accounts.companies")}
            hint={t("accounts.companiesHint")}
          />
          <TextField path="bank" label={t("roles.bank")} />
          {providers.map(({ provider, name }, index) => (
            <TextField
              key={provider}
              path={`providers.${index}.account`}
              label={name}
              hint={t("accounts.providerHint")}
            />
          ))}
        </div>
      </Panel>
      {taxes.length > 0 && (
        <Panel title={t("accounts.taxed")}>
          <div className="space-y-6">
            {taxes.map((tax, index) => (
              <TaxFields key={`${tax.taxId} ${tax.rate}`} tax={tax} index={index} />
            ))}
          </div>
        </Panel>
      )}
      <Panel title={t("accounts.untaxed")}>
        <div className="grid gap-4 sm:grid-cols-2">
          {(["intraEu", "reverseCharge", "export", "untaxed"] as const).map((treatment) => (
            <TextField key={treatment} path={treatment} label={t(`treatments.${treatment}`)} />
          ))}
        </div>
      </Panel>
      <DatevFields />
    </RecordPage>
  );
}
