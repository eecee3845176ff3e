"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import type { Outcome } from "@/components/ui/failure";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import type { TemplateRecord } from "@/modules/base/mail/edit-templates";
import type { Rendered } from "@/modules/base/mail/templates";
import { TextField } from "../form/fields";
import { RecordPage } from "../form/record-page";
import { type SaveAction, useRecordForm } from "../form/use-record-form";

export interface TemplateFormProps {
  title: string;
  template: TemplateRecord;
  actions: ReactNode;
  save: SaveAction;
  preview(wording: object): Promise<Outcome<Rendered & { html: string }>>;
}

export function TemplateForm({
  title,
  template: { subject, body, variables },
  actions,
  save,
  preview,
}: TemplateFormProps): ReactNode {
  const t = useTranslations("admin.templates");
  const form = useRecordForm({
    initial: { subject, body },
    version: 1,
    save: ({ version, ...wording }: { version?: number }) => save(wording),
    toInput: (changed, before) => ({ ...before, ...changed }),
    done: t("saved"),
  });
  const [shown, setShown] = useState<Awaited<ReturnType<typeof preview>>>();
  const { values } = form;
  useEffect(() => {
    const timer = setTimeout(
      () => void (values.subject && values.body && preview(values).then(setShown, () => {})),
      400,
    );
    return () => clearTimeout(timer);
  }, [values, preview]);
  return (
    <RecordPage form={form} title={title} back="/admin/templates" actions={actions} isWide>
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <Panel className="space-y-4 [&_textarea]:font-mono">
          <TextField path="subject" label={t("subject")} />
          <TextField
            path="body"
            label={t("body")}
            rows={16}
            hint={t("bodyHint", { variables: variables.map((name) => `{{\u00a0${name}\u00a0}}`).join(" ") })}
          />
        </Panel>
        <Panel title={t("preview")}>
          {shown?.failure && <Notice tone="danger">{shown.failure.message}</Notice>}
          {shown?.value && (
            <>
              <p className="mb-3 text-sm font-medium wrap-anywhere">{shown.value.subject}</p>
              <iframe
                title={t("preview")}
                sandbox=""
                srcDoc={shown.value.html}
                className="h-112 w-full rounded-control border border-line"
              />
              <Disclosure label={t("asText")}>
                <p className="text-sm wrap-anywhere whitespace-pre-wrap">{shown.value.text}</p>
              </Disclosure>
            </>
          )}
        </Panel>
      </div>
    </RecordPage>
  );
}
