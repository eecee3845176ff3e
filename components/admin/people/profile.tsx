"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Panel } from "@/components/ui/panel";
import { QrCode } from "@/components/ui/qr-code";
import type { Enrolment } from "@/modules/office/accounts/second-factor";
import { TextField } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { RecordPage } from "../form/record-page";
import { type SaveAction, useRecordForm } from "../form/use-record-form";
import { ShownOnce } from "../kit/shown-once";

const PROFILE = "/admin/profile";

export interface ProfileFormProps {
  name: string;
  version: number;
  text: string;
  save: SaveAction;
  children: ReactNode;
}

export function ProfileForm({ name, version, text, save, children }: ProfileFormProps): ReactNode {
  const t = useTranslations("admin.profile");
  const form = useRecordForm({ initial: { name }, version, save, done: t("saved") });
  return (
    <RecordPage form={form} title={t("title")} text={text}>
      <Panel>
        <TextField path="name" label={t("name")} />
      </Panel>
      {children}
    </RecordPage>
  );
}

function CurrentPassword({ isNeeded }: { isNeeded: boolean }): ReactNode {
  const t = useTranslations("admin.profile");
  return (
    isNeeded && (
      <TextField
        path="currentPassword"
        label={t("currentPassword")}
        type="password"
        autoComplete="current-password"
      />
    )
  );
}

export function PasswordDrawer({ save, hasPassword }: { save: SaveAction; hasPassword: boolean }): ReactNode {
  const t = useTranslations("admin.profile");
  const form = useRecordForm({
    initial: { currentPassword: "", password: "" },
    save,
    done: t("passwordSaved"),
    onSaved: () => PROFILE,
  });
  return (
    <RecordDrawer form={form} title={t("changePassword")} closeHref={PROFILE}>
      <CurrentPassword isNeeded={hasPassword} />
      <TextField path="password" label={t("newPassword")} type="password" autoComplete="new-password" />
    </RecordDrawer>
  );
}

export function EnrolDrawer({
  enrolment,
  save,
  hasPassword,
}: {
  enrolment: Enrolment;
  save: SaveAction<string[]>;
  hasPassword: boolean;
}): ReactNode {
  const t = useTranslations("admin.profile");
  // Each render of the page generates a new secret. Keep the first, which the user may already have scanned.
  const [{ secret, qr, sealed }] = useState(enrolment);
  const [codes, setCodes] = useState<string[] | null>(null);
  const form = useRecordForm({
    initial: { sealed, code: "", currentPassword: "" },
    save,
    done: t("factorOn"),
    onSaved: (saved) => void setCodes(saved),
  });
  if (codes)
    return (
      <ShownOnce
        title={t("recoveryTitle")}
        warning={t("recoveryText")}
        secret={codes.join("\n")}
        closeHref={PROFILE}
      />
    );
  return (
    <RecordDrawer form={form} title={t("factorTitle")} closeHref={PROFILE} submit={t("turnOn")}>
      <p className="text-sm">{t("scan")}</p>
      <QrCode cells={qr} label={t("qr")} className="mx-auto size-52 rounded-control" />
      <p data-testid="totp-secret" className="text-center font-mono text-sm break-all select-all">
        {secret}
      </p>
      <TextField path="code" label={t("code")} inputMode="numeric" autoComplete="one-time-code" />
      <CurrentPassword isNeeded={hasPassword} />
    </RecordDrawer>
  );
}

export function UnenrolDrawer({ save, hasPassword }: { save: SaveAction; hasPassword: boolean }): ReactNode {
  const t = useTranslations("admin.profile");
  const form = useRecordForm({
    initial: { currentPassword: "" },
    save,
    done: t("factorOff"),
    onSaved: () => PROFILE,
  });
  return (
    <RecordDrawer form={form} title={t("factorTitle")} closeHref={PROFILE} submit={t("turnOff")}>
      <p className="text-sm">{t("turnOffText")}</p>
      <CurrentPassword isNeeded={hasPassword} />
    </RecordDrawer>
  );
}
