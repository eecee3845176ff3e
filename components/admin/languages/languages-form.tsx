"use client";

import { Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { baseLanguage } from "@/platform/language/languages";
import { AddChoiceField, type Choice } from "../form/fields";
import { RecordPage, type RecordFormProps } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";

export interface LanguagesFormProps extends RecordFormProps<{ languages: string[] }, unknown> {
  choices: Choice<string>[];
  /** The languages that the shop's interface comes in. */
  shipped: string[];
}

export function LanguagesForm({
  initial,
  version,
  save,
  choices,
  shipped,
  ...page
}: LanguagesFormProps): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({ initial, version, save, done: t("languages.saved") });
  const { languages } = form.values;
  const set = (next: string[]): void => form.set("languages", next);
  return (
    <RecordPage {...page} form={form} title={t("places.languages")} text={t("languages.text")}>
      {languages[0] !== initial.languages[0] && (
        <Notice tone="caution">{t("languages.defaultWarning")}</Notice>
      )}
      <Panel className="space-y-4">
        <ul className="divide-y divide-line text-sm">
          {languages.map((code, index) => {
            const name = choices.find(({ value }) => value === code)?.label ?? code;
            const others = languages.toSpliced(index, 1);
            return (
              <li key={code} className="flex flex-wrap items-center gap-2 py-2 first:pt-0">
                <div className={classes("flex-1", index > 0 && "max-sm:basis-full")}>
                  <p className="font-medium">{name}</p>
                  <p className="text-muted">
                    {index === 0 ? "/" : `/${code.toLowerCase()}`} ·{" "}
                    {t(shipped.includes(baseLanguage(code)) ? "languages.shipped" : "languages.notShipped")}
                  </p>
                </div>
                {index === 0 ? (
                  <Badge tone="brand">{t("languages.default")}</Badge>
                ) : (
                  <>
                    {!form.isDirty && (
                      <ButtonLink href={`/admin/translations?lang=${code}`} tone="secondary" size="small">
                        {t("languages.translate")}
                      </ButtonLink>
                    )}
                    <Button type="button" tone="quiet" size="small" onClick={() => set([code, ...others])}>
                      {t("languages.makeDefault")}
                    </Button>
                    <IconButton
                      icon={Trash2}
                      label={t("menus.remove", { label: name })}
                      onClick={() => set(others)}
                    />
                  </>
                )}
              </li>
            );
          })}
        </ul>
        <AddChoiceField
          path="languages"
          label={t("languages.add")}
          hint={t("languages.addHint")}
          prompt={t("rules.choose")}
          choices={choices}
        />
      </Panel>
    </RecordPage>
  );
}
