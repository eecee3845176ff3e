import type { ReactNode } from "react";
import { ImportProgress } from "@/components/admin/imports/import-progress";
import { ReadingForm, type ReadingFormProps } from "@/components/admin/imports/reading-form";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { MAPPABLE_FIELDS } from "@/modules/transfer/imports/mapping";
import { getRun, remainsOf, type RunRecord } from "@/modules/transfer/imports/run-record";
import { distinct } from "@/platform/values/collections";
import { describeProblem } from "@/platform/language/i18n";
import { refuse } from "@/platform/errors/refusal";
import { previewImport, runImport, takeImportBack } from "../../_actions/integrations";
import { adminPage, type Screen } from "../../_lib/admin-page";
import { ChangeList, Counts, fieldLabel, ProblemList, RunBadge, Undone } from "../report";

const SOURCES: Record<string, string> = {
  shopify: "Shopify",
  woocommerce: "WooCommerce",
  odoo: "Odoo",
  "odoo-pricelist": "Odoo",
};

function actionsFor({ t }: Screen, { id, state, report }: RunRecord): ReactNode {
  if (!report || report.created + report.updated + report.imagesQueued === 0) return null;
  if (state === "previewed")
    return (
      <>
        {report.imagesQueued > 0 && (
          <ActionButton label={t("imports.withoutImages")} action={runImport.bind(null, id, false)} />
        )}
        <ActionButton label={t("imports.start")} tone="primary" action={runImport.bind(null, id, true)} />
      </>
    );
  return (
    state === "done" && (
      <>
        <ActionButton
          label={t("imports.undo")}
          action={takeImportBack.bind(null, id, false)}
          confirm={{ title: t("imports.undoTitle"), text: t("imports.undoText") }}
        />
        <ButtonLink href={`/admin/${report.kind}`}>{t(`imports.kinds.${report.kind}`)}</ButtonLink>
      </>
    )
  );
}

function readingForm({ t }: Screen, { id, report, failure, options }: RunRecord): ReactNode {
  const fields = Object.entries(MAPPABLE_FIELDS).map(([kind, names]) => [
    kind,
    names.map((value) => ({ value, label: fieldLabel(t, value) })),
  ]);
  const isMappable = report && report.format in MAPPABLE_FIELDS;
  return (
    <ReadingForm
      columns={failure?.columns ?? (isMappable ? report.columns : undefined)}
      kind={options.mapping?.kind ?? report?.kind ?? "products"}
      fields={Object.fromEntries(fields) as ReadingFormProps["fields"]}
      options={options}
      preview={previewImport.bind(null, id)}
    />
  );
}

export default adminPage("staff", async (screen) => {
  const { actor, t, id, visit } = screen;
  const run = await getRun(actor, id ?? refuse("NOT_FOUND"));
  const { state, report, failure, undoReport } = run;
  const remains = state === "failed" ? await remainsOf(run.id) : null;
  const isBusy = state === "previewing" || state === "running" || state === "undoing";
  const ignored =
    report?.columns.filter(({ field, example }) => !field && example).map(({ heading }) => heading) ?? [];
  const summary = report && [
    SOURCES[report.format],
    t(`imports.holdsCount.${report.kind}`, {
      count: report.records,
      variants: report.variants,
      rules: report.rules ?? 0,
    }),
  ];
  return (
    <>
      <PageHeader
        title={run.filename}
        back="/admin/imports"
        text={summary ? distinct(summary).join(" · ") : undefined}
        badges={<RunBadge t={t} state={state} />}
        actions={actionsFor(screen, run)}
      />
      <div className="grid gap-4">
        {isBusy && <ImportProgress label={t(`imports.states.${state}`)} done={run.done} total={run.total} />}
        {failure && (
          <Notice tone={failure.columns ? "caution" : "danger"}>
            {failure.columns ? t("imports.mapText") : describeProblem(failure, visit.language)}
          </Notice>
        )}
        {remains?.hasFile && <Panel title={t("imports.reading")}>{readingForm(screen, run)}</Panel>}
        {remains?.hasSaved && (
          <div>
            <ActionButton label={t("imports.undo")} action={takeImportBack.bind(null, run.id, false)} />
          </div>
        )}
        {state === "undone" && undoReport && (
          <Undone
            t={t}
            report={undoReport}
            action={
              undoReport.kept > 0 && (
                <ActionButton
                  label={t("imports.force")}
                  tone="danger"
                  action={takeImportBack.bind(null, run.id, true)}
                  confirm={{ title: t("imports.undoTitle"), text: t("imports.forceText") }}
                />
              )
            }
          />
        )}
        {report && (state === "previewed" || state === "done") && (
          <>
            {state === "previewed" && <Notice tone="info">{t("imports.previewText")}</Notice>}
            <Counts t={t} report={report} isPreview={state === "previewed"} />
            {state === "done" && report.imagesQueued > 0 && (
              <Notice tone="info">{t("imports.imagesText", { count: report.imagesQueued })}</Notice>
            )}
            {report.unpublished > 0 && (
              <Notice tone="info">{t("imports.unpublished", { count: report.unpublished })}</Notice>
            )}
            <ProblemList screen={screen} run={run} />
            {state === "previewed" && (
              <Panel className="py-2 sm:py-2">
                <Disclosure
                  label={t("imports.reading")}
                  open={report.format in MAPPABLE_FIELDS && ignored.length > 0}
                >
                  <div className="grid gap-4 pb-4">
                    {ignored.length > 0 && (
                      <p className="text-sm wrap-anywhere text-muted">
                        {t("imports.ignored", { columns: ignored.join(", ") })}
                      </p>
                    )}
                    {readingForm(screen, run)}
                  </div>
                </Disclosure>
              </Panel>
            )}
            <ChangeList screen={screen} report={report} />
          </>
        )}
      </div>
    </>
  );
});
