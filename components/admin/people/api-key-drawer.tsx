"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { TextField } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { useRecordForm, type SaveAction } from "../form/use-record-form";
import { ShownOnce } from "../kit/shown-once";
import { RoleField } from "./role-field";

export function ApiKeyDrawer({ create }: { create: SaveAction<{ key: string }> }): ReactNode {
  const t = useTranslations("admin.apiKeys");
  const [key, setKey] = useState<string | null>(null);
  const form = useRecordForm({
    initial: { name: "", role: "sales" },
    save: create,
    done: t("created"),
    onSaved: (saved) => void setKey(saved.key),
  });
  if (key)
    return (
      <ShownOnce title={form.values.name} warning={t("shownOnce")} secret={key} closeHref="/admin/api-keys" />
    );
  return (
    <RecordDrawer form={form} title={t("new")} closeHref="/admin/api-keys" submit={t("create")}>
      <TextField path="name" label={t("name")} hint={t("nameHint")} />
      <RoleField roles={["admin", "sales", "editor"]} />
    </RecordDrawer>
  );
}
