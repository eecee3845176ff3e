import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PlainTable } from "@/components/admin/kit/plain-table";
import { Disclosure } from "@/components/ui/disclosure";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import type { JobsState } from "@/modules/setup/system/jobs";
import { dropJob, runJobAgain } from "../_actions/system";
import type { Screen } from "../_lib/admin-page";

export function JobPanels({ screen: { t }, jobs }: { screen: Screen; jobs: JobsState }): ReactNode {
  const { counts, failed, schedules } = jobs;
  return (
    <>
      <Panel title={t("system.jobs")}>
        {counts.length === 0 ? (
          <p className="text-sm text-muted">{t("system.noJobs")}</p>
        ) : (
          <PlainTable
            label={t("system.jobs")}
            headings={(["job", "running", "waiting", "failing"] as const).map((key) => t(`system.${key}`))}
            rows={counts.map(({ job, running, waiting, failing }) => [job, running, waiting, failing])}
          />
        )}
      </Panel>
      {failed.length > 0 && (
        <Panel title={t("system.failedJobs")}>
          <ul className="-my-3 divide-y divide-line text-sm">
            {failed.map(({ id, job, attempts, maxAttempts, runAt, error }) => (
              <li key={id} className="flex flex-wrap items-center gap-x-4 gap-y-2 py-3">
                <div className="min-w-0 flex-[1_1_18rem]">
                  <p className="font-medium">{job}</p>
                  <p className="wrap-anywhere text-danger">{error}</p>
                  <p className="text-muted">
                    {t("system.attempts", { attempts, maxAttempts })}{" "}
                    {attempts < maxAttempts && (
                      <>
                        {t("system.nextTry")} <When at={runAt} withTime />
                      </>
                    )}
                  </p>
                </div>
                <div className="flex gap-2">
                  <ActionButton
                    label={t("system.retry")}
                    action={runJobAgain.bind(null, id)}
                    done={t("list.done.queued", { count: 1 })}
                  />
                  <ActionButton
                    label={t("kit.delete")}
                    tone="danger"
                    action={dropJob.bind(null, id)}
                    confirm={{ title: t("kit.deleteTitle", { name: job }), text: t("system.dropText") }}
                  />
                </div>
              </li>
            ))}
          </ul>
        </Panel>
      )}
      <Panel title={t("system.schedules")}>
        <Disclosure label={t("system.showSchedules", { count: schedules.length })} className="-my-2">
          <PlainTable
            label={t("system.schedules")}
            headings={(["job", "schedule", "lastRun"] as const).map((key) => t(`system.${key}`))}
            texts={3}
            rows={schedules.map(({ job, schedule, lastRunAt }) => [
              job,
              <code key="cron" className="whitespace-nowrap">
                {schedule}
              </code>,
              lastRunAt ? <When key="at" at={lastRunAt} withTime /> : "–",
            ])}
          />
        </Disclosure>
      </Panel>
    </>
  );
}
