import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import { isInDeveloperMode, systemHealth } from "@/modules/setup/system/health";
import { jobsState } from "@/modules/setup/system/jobs";
import { switchDeveloperMode } from "../_actions/system";
import { adminPage } from "../_lib/admin-page";
import { HealthPanels } from "./health-panels";
import { JobPanels } from "./job-panels";

export default adminPage("settings", async (screen) => {
  const { actor, t } = screen;
  const health = await systemHealth(actor);
  const jobs = await jobsState(actor);
  // Read it again: this same request may have just switched developer mode, after the actor was loaded.
  const isDeveloper = await isInDeveloperMode(actor);
  const isWell = health.worries.length === 0 && !health.storage.failure;
  return (
    <>
      <PageHeader
        title={t("places.system")}
        badges={
          <Badge tone={isWell ? "brand" : "caution"}>{t(isWell ? "system.well" : "system.unwell")}</Badge>
        }
        actions={
          <ButtonLink href="/admin/system/warnings" tone="secondary">
            {t("system.warnings")}
          </ButtonLink>
        }
      />
      <div className="space-y-4">
        <HealthPanels screen={screen} health={health} />
        <JobPanels screen={screen} jobs={jobs} />
        <Panel
          title={t("system.developer")}
          aside={
            <Badge tone={isDeveloper ? "brand" : "neutral"}>
              {t(isDeveloper ? "profile.on" : "profile.off")}
            </Badge>
          }
        >
          <p className="mb-4 text-sm text-muted">{t("system.developerText")}</p>
          <div className="flex flex-wrap gap-2">
            <ActionButton
              label={t(isDeveloper ? "profile.turnOff" : "system.turnOn")}
              action={switchDeveloperMode.bind(null, !isDeveloper)}
            />
            {isDeveloper && (
              <ButtonLink href="/admin/system/requests" tone="secondary">
                {t("system.requests")}
              </ButtonLink>
            )}
          </div>
        </Panel>
      </div>
    </>
  );
});
