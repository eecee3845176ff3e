"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { useState, useTransition, type ReactNode } from "react";
import { Button, buttonClasses } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import type { PoReport } from "@/modules/website/translations/exchange";
import { Drawer } from "../kit/drawer";

type Answer = (Omit<PoReport, "skipped"> & { skipped: string[] }) | { error: { message: string } };

const SKIPPED_SHOWN = 100;

export function PoButtons({ siteId, language }: { siteId: number; language: string }): ReactNode {
  const t = useTranslations("admin.po");
  const unreachable = useTranslations("admin.kit")("unreachable");
  const router = useRouter();
  const [isOpen, setOpen] = useState(false);
  const [answer, setAnswer] = useState<Answer | null>(null);
  const [isBusy, startBusy] = useTransition();
  const urlFor = (lang?: string): string => withQuery("/admin/api/translations", { site: siteId, lang });

  function upload(input: HTMLInputElement): void {
    const body = input.files?.[0];
    if (!body) return;
    startBusy(async () => {
      const sent = fetch(urlFor(language), { method: "PUT", body }).then(
        (response) => response.json() as Promise<Answer>,
      );
      setAnswer(await sent.catch(() => ({ error: { message: unreachable } })));
      input.value = "";
      router.refresh();
    });
  }

  return (
    <>
      <Button type="button" tone="secondary" onClick={() => setOpen(true)}>
        {t("title")}
      </Button>
      {isOpen && (
        <Drawer title={`${t("title")} · ${language}`} onClose={() => setOpen(false)}>
          <Panel className="space-y-3">
            <p className="text-sm text-muted">{t("text")}</p>
            <div className="flex flex-wrap gap-2">
              <a href={urlFor(language)} download className={buttonClasses({ tone: "secondary" })}>
                {t("export")}
              </a>
              <a href={urlFor()} download className={buttonClasses({ tone: "secondary" })}>
                {t("template")}
              </a>
            </div>
          </Panel>
          <Panel>
            <Field label={t("import")} hint={isBusy ? t("importing") : undefined}>
              {(control) => (
                <input
                  {...control}
                  type="file"
                  accept=".po,.pot"
                  disabled={isBusy}
                  onChange={({ target }) => upload(target)}
                  className={`${control.className} py-2`}
                />
              )}
            </Field>
          </Panel>
          {answer && "error" in answer && <Notice tone="danger">{answer.error.message}</Notice>}
          {answer && "entries" in answer && (
            <Notice tone={answer.skipped.length > 0 || answer.otherLanguage ? "caution" : "info"}>
              <p>
                {t("report", {
                  applied: answer.applied,
                  entries: answer.entries,
                  unmatched: answer.unmatched,
                  skipped: answer.skipped.length,
                })}
              </p>
              {answer.otherLanguage && (
                <p className="mt-1">{t("otherLanguage", { language: answer.otherLanguage })}</p>
              )}
              {answer.skipped.slice(0, SKIPPED_SHOWN).map((line) => (
                <p key={line} className="mt-1 wrap-anywhere">
                  {line}
                </p>
              ))}
            </Notice>
          )}
        </Drawer>
      )}
    </>
  );
}
