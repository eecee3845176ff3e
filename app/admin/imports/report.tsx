import type { ReactNode } from "react";
import { Badge, type BadgeTone } from "@/components/ui/badge";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import type { ImportReport } from "@/modules/transfer/imports/report";
import type { RunRecord } from "@/modules/transfer/imports/run-record";
import type { UndoNote, UndoReport } from "@/modules/transfer/imports/undo-types";
import { distinct } from "@/platform/values/collections";
import { describeProblem } from "@/platform/language/i18n";
import type { AdminText, Screen } from "../_lib/admin-page";

const TONES: Partial<Record<RunRecord["state"], BadgeTone>> = {
  previewed: "caution",
  done: "brand",
  failed: "danger",
};
const SHOWN = 20;
const ROWS = "divide-y divide-line text-sm wrap-anywhere";

export function RunBadge({ t, state }: { t: AdminText; state: RunRecord["state"] }): ReactNode {
  return <Badge tone={TONES[state]}>{t(`imports.states.${state}`)}</Badge>;
}

export function fieldLabel(t: AdminText, field: string): string {
  if (field.startsWith("property ")) return field.slice("property ".length);
  const [, place, part] = /^option(\d+)(Name|Value)$/.exec(field) ?? [];
  if (place) return t(part === "Name" ? "imports.optionName" : "imports.optionValue", { place });
  const key = [`imports.fields.${field}`, `history.fields.${field}`, `pastOrders.fields.${field}`].find(
    (one) => t.has(one as never),
  );
  return key ? t(key as never) : field;
}

export function Counts({
  t,
  report,
  isPreview,
}: {
  t: AdminText;
  report: ImportReport;
  isPreview: boolean;
}): ReactNode {
  const { records, created, updated, unchanged } = report;
  const counts = { created, updated, unchanged, skipped: records - created - updated - unchanged };
  return (
    <dl className="grid grid-cols-2 gap-3 sm:grid-cols-4">
      {(Object.keys(counts) as (keyof typeof counts)[]).map((name) => (
        <div key={name} className="rounded-card border border-line bg-surface p-4">
          <dt className="text-sm text-muted">{t(`imports.${isPreview ? "will" : "did"}.${name}`)}</dt>
          <dd
            className={classes(
              "text-2xl font-semibold",
              name === "skipped" && counts.skipped > 0 && "text-danger",
            )}
          >
            {t("imports.number", { count: counts[name] })}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function ProblemList({ screen: { t, visit }, run }: { screen: Screen; run: RunRecord }): ReactNode {
  const groups = [
    ["errors", run.report?.errors ?? []],
    ["warnings", [...(run.report?.warnings ?? []), ...run.imageWarnings]],
  ] as const;
  const download = (
    <a
      download
      href={`/admin/api/export?problemsOf=${run.id}`}
      className="text-sm font-medium text-brand hover:underline"
    >
      {t("imports.download")}
    </a>
  );
  return groups.map(
    ([name, problems]) =>
      problems.length > 0 && (
        <Panel key={name} title={t(`imports.${name}`, { count: problems.length })} aside={download}>
          <ul className={ROWS}>
            {problems.slice(0, SHOWN).map((problem, index) => (
              <li key={index} className="grid gap-x-4 py-2 sm:grid-cols-[14rem_1fr]">
                <span className="text-muted">
                  {distinct([
                    problem.sheet,
                    problem.row && t("imports.row", { row: problem.row }),
                    problem.column,
                  ]).join(" · ")}
                </span>
                {describeProblem(problem, visit.language)}
              </li>
            ))}
          </ul>
          {problems.length > SHOWN && (
            <p className="mt-2 text-sm text-muted">{t("imports.more", { count: problems.length - SHOWN })}</p>
          )}
        </Panel>
      ),
  );
}

function noteHref({ model, id }: Pick<UndoNote, "model" | "id">): string {
  if (model === "redirect") return `/admin/redirects?edit=${id}`;
  return model === "pastOrder" ? `/admin/past-orders/${id}` : `/admin/${model}s/${id}`;
}

export function Undone({
  t,
  report,
  action,
}: {
  t: AdminText;
  report: UndoReport;
  action: ReactNode;
}): ReactNode {
  return (
    <Panel title={t("imports.undone", { reverted: report.reverted, kept: report.kept })} aside={action}>
      <ul className={ROWS}>
        {report.notes.slice(0, 200).map(({ model, id, name, reason, isKept }) => (
          <li key={model + id} className="flex flex-wrap items-center justify-between gap-x-4 py-2">
            <Link href={noteHref({ model, id })} className="font-medium hover:underline">
              {name}
            </Link>
            <span className="text-muted">
              {t(`imports.reasons.${reason}`)} · {t(isKept ? "imports.kept" : "imports.takenBack")}
            </span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
