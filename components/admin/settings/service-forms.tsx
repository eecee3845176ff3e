"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import type { Oidc } from "@/modules/office/accounts/oidc";
import type { Smtp } from "@/modules/base/mail/smtp";
import type { Shown } from "@/platform/access/secret-settings";
import { NumberField, SelectField, TextField } from "../form/fields";
import { RecordPage } from "../form/record-page";
import { useRecordForm, type SaveAction } from "../form/use-record-form";

function SecretField({ label, isSet }: { label: string; isSet: boolean }): ReactNode {
  const t = useTranslations("admin.settings");
  return (
    <TextField
      path="secret"
      label={label}
      type="password"
      autoComplete="new-password"
      hint={isSet ? t("secretKept") : undefined}
    />
  );
}

/** What SMTP and IMAP have in common. The usual ports that the choices name are SMTP's. */
export function ConnectionFields({ hasSecret, isImap }: { hasSecret: boolean; isImap?: boolean }): ReactNode {
  const t = useTranslations("admin.mail");
  const securities = (["starttls", "tls", "none"] as const).map((value) => ({
    value,
    label: isImap && value !== "none" ? value.toUpperCase() : t(`securities.${value}`),
  }));
  return (
    <>
      <NumberField path="port" label={t("port")} />
      <SelectField path="security" label={t("security")} choices={securities} />
      <TextField path="username" label={t("username")} />
      <SecretField label={t("password")} isSet={hasSecret} />
    </>
  );
}

export function SmtpForm({
  settings,
  save,
  test,
}: {
  settings: Shown<Smtp>;
  save: SaveAction;
  test: ReactNode;
}): ReactNode {
  const t = useTranslations("admin.mail");
  const { version, hasSecret, ...values } = settings;
  const form = useRecordForm({ initial: { ...values, secret: "" }, version, save, done: t("saved") });
  return (
    <RecordPage
      form={form}
      title={t("title")}
      text={t("text")}
      actions={<fieldset disabled={form.isDirty}>{test}</fieldset>}
    >
      <Panel className="grid gap-4 sm:grid-cols-2">
        <TextField path="host" label={t("host")} placeholder="smtp.example.com" />
        <TextField path="from" label={t("from")} type="email" />
        <ConnectionFields hasSecret={hasSecret} />
      </Panel>
    </RecordPage>
  );
}

export function OidcForm({
  settings,
  save,
  callbackUrl,
}: {
  settings: Shown<Oidc>;
  save: SaveAction;
  callbackUrl: string;
}): ReactNode {
  const t = useTranslations("admin.oidc");
  const { version, hasSecret, ...values } = settings;
  const form = useRecordForm({ initial: { ...values, secret: "" }, version, save, done: t("saved") });
  return (
    <RecordPage form={form} title={t("title")} text={t("text")}>
      <Panel className="space-y-4">
        <TextField
          path="issuer"
          label={t("issuer")}
          hint={t("issuerHint")}
          placeholder="https://id.example.com"
        />
        <TextField path="clientId" label={t("clientId")} />
        <SecretField label={t("secret")} isSet={hasSecret} />
        <TextField path="label" label={t("label")} hint={t("labelHint")} />
      </Panel>
      <Panel title={t("callback")}>
        <p className="text-sm text-muted">{t("callbackHint")}</p>
        <p className="mt-2 font-mono text-sm break-all select-all">{callbackUrl}</p>
      </Panel>
    </RecordPage>
  );
}
