"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { CheckField, TextField } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { type SaveAction, useRecordForm } from "../form/use-record-form";

export interface CorrectionDrawerProps {
  title: string;
  /** Explains what the correction will do. */
  text: string;
  submit: string;
  done: string;
  /** The fields that are asked for, with what they start as. */
  initial: { reason?: string; email?: string; notify?: boolean };
  save: SaveAction;
  closeHref: string;
}

/** Reverses an invoice or a payment, or mails an invoice again. */
export function CorrectionDrawer({ text, done, initial, save, ...drawer }: CorrectionDrawerProps): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({ initial, save, done, onSaved: () => drawer.closeHref });
  return (
    <RecordDrawer {...drawer} form={form}>
      <Panel className="space-y-4">
        {"email" in initial && <TextField path="email" type="email" label={t("orders.email")} />}
        {"reason" in initial && <TextField path="reason" label={t("orderPage.reason")} />}
        {"notify" in initial && <CheckField path="notify" label={t("orderPage.notify")} />}
      </Panel>
      <Notice tone="info">{text}</Notice>
    </RecordDrawer>
  );
}
