"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import type { IncomingMailSettings } from "@/modules/base/mail/incoming-settings";
import type { Shown } from "@/platform/access/secret-settings";
import { NumberField, TextField } from "../form/fields";
import { RecordPage, WhenSaved } from "../form/record-page";
import { type SaveAction, useRecordForm } from "../form/use-record-form";
import { ConnectionFields } from "./service-forms";

export function IncomingMailForm({
  settings,
  save,
  test,
  trouble,
}: {
  settings: Shown<IncomingMailSettings>;
  save: SaveAction;
  test: ReactNode;
  trouble: ReactNode;
}): ReactNode {
  const t = useTranslations("admin");
  const { version, hasSecret, ...values } = settings;
  const form = useRecordForm({ initial: { ...values, secret: "" }, version, save, done: t("mail.saved") });
  return (
    <RecordPage
      form={form}
      title={t("places.gateway")}
      text={t("gateway.text")}
      actions={<WhenSaved form={form}>{test}</WhenSaved>}
    >
      {trouble}
      <Panel title={t("gateway.addresses")}>
        <div className="grid gap-4">
          <TextField
            path="catchall"
            type="email"
            label={t("gateway.catchall")}
            hint={t("gateway.catchallHint")}
          />
          <TextField path="bounce" type="email" label={t("gateway.bounce")} hint={t("gateway.bounceHint")} />
          <TextField path="domains" label={t("gateway.domains")} hint={t("gateway.domainsHint")} />
          <div className="grid gap-4 sm:grid-cols-2">
            <NumberField path="maxRecords" label={t("gateway.maxRecords")} />
            <NumberField path="withinMinutes" label={t("gateway.withinMinutes")} />
          </div>
        </div>
      </Panel>
      <Panel title={t("gateway.imap")}>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField path="host" label={t("gateway.host")} placeholder="imap.example.com" />
          <TextField path="mailbox" label={t("gateway.mailbox")} />
          <ConnectionFields hasSecret={hasSecret} isImap />
        </div>
      </Panel>
    </RecordPage>
  );
}
