"use client";

import { Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import {
  hasOptions,
  isLink,
  LINK_TARGETS,
  PROPERTY_TYPES,
  type PropertyFields,
} from "@/modules/goods/catalog/properties/types";
import { CheckField, GroupError, SelectField, TextField } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import type { RecordNames } from "../form/records-field";
import { type SaveAction, useRecordForm } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";
import { PropertyField } from "./property-fields";

export interface PropertyDrawerProps {
  initial: PropertyFields;
  version?: number;
  save: SaveAction;
  names: RecordNames;
  closeHref: string;
  /** The button that deletes it. */
  children: ReactNode;
}

export function PropertyDrawer({
  initial,
  version,
  save,
  names,
  closeHref,
  children,
}: PropertyDrawerProps): ReactNode {
  const t = useTranslations("admin.properties");
  const form = useRecordForm({
    initial: { ...initial, acceptLoss: false },
    version,
    save,
    done: t("saved"),
    onSaved: () => closeHref,
  });
  const { values } = form;
  // A default of the old type would not fit the new one's field.
  const set = (path: string, value: unknown): void => {
    form.set(path, value);
    if (path === "type" || path === "linkTo") form.set("default", null);
    if (path !== "acceptLoss") form.set("acceptLoss", false);
  };
  return (
    <RecordDrawer form={{ ...form, set }} title={initial.name || t("add")} closeHref={closeHref}>
      {form.failure?.code === "PROPERTY_LOSES_VALUES" && (
        <CheckField path="acceptLoss" label={t("acceptLoss")} />
      )}
      <TextField path="name" label={t("name")} />
      <SelectField
        path="type"
        label={t("type")}
        choices={PROPERTY_TYPES.map((value) => ({ value, label: t(`types.${value}`) }))}
      />
      {isLink(values) && (
        <SelectField
          path="linkTo"
          label={t("linkTo")}
          choices={LINK_TARGETS.map((value) => ({ value, label: t(`targets.${value}`) }))}
        />
      )}
      {hasOptions(values) && (
        <div className="space-y-2">
          {values.options.map(({ label }, index) => (
            <div key={index} className="flex items-end gap-1">
              <TextField
                path={`options.${index}.label`}
                label={t("option", { number: index + 1 })}
                className="flex-1"
              />
              <IconButton
                icon={Trash2}
                label={t("removeOption", { label })}
                onClick={() => set("options", values.options.toSpliced(index, 1))}
              />
            </div>
          ))}
          <GroupError path="options" />
          {version && !hasOptions(initial) && values.options.length === 0 && (
            <p className="text-sm text-muted">{t("optionsFromValues")}</p>
          )}
          <Button
            type="button"
            tone="secondary"
            size="small"
            onClick={() => set("options", [...values.options, { key: "", label: "" }])}
          >
            <Plus aria-hidden className="size-4" /> {t("addOption")}
          </Button>
        </div>
      )}
      <PropertyField
        key={values.type + values.linkTo}
        path="default"
        label={t(values.type === "checkbox" ? "tickedByDefault" : "default")}
        shape={values}
        names={names}
      />
      <div>
        <CheckField path="isShown" label={t("isShown")} hint={t("isShownHint")} />
        {values.isShown && <CheckField path="isFilter" label={t("isFilter")} />}
      </div>
      {children}
    </RecordDrawer>
  );
}
