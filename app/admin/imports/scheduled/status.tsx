import type { ReactNode } from "react";
import { Badge, type BadgeTone } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { RunRecord } from "@/modules/transfer/imports/run-record";
import type { SqlImportRecord } from "@/modules/transfer/imports/scheduled/sql-imports";
import { troubledImports } from "@/modules/transfer/imports/scheduled/tell-staff";
import { can } from "@/platform/access/access";
import type { AdminText, Screen } from "../../_lib/admin-page";
import { RunBadge } from "../report";

export const SCHEDULED_IMPORTS = "/admin/imports/scheduled";

export const STATUS_TONES = {
  failed: "danger",
  held: "caution",
  skipped: "caution",
  good: "brand",
  new: "neutral",
} as const satisfies Record<string, BadgeTone>;

export function StatusBadge({ t, sqlImport }: { t: AdminText; sqlImport: SqlImportRecord }): ReactNode {
  const status = sqlImport.trouble ?? (sqlImport.since ? "good" : "new");
  return <Badge tone={STATUS_TONES[status]}>{t(`sqlImports.statuses.${status}`)}</Badge>;
}

type RunState = Pick<RunRecord, "state" | "source" | "failure">;

export function runStateLabel(t: AdminText, { state, source }: Pick<RunRecord, "state" | "source">): string {
  return t(source && state === "previewing" ? "sqlImports.reading" : `imports.states.${state}`);
}

export function ScheduledRunBadge({ t, run }: { t: AdminText; run: RunState }): ReactNode {
  const { state, source, failure } = run;
  if (failure?.code === "SQL_RUN_REPLACED") return <Badge>{t("sqlImports.replaced")}</Badge>;
  if (state === "previewing") return <Badge>{runStateLabel(t, run)}</Badge>;
  const status = state === "failed" ? "failed" : state === "previewed" && source?.isHeld && "held";
  if (!status) return <RunBadge t={t} state={state} />;
  return <Badge tone={STATUS_TONES[status]}>{t(`sqlImports.statuses.${status}`)}</Badge>;
}

/** On an import's page: what is different about a scheduled one. */
export function ScheduledRunNotice({ t, run }: { t: AdminText; run: RunRecord }): ReactNode {
  const { state, source, report } = run;
  if (source && state === "undone") return <Notice tone="caution">{t("sqlImports.undoneText")}</Notice>;
  if (state !== "previewed" || !source?.isHeld || !report) return null;
  const { changed, large } = report.prices;
  return <Notice tone="caution">{t("sqlImports.heldText", { changed, large })}</Notice>;
}

/** The home page's lines about scheduled imports that need somebody. */
export async function TroubledImports({ actor, t }: Pick<Screen, "actor" | "t">): Promise<ReactNode> {
  return (await troubledImports(actor)).map(({ id, name, trouble }) => (
    <Notice key={id} tone={STATUS_TONES[trouble]}>
      {can(actor, "settings") ? (
        <Link href={`${SCHEDULED_IMPORTS}/${id}`} className="underline">
          {t(`sqlImports.troubles.${trouble}`, { name })}
        </Link>
      ) : (
        `${t(`sqlImports.troubles.${trouble}`, { name })} ${t("sqlImports.tellAdmin")}`
      )}
    </Notice>
  ));
}
