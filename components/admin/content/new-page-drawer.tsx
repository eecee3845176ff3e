"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { BlockType } from "@/modules/website/documents/blocks";
import type { Template } from "@/modules/website/editing/templates";
import { GroupError, TextField } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { useRecordForm, type SaveAction } from "../form/use-record-form";

export interface NewPageDrawerProps {
  title: string;
  initial: { title: string; template: Template };
  /** Each template on offer, with the blocks that it starts with. */
  templates: [Template, readonly BlockType[]][];
  create: SaveAction<{ id: number }>;
  closeHref: string;
}

export function NewPageDrawer({
  title,
  initial,
  templates,
  create,
  closeHref,
}: NewPageDrawerProps): ReactNode {
  const t = useTranslations();
  const form = useRecordForm({
    initial,
    save: create,
    done: t("admin.pages.created"),
    onSaved: ({ id }) => `/admin/editor/${id}`,
  });
  return (
    <RecordDrawer form={form} title={title} closeHref={closeHref} submit={t("admin.pages.create")}>
      <TextField path="title" label={t("blocks.fields.title")} />
      <GroupError path="path" />
      {templates.length > 1 && (
        <fieldset className="space-y-2">
          <legend className="mb-1.5 text-sm font-medium">{t("admin.pages.template")}</legend>
          {templates.map(([template, blocks]) => (
            <label
              key={template}
              className="flex cursor-pointer items-center gap-3 rounded-control border border-line bg-surface p-3 text-sm has-checked:border-brand has-checked:bg-brand-soft"
            >
              <input
                type="radio"
                name="template"
                checked={form.values.template === template}
                onChange={() => form.set("template", template)}
                className="size-4 shrink-0 accent-brand"
              />
              <span>
                <span className="block font-medium">{t(`admin.pages.templates.${template}`)}</span>
                <span className="text-muted">
                  {blocks.map((type) => t(`blocks.names.${type}`)).join(" · ")}
                </span>
              </span>
            </label>
          ))}
        </fieldset>
      )}
    </RecordDrawer>
  );
}
