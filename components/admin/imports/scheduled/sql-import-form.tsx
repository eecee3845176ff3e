"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { useShownZone } from "@/components/ui/when";
import type { SqlImportValues } from "@/modules/transfer/imports/scheduled/form-values";
import { REPEATS } from "@/modules/transfer/imports/scheduled/schedule-choice";
import { timeZoneLabel } from "@/platform/calendar/time-zones";
import { CheckField, type Choice, GroupError, SelectField, TextField } from "../../form/fields";
import { type RecordFormProps, RecordPage, WhenSaved } from "../../form/record-page";
import { useRecordForm } from "../../form/use-record-form";
import { ConnectionFields } from "./connection-fields";
import { QueryTrial, type TryQuery } from "./query-trial";

const LIST = "/admin/imports/scheduled";

const EXAMPLES: Record<SqlImportValues["kind"], string> = {
  products: "SELECT id, sku, name, price, stock\nFROM articles\nWHERE changed_at > ?",
  pricelists: "SELECT id, pricelist, sku, min_quantity, price\nFROM prices",
  customers: "SELECT id, email, name, company\nFROM customers",
  redirects: 'SELECT id, old AS "From", new AS "To"\nFROM moved_pages',
};

export interface SqlImportFormProps extends RecordFormProps<SqlImportValues> {
  kinds: Choice[];
  hasPassword: boolean;
  tryQuery: TryQuery;
  /** Under the schedule. */
  nextRun?: ReactNode;
  children?: ReactNode;
}

function ScheduleFields({ repeat }: Pick<SqlImportValues, "repeat">): ReactNode {
  const t = useTranslations("admin.sqlImports");
  const zone = timeZoneLabel(useShownZone());
  return (
    <>
      <SelectField
        path="repeat"
        label={t("repeat")}
        choices={REPEATS.map((value) => ({ value, label: t(`repeats.${value}`) }))}
      />
      {(repeat === "daily" || repeat === "weekdays") && (
        <TextField path="time" type="time" label={t("time")} aside={zone} />
      )}
      {repeat === "custom" && <TextField path="cron" label={t("cron")} aside={zone} hint={t("cronHint")} />}
      <GroupError path="schedule" />
    </>
  );
}

export function SqlImportForm(props: SqlImportFormProps): ReactNode {
  const { initial, version, save, kinds, hasPassword, tryQuery, nextRun, children, actions, ...page } = props;
  const t = useTranslations("admin.sqlImports");
  const form = useRecordForm({
    initial,
    version,
    save,
    // The address and the schedule are each made of several fields.
    toInput: (changed, before) => ({ ...before, ...changed }),
    done: t("saved"),
    onSaved: ({ id }) => (version ? undefined : `${LIST}/${id}`),
  });
  const { values } = form;
  const aside = (
    <>
      <Panel title={t("schedule")} className="space-y-4">
        <ScheduleFields repeat={values.repeat} />
        {!form.isDirty && nextRun}
      </Panel>
      <Panel title={t("safeguards")} className="space-y-4">
        <TextField
          path="holdAbovePercent"
          inputMode="numeric"
          label={t("hold")}
          aside="%"
          hint={t("holdHint")}
        />
        <TextField path="timeLimitSeconds" inputMode="numeric" label={t("timeLimit")} aside={t("seconds")} />
        <CheckField path="keepUnlinked" label={t("keepUnlinked")} hint={t("keepUnlinkedHint")} />
      </Panel>
    </>
  );
  return (
    <RecordPage
      {...page}
      form={form}
      title={initial.name || t("add")}
      back={LIST}
      aside={aside}
      actions={<WhenSaved form={form}>{actions}</WhenSaved>}
    >
      {children}
      <Panel className="grid gap-4 sm:grid-cols-2">
        <TextField path="name" label={t("name")} />
        <SelectField path="kind" label={t("kind")} choices={kinds} />
      </Panel>
      <ConnectionFields values={values} savedLogin={hasPassword ? initial : undefined} />
      <Panel className="space-y-4">
        <div spellCheck={false} autoCapitalize="off" className="[&_textarea]:font-mono">
          <TextField
            path="query"
            label={t("query")}
            hint={t("queryHint")}
            rows={7}
            placeholder={EXAMPLES[values.kind]}
          />
        </div>
        <QueryTrial values={values} tryQuery={tryQuery} />
      </Panel>
    </RecordPage>
  );
}
