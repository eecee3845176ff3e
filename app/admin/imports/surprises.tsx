import { TriangleAlert } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import {
  exampleFacts,
  examplePlace,
  sheetSentences,
  surpriseHeading,
} from "@/modules/transfer/imports/preview/wording";
import type { SurpriseExample } from "@/modules/transfer/imports/preview/types";
import type { ImportReport } from "@/modules/transfer/imports/report";
import { PriceChange } from "./price-change";

function Example({ example }: { example: SurpriseExample }): ReactNode {
  const t = useTranslations();
  const language = useLocale();
  const { name, currency, from, to } = example;
  const details = [...examplePlace(t, example, language), ...exampleFacts(t, example, language)];
  return (
    <li className="flex flex-wrap justify-between gap-x-4 py-1.5">
      <span className="min-w-0 max-sm:basis-full">
        {name || t("admin.rules.scope.all")}{" "}
        <span className="text-muted max-sm:block sm:ms-2">{details.join(" · ")}</span>
      </span>
      {currency && to && <PriceChange from={from} to={to} currency={currency} />}
    </li>
  );
}

/** What the merchant may not expect, before anything else on the page. */
export function Surprises({ report, isPreview }: { report: ImportReport; isPreview: boolean }): ReactNode {
  const t = useTranslations();
  const language = useLocale();
  if (report.surprises.length === 0) return null;
  return (
    <section
      aria-labelledby="surprises"
      className="min-w-0 overflow-hidden rounded-card border border-line bg-surface"
    >
      <h2
        id="surprises"
        className="flex items-center gap-2 bg-caution-soft px-5 py-3 font-semibold text-caution sm:px-6"
      >
        <TriangleAlert aria-hidden className="size-4 shrink-0" />
        {t(isPreview ? "admin.importPreview.checkFirst" : "admin.importPreview.checkAfter")}
      </h2>
      <div className="divide-y divide-line px-5 text-sm wrap-anywhere sm:px-6">
        {report.surprises.map((surprise) => (
          <div key={surprise.code} className="py-4">
            <h3 className="mb-1 font-semibold">{surpriseHeading(t, surprise)}</h3>
            {surprise.code === "MANY_PUBLISHED" || surprise.code === "MANY_HIDDEN" ? (
              <p className="text-muted">
                {t("admin.importPreview.suchAs", {
                  names: new Intl.ListFormat(language).format(surprise.examples.map(({ name }) => name)),
                })}
              </p>
            ) : (
              <>
                <ul>
                  {surprise.examples.map((example, index) => (
                    <Example key={index} example={example} />
                  ))}
                </ul>
                {surprise.count > surprise.examples.length && (
                  <p className="mt-1 text-muted">
                    {t("admin.imports.more", { count: surprise.count - surprise.examples.length })}
                  </p>
                )}
              </>
            )}
          </div>
        ))}
      </div>
    </section>
  );
}

/** What else the figures mean: sheets read, prices touched, drafts, and customers made for past orders. */
export function Totals({ report }: { report: ImportReport }): ReactNode {
  const t = useTranslations();
  const { prices, unpublished, newCustomers } = report;
  const sentences = [
    ...sheetSentences(t, report.sheets),
    prices.compared > 0 &&
      t("admin.importPreview.prices", { compared: prices.compared, changed: prices.changed }),
    prices.isSample && t("admin.importPreview.sample"),
    unpublished > 0 && t("admin.imports.unpublished", { count: unpublished }),
    report.kind === "orders" && t("admin.importPreview.history", { count: newCustomers }),
  ].filter((sentence) => typeof sentence === "string");
  if (sentences.length === 0) return null;
  return (
    <Notice tone="info">
      {sentences.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
    </Notice>
  );
}
