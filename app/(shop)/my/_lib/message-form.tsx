"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { FormAction } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { FileField } from "@/components/ui/file-field";
import { PlainForm, type PlainFormState } from "@/components/ui/plain-form";
import { TextArea } from "@/components/ui/text-area";
import type { Topic } from "@/modules/base/mail/threads";

export function MessageForm({
  action,
  topic,
}: {
  action: FormAction<PlainFormState>;
  topic: Topic;
}): ReactNode {
  const t = useTranslations("messages");
  return (
    <PlainForm
      action={action}
      hidden={{ model: topic.model, id: String(topic.id) }}
      submit={t("send")}
      tone="secondary"
    >
      {(form) => (
        <>
          <Field label={t("write")} error={form.error("text")}>
            {(control) => (
              <TextArea
                {...control}
                {...form.input("text")}
                rows={3}
                className={`${control.className} block py-2`}
              />
            )}
          </Field>
          <FileField
            label={t("attach")}
            tooBig={(megabytes) => t("tooBig", { megabytes })}
            error={form.error("files")}
          />
        </>
      )}
    </PlainForm>
  );
}
