import type { ReactNode } from "react";
import { PlainTable } from "@/components/admin/kit/plain-table";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import type { Health } from "@/modules/setup/system/health";
import { formatBytes } from "@/platform/language/format";
import type { Screen } from "../_lib/admin-page";

export function HealthPanels({
  screen: { t, visit },
  health,
}: {
  screen: Screen;
  health: Health;
}): ReactNode {
  const { database, storage, processes, worries } = health;
  const size = (bytes: number): string => formatBytes(bytes, visit.language);
  const share = ({ hits, misses }: { hits: number; misses: number }): string =>
    hits + misses === 0 ? "–" : (hits / (hits + misses)).toLocaleString(visit.language, { style: "percent" });
  const total = (field: "hits" | "misses"): number =>
    processes.reduce((all, { cache }) => all + (cache?.[field] ?? 0), 0);
  const cached = { hits: total("hits"), misses: total("misses") };
  const tiles = [
    [t("system.database"), size(database.bytes), t("system.databaseText", { ...database })],
    [t("system.disk"), size(health.freeDiskBytes), t("system.filesAt", { place: storage.place })],
    [t("system.hits"), share(cached), t("system.hitsText", cached)],
  ];
  return (
    <>
      {storage.failure && <Notice tone="danger">{storage.failure}</Notice>}
      {worries.map((worry) => (
        <Notice key={worry} tone="caution">
          {t(`system.worries.${worry}`)}
        </Notice>
      ))}
      <div className="grid gap-4 md:grid-cols-3">
        {tiles.map(([name, figure, detail]) => (
          <Panel key={name}>
            <h2 className="text-sm text-muted">{name}</h2>
            <p className="my-1 text-2xl font-semibold tabular-nums">{figure}</p>
            <p className="text-xs wrap-anywhere text-muted">{detail}</p>
          </Panel>
        ))}
      </div>
      <Panel title={t("system.processes")}>
        <PlainTable
          label={t("system.processes")}
          headings={(["process", "since", "memory", "cache", "hits"] as const).map((key) =>
            t(`system.${key}`),
          )}
          texts={2}
          rows={processes.map(({ name, startedAt, memory, cache, runsJobs }) => [
            <span key="name" className="whitespace-nowrap">
              {name}
              <span className="block text-muted">
                {t(!cache ? "system.onlyJobs" : runsJobs ? "system.both" : "system.onlyRequests")}
              </span>
            </span>,
            <When key="since" at={startedAt} withTime />,
            size(memory),
            cache ? size(cache.bytes) : "–",
            cache ? share(cache) : "–",
          ])}
        />
      </Panel>
    </>
  );
}
