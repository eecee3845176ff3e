import type { ReactNode } from "react";
import { ImportProgress } from "@/components/admin/imports/import-progress";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { FORMATS } from "@/modules/transfer/imports/formats/known-formats";
import { getRun, remainsOf, type RunRecord } from "@/modules/transfer/imports/run-record";
import { distinct } from "@/platform/values/collections";
import { refuse } from "@/platform/errors/refusal";
import { runImport, takeImportBack } from "../../_actions/integrations";
import { adminPage, type Screen } from "../../_lib/admin-page";
import { Failure } from "../failure";
import { Reading } from "../reading";
import { RecordChanges } from "../record-changes";
import { Counts, ProblemList, RunBadge, Undone } from "../report";
import { RuleChanges } from "../rule-changes";
import { Surprises, Totals } from "../surprises";
import { runStateLabel, SCHEDULED_IMPORTS, ScheduledRunBadge, ScheduledRunNotice } from "../scheduled/status";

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
        <ButtonLink href={`/admin/${report.kind === "orders" ? "past-orders" : report.kind}`}>
          {t(`imports.kinds.${report.kind}`)}
        </ButtonLink>
      </>
    )
  );
}

export default adminPage("staff", async (screen) => {
  const { actor, t, id } = screen;
  const run = await getRun(actor, id ?? refuse("NOT_FOUND"));
  const { state, report, failure, undoReport } = run;
  const remains = state === "failed" ? await remainsOf(run.id) : null;
  const isBusy = state === "previewing" || state === "running" || state === "undoing";
  const summary = report && [
    FORMATS.find(({ name }) => name === report.format)?.source,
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
        back={run.sqlImportId ? `${SCHEDULED_IMPORTS}/${run.sqlImportId}` : "/admin/imports"}
        text={summary ? distinct(summary).join(" · ") : undefined}
        badges={run.sqlImportId ? <ScheduledRunBadge t={t} run={run} /> : <RunBadge t={t} state={state} />}
        actions={actionsFor(screen, run)}
      />
      <div className="grid gap-4">
        {isBusy && <ImportProgress label={runStateLabel(t, run)} done={run.done} total={run.total} />}
        {failure && <Failure screen={screen} run={run} failure={failure} canRetry={remains?.hasFile} />}
        {remains?.hasSaved && (
          <div>
            <ActionButton label={t("imports.undo")} action={takeImportBack.bind(null, run.id, false)} />
          </div>
        )}
        <ScheduledRunNotice t={t} run={run} />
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
            {state === "previewed" && !run.source?.isHeld && (
              <Notice tone="info">{t("imports.previewText")}</Notice>
            )}
            <Surprises report={report} isPreview={state === "previewed"} />
            <Counts t={t} report={report} isPreview={state === "previewed"} />
            {state === "done" && report.imagesQueued > 0 && (
              <Notice tone="info">{t("imports.imagesText", { count: report.imagesQueued })}</Notice>
            )}
            <Totals report={report} />
            <ProblemList screen={screen} run={run} />
            {state === "previewed" && !run.sqlImportId && <Reading screen={screen} run={run} />}
            <RecordChanges screen={screen} report={report} />
            <RuleChanges report={report} />
          </>
        )}
      </div>
    </>
  );
});
