"use client";

import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Field } from "@/components/ui/field";
import { Panel } from "@/components/ui/panel";
import {
  type AutomationFields,
  RULE_ACTIONS,
  RULE_TRIGGERS,
  type RuleAction,
  type RuleCondition,
} from "@/modules/office/automation/shapes";
import { distinct } from "@/platform/values/collections";
import type { ValueKind, RuleShape } from "@/platform/records/kind";
import { CheckField, type Choice, NumberField, SelectField, TextField, useBound } from "../form/fields";
import { type RecordFormProps, RecordPage } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";

export interface RuleKindChoice extends RuleShape {
  name: string;
  label: string;
  /** The label of each field, date fields included. */
  fieldLabels: Record<string, string>;
}

/** For a rule whose add-on has been uninstalled. */
const MISSING_KIND: RuleKindChoice = {
  name: "",
  label: "",
  fields: {},
  dates: [],
  settable: [],
  fieldLabels: {},
};

function fieldChoices({ fieldLabels }: RuleKindChoice, fields: string[]): Choice<string>[] {
  return fields.map((value) => ({ value, label: fieldLabels[value] ?? value }));
}

export interface AutomationChoices {
  kinds: RuleKindChoice[];
  templates: Choice<string>[];
  staff: Choice<number>[];
  webhooks: Choice<number>[];
}

const OPERATORS: Record<ValueKind, RuleCondition["operator"][]> = {
  text: ["is", "isNot", "contains", "changed"],
  number: ["above", "below", "is", "isNot", "fellBelow", "changed"],
  flag: ["is", "changed"],
};
const UNITS = { days: 1440, hours: 60, minutes: 1 };

function useChoices(): (
  group: "operators" | "types" | "triggers" | "to",
  values: readonly string[],
) => Choice<string>[] {
  const t = useTranslations("admin.automation");
  return (group, values) => values.map((value) => ({ value, label: t(`${group}.${value}` as never) }));
}

function ValueField({ path, kind }: { path: string; kind: ValueKind | undefined }): ReactNode {
  const t = useTranslations("admin");
  const choices = [
    { value: "", label: "–" },
    { value: "true", label: t("history.yes") },
    { value: "false", label: t("history.no") },
  ];
  const Input = kind === "number" ? NumberField : TextField;
  return kind === "flag" ? (
    <SelectField path={path} label={t("automation.value")} choices={choices} />
  ) : (
    <Input path={path} label={t("automation.value")} />
  );
}

function Rows<Item>({
  path,
  add,
  blank,
  children,
}: {
  path: string;
  add: string;
  blank: Item;
  children(item: Item, path: string): ReactNode;
}): ReactNode {
  const t = useTranslations("admin.automation");
  const { value: items, error, set } = useBound<Item[]>(path);
  return (
    <div className="space-y-3">
      {items.map((item, index) => (
        <div key={index} className="flex items-start gap-1 rounded-control bg-canvas p-3">
          <div className="grid min-w-0 flex-1 gap-3 sm:grid-cols-3">{children(item, `${path}.${index}`)}</div>
          <IconButton icon={X} label={t("remove")} onClick={() => set(items.toSpliced(index, 1))} />
        </div>
      ))}
      {error && <p className="text-sm text-danger">{error}</p>}
      <Button type="button" tone="quiet" size="small" onClick={() => set([...items, blank])}>
        <Plus aria-hidden className="size-4" /> {add}
      </Button>
    </div>
  );
}

function ActionFields({
  action,
  path,
  kind,
  choices,
}: {
  action: RuleAction;
  path: string;
  kind: RuleKindChoice;
  choices: AutomationChoices;
}): ReactNode {
  const t = useTranslations("admin.automation");
  const named = useChoices();
  const { fields, settable } = kind;
  const select = (name: "template" | "field" | "userId" | "webhookId", some: Choice[]): ReactNode => (
    <SelectField
      path={`${path}.${name}`}
      label={t(name)}
      choices={[{ value: name.endsWith("Id") ? null : "", label: "–" }, ...some]}
    />
  );
  switch (action.type) {
    case "mail":
      return (
        <>
          {select("template", choices.templates)}
          <SelectField
            path={`${path}.to`}
            label={t("recipient")}
            choices={named("to", ["customer", "shop"])}
          />
        </>
      );
    case "set":
      return (
        <>
          {select("field", fieldChoices(kind, settable))}
          <ValueField path={`${path}.value`} kind={fields[action.field ?? ""]} />
        </>
      );
    case "activity":
      return (
        <>
          {select("userId", choices.staff)}
          <NumberField path={`${path}.days`} label={t("days")} />
          <TextField path={`${path}.summary`} label={t("summary")} className="sm:col-span-3" />
        </>
      );
    case "webhook":
      return select("webhookId", choices.webhooks);
    default:
      return select("userId", choices.staff);
  }
}

