"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import robotsParser from "robots-parser";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { CheckField } from "../form/fields";
import { RecordPage, type RecordFormProps } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";

export interface CrawlersFormProps extends RecordFormProps<
  { robots: string | null; noindex: boolean },
  unknown
> {
  origin: string;
  rules: { usual: string; closed: string };
  feeds: string[];
}

/** Tries the rules as they stand in the form, before they are saved. */
function Tester({ origin, rules }: { origin: string; rules: string }): ReactNode {
  const t = useTranslations("admin.crawlers");
  const [path, setPath] = useState("/shop");
  const [agent, setAgent] = useState("Googlebot");
  const robots = robotsParser(`${origin}/robots.txt`, rules);
  const url = `${origin}/${path.trim().replace(/^(https?:\/\/[^/]*)?\/?/, "")}`;
  const isAllowed = robots.isAllowed(url, agent) !== false;
  return (
    <Panel title={t("tester")} className="space-y-4">
      <div className="grid gap-4 sm:grid-cols-[2fr_1fr]">
        <Field label={t("path")}>
          {(control) => <input {...control} value={path} onChange={({ target }) => setPath(target.value)} />}
        </Field>
        <Field label={t("agent")}>
          {(control) => (
            <input {...control} value={agent} onChange={({ target }) => setAgent(target.value)} />
          )}
        </Field>
      </div>
      <Notice tone={isAllowed ? "info" : "caution"}>
        {isAllowed
          ? t("allowed")
          : t("blocked", { rule: rules.split(/\r?\n/)[robots.getMatchingLineNumber(url, agent) - 1] ?? "" })}
      </Notice>
    </Panel>
  );
}

export function CrawlersForm({
  initial,
  version,
  save,
  origin,
  rules,
  feeds,
  ...page
}: CrawlersFormProps): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({ initial, version, save, done: t("crawlers.saved") });
  const { robots, noindex } = form.values;
  const shown = noindex ? rules.closed : (robots ?? rules.usual);
  const reset = robots !== null && (
    <Button type="button" tone="secondary" size="small" onClick={() => form.set("robots", null)}>
      {t("crawlers.reset")}
    </Button>
  );
  return (
    <RecordPage {...page} form={form} title={t("places.searchEngines")}>
      <Panel>
        <CheckField path="noindex" label={t("crawlers.noindex")} hint={t("crawlers.noindexHint")} />
      </Panel>
      <Panel title="robots.txt" aside={reset}>
        <Field label={t("crawlers.rules")} hint={t("crawlers.rulesHint")} error={form.errors.robots}>
          {(control) => (
            <textarea
              {...control}
              rows={10}
              spellCheck={false}
              disabled={noindex}
              value={shown}
              onChange={({ target }) => form.set("robots", target.value)}
              className={`${control.className} block py-2 font-mono`}
            />
          )}
        </Field>
      </Panel>
      <Tester origin={origin} rules={shown} />
      <Panel title={t("crawlers.addresses")} className="text-sm">
        {[
          { label: t("crawlers.sitemap"), urls: [`${origin}/sitemap.xml`] },
          { label: t("crawlers.feed"), urls: feeds },
        ].map(({ label, urls }) => (
          <div key={label} className="not-last:mb-3">
            <p className="text-muted">{label}</p>
            {urls.map((url) => (
              <a key={url} href={url} target="_blank" className="block link py-1 break-all">
                {url}
              </a>
            ))}
          </div>
        ))}
      </Panel>
    </RecordPage>
  );
}
