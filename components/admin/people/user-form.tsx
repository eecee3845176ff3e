"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { ROLES, type Role } from "@/platform/access/access";
import { CheckField, TextField } from "../form/fields";
import { RecordPage, type RecordFormProps } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import { RoleField } from "./role-field";

export interface UserValues {
  name: string;
  email: string;
  role: Role;
  disabled: boolean;
  password: string;
}

export function UserForm({
  initial,
  version,
  save,
  children,
  ...page
}: RecordFormProps<UserValues> & { children?: ReactNode }): ReactNode {
  const t = useTranslations("admin.users");
  const form = useRecordForm({
    initial,
    version,
    save,
    toInput: (changed) => ({ ...changed, password: changed.password || undefined }),
    done: t(version ? "saved" : "created"),
    onSaved: ({ id }) => (version ? undefined : `/admin/users/${id}`),
  });
  const aside = (
    <Panel title={t("access")} className="space-y-4">
      <RoleField roles={ROLES} />
      {version && <CheckField path="disabled" label={t("disabled")} hint={t("disabledHint")} />}
    </Panel>
  );
  return (
    <RecordPage {...page} form={form} title={initial.name || t("new")} back="/admin/users" aside={aside}>
      <Panel className="space-y-4">
        <TextField path="name" label={t("name")} />
        <TextField path="email" label={t("email")} type="email" />
        <TextField
          path="password"
          label={t(version ? "newPassword" : "password")}
          type="password"
          autoComplete="new-password"
          hint={t(version ? "passwordKept" : "passwordInvite")}
        />
      </Panel>
      {children}
    </RecordPage>
  );
}