/** Typed as so many hours before or after, and kept as minutes. */
function DelayFields(): ReactNode {
  const t = useTranslations("admin.automation");
  const { value: minutes, error, set } = useBound<number>("minutes");
  const [unit, setUnit] = useState(
    () => (Object.values(UNITS).find((size) => minutes % size === 0) ?? 1) * (minutes < 0 ? -1 : 1),
  );
  const units = [1, -1].flatMap((sign) =>
    (["minutes", "hours", "days"] as const).map((name) => ({
      size: sign * UNITS[name],
      label: t(`${sign > 0 ? "after" : "before"}.${name}`),
    })),
  );
  const changeUnit = (size: number): void => {
    set(Math.round((minutes / unit) * size));
    setUnit(size);
  };
  return (
    <>
      <Field label={t("amount")} error={error}>
        {(control) => (
          <input
            {...control}
            type="number"
            min={0}
            value={minutes / unit || ""}
            placeholder="0"
            onChange={({ target }) => set(Math.round(Number(target.value) * unit))}
          />
        )}
      </Field>
      <Field label={t("unit")}>
        {(control) => (
          <select {...control} value={unit} onChange={({ target }) => changeUnit(Number(target.value))}>
            {units.map(({ size, label }) => (
              <option key={size} value={size}>
                {label}
              </option>
            ))}
          </select>
        )}
      </Field>
    </>
  );
}

export function AutomationForm({
  initial,
  version,
  save,
  choices,
  ...page
}: RecordFormProps<AutomationFields> & { choices: AutomationChoices }): ReactNode {
  const t = useTranslations("admin.automation");
  const named = useChoices();
  const form = useRecordForm({
    initial,
    version,
    save,
    done: t("saved"),
    onSaved: ({ id }) => (version ? undefined : `/admin/automation/${id}`),
  });
  const { model, trigger, expression } = form.values;
  const kind = choices.kinds.find(({ name }) => name === model) ?? MISSING_KIND;
  const { fields, dates } = kind;
  const unset = { value: "", label: "–" };
  return (
    <RecordPage form={form} title={initial.name || t("add")} back="/admin/automation" {...page}>
      <Panel className="space-y-3">
        <TextField path="name" label={t("name")} />
        <CheckField path="active" label={t("on")} />
      </Panel>
      <Panel title={t("when")}>
        <div className="grid gap-4 sm:grid-cols-3">
          <SelectField
            path="model"
            label={t("model")}
            choices={choices.kinds.map(({ name, label }) => ({ value: name, label }))}
          />
          <SelectField
            path="trigger"
            label={t("trigger")}
            choices={named("triggers", RULE_TRIGGERS)}
            className="sm:col-span-2"
          />
          {trigger === "timed" && (
            <>
              <DelayFields />
              <SelectField
                path="dateField"
                label={t("date")}
                choices={[unset, ...fieldChoices(kind, dates)]}
              />
            </>
          )}
        </div>
      </Panel>
      <Panel title={t("if")}>
        <Rows<RuleCondition>
          path="conditions"
          add={t("addCondition")}
          blank={{ field: "", operator: "is", value: "" }}
        >
          {({ field, operator }, path) => (
            <>
              <SelectField
                path={`${path}.field`}
                label={t("field")}
                choices={[unset, ...fieldChoices(kind, Object.keys(fields))]}
              />
              <SelectField
                path={`${path}.operator`}
                label={t("operator")}
                choices={named("operators", distinct([...OPERATORS[fields[field] ?? "text"], operator]))}
              />
              {operator !== "changed" && <ValueField path={`${path}.value`} kind={fields[field]} />}
            </>
          )}
        </Rows>
        <Disclosure label={t("advanced")} open={Boolean(expression || initial.expression)}>
          <TextField
            path="expression"
            label={t("expression")}
            rows={2}
            placeholder={'updating && "state" in changed && new.total > 500'}
            hint={t("expressionHint")}
            className="[&_textarea]:font-mono"
          />
        </Disclosure>
      </Panel>
      <Panel title={t("then")}>
        <Rows<RuleAction>
          path="actions"
          add={t("addAction")}
          blank={{ type: "mail", template: "alert", to: "shop" }}
        >
          {(action, path) => (
            <>
              <SelectField path={`${path}.type`} label={t("action")} choices={named("types", RULE_ACTIONS)} />
              <ActionFields action={action} path={path} kind={kind} choices={choices} />
            </>
          )}
        </Rows>
      </Panel>
    </RecordPage>
  );
}
