import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import type { LoggedRun } from "@/modules/transfer/imports/scheduled/list-runs";
import type { SqlImportRecord } from "@/modules/transfer/imports/scheduled/sql-imports";
import { describeProblem } from "@/platform/language/i18n";
import type { Screen } from "../../_lib/admin-page";
import { ScheduledRunBadge, STATUS_TONES } from "./status";

const SHOWN = 8;

const SHOWS_TROUBLE = {
  failed: ({ failure }: LoggedRun) => failure && failure.code !== "SQL_RUN_REPLACED",
  held: ({ state, source }: LoggedRun) => state === "previewed" && source?.isHeld,
  skipped: ({ state, counts }: LoggedRun) => state === "done" && counts?.errors,
};

interface LogProps {
  screen: Screen;
  runs: LoggedRun[];
}

/** What is wrong, with the way to the run that shows it. */
export function TroubleNotice({
  screen,
  runs,
  sqlImport,
}: LogProps & { sqlImport: SqlImportRecord }): ReactNode {
  const { t, visit } = screen;
  const { trouble, name } = sqlImport;
  const run = trouble && runs.find(SHOWS_TROUBLE[trouble]);
  if (!trouble || !run) return null;
  return (
    <Notice
      tone={STATUS_TONES[trouble]}
      title={t(`sqlImports.troubles.${trouble}`, { name })}
      className="wrap-anywhere"
    >
      {run.failure ? (
        describeProblem(run.failure, visit.language)
      ) : (
        <div className="mt-2">
          <ButtonLink href={`/admin/imports/${run.id}`} tone="secondary" size="small">
            {t("sqlImports.lookAtRun")}
          </ButtonLink>
        </div>
      )}
    </Notice>
  );
}

function outcomeOf({ t, visit }: Screen, { state, failure, counts }: LoggedRun): string {
  if (failure) return describeProblem(failure, visit.language);
  if (!counts) return "";
  const parts = (["created", "updated", "errors"] as const).filter((part) => counts[part] > 0);
  const text = parts.map((part) => t(`sqlImports.counts.${part}`, { count: counts[part] })).join(", ");
  if (!text) return t("sqlImports.noChanges");
  return state === "previewed" ? t("sqlImports.ifImported", { counts: text }) : text;
}

function RunList({ screen, runs }: LogProps): ReactNode {
  return (
    <ul className="divide-y divide-line text-sm">
      {runs.map((run) => (
        <li key={run.id} className="flex items-center justify-between gap-3 py-2.5">
          <div className="min-w-0">
            <Link href={`/admin/imports/${run.id}`} className="link">
              <When at={run.createdAt} withTime />
            </Link>
            <p className="wrap-anywhere text-muted">{outcomeOf(screen, run)}</p>
          </div>
          <span className="shrink-0">
            <ScheduledRunBadge t={screen.t} run={run} />
          </span>
        </li>
      ))}
    </ul>
  );
}

export function RunLog({ screen, runs }: LogProps): ReactNode {
  const { t } = screen;
  return (
    <Panel title={t("sqlImports.log")}>
      {runs.length === 0 && <p className="text-sm text-muted">{t("sqlImports.noRuns")}</p>}
      <RunList screen={screen} runs={runs.slice(0, SHOWN)} />
      {runs.length > SHOWN && (
        <Disclosure label={t("sqlImports.earlierRuns")}>
          <RunList screen={screen} runs={runs.slice(SHOWN)} />
        </Disclosure>
      )}
    </Panel>
  );
}
