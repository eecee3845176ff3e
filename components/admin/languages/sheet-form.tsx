"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/panel";
import type { Sheet, Text } from "@/modules/website/translations/texts";
import { CheckField, TextField } from "../form/fields";
import { RecordPage } from "../form/record-page";
import { RichTextField } from "../form/rich-text-field";
import { useRecordForm, type SaveAction } from "../form/use-record-form";

interface Side {
  lang: string;
  dir: string;
  name: string;
}

export interface SheetFormProps {
  sheet: Sheet;
  from: Side;
  to: Side;
  save: SaveAction;
}

/** Each text beside its source. Only what was touched is sent, so translators do not overwrite each other. */
export function SheetForm({ sheet: { name, texts }, from, to, save }: SheetFormProps): ReactNode {
  const t = useTranslations();
  const form = useRecordForm({
    initial: { rows: texts.map(({ translation }) => ({ translation, isConfirmed: false })) },
    version: 0,
    toInput({ rows = [] }, before) {
      const touched = rows.flatMap((row, index) =>
        row.isConfirmed || row.translation !== before.rows[index]?.translation
          ? [[texts[index]?.key, row.translation]]
          : [],
      );
      return { texts: Object.fromEntries(touched) };
    },
    async save(input) {
      const outcome = await save(input);
      if (!outcome.failure) return outcome;
      const fields = texts.flatMap(({ key }, index) =>
        outcome.failure.fields[key] ? [[`rows.${index}.translation`, outcome.failure.fields[key]]] : [],
      );
      return { failure: { ...outcome.failure, fields: Object.fromEntries(fields) } };
    },
    done: t("admin.translations.saved"),
  });
  const word = (group: string, key: string): string | undefined =>
    t.has(`${group}.${key}` as "admin.seo.title") ? t(`${group}.${key}` as "admin.seo.title") : undefined;
  const labelOf = ({ label, format }: Text): string =>
    format === "message"
      ? label.join()
      : label
          .map((part, index) =>
            index < label.length - 1
              ? word("blocks.names", part)
              : (word("admin.translations.fields", part) ?? word("blocks.fields", part) ?? part),
          )
          .filter(Boolean)
          .join(" · ");
  return (
    <RecordPage
      form={form}
      title={name}
      text={`${from.name} → ${to.name}. ${t("admin.translations.hint")}`}
      back="/admin/translations"
      isWide
    >
      <Panel className="divide-y divide-line">
        {texts.map((text, index) => {
          const path = `rows.${index}.translation`;
          const label = labelOf(text);
          const source = {
            lang: from.lang,
            dir: from.dir,
            className: "rounded-control bg-sunken px-3 py-2 text-control wrap-anywhere",
          };
          return (
            <div key={text.key} className="grid gap-x-6 gap-y-2 py-4 first:pt-0 last:pb-0 md:grid-cols-2">
              <div className="min-w-0">
                <p className="mb-1.5 flex items-center gap-2 text-sm text-muted">
                  {from.name}
                  {text.isOutdated && <Badge tone="caution">{t("admin.translations.outdated")}</Badge>}
                </p>
                {text.format === "rich" ? (
                  // Sanitised when it was saved.
                  <div
                    {...source}
                    className={`${source.className} rich-text`}
                    dangerouslySetInnerHTML={{ __html: text.source }}
                  />
                ) : (
                  <p {...source} className={`${source.className} whitespace-pre-line`}>
                    {text.source}
                  </p>
                )}
              </div>
              <div className="min-w-0 space-y-2 wrap-anywhere [&_:is(input,textarea,[role=textbox])]:[unicode-bidi:plaintext]">
                {text.format === "rich" ? (
                  <RichTextField path={path} label={label} />
                ) : (
                  <TextField
                    path={path}
                    label={label}
                    rows={text.format === "text" || text.source.length > 60 ? 3 : undefined}
                  />
                )}
                {text.isOutdated && (
                  <CheckField path={`rows.${index}.isConfirmed`} label={t("admin.translations.stillRight")} />
                )}
              </div>
            </div>
          );
        })}
      </Panel>
    </RecordPage>
  );
}
