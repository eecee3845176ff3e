import { Bug } from "lucide-react";
import { PageHeader } from "@/components/admin/kit/page-header";
import { PlainTable } from "@/components/admin/kit/plain-table";
import { Badge } from "@/components/ui/badge";
import { Disclosure } from "@/components/ui/disclosure";
import { EmptyState } from "@/components/ui/empty-state";
import { Panel } from "@/components/ui/panel";
import { ownTraces } from "@/modules/setup/system/health";
import { adminPage } from "../../_lib/admin-page";

/** Prisma names the schema and the table before every column, which hides what a query is about. */
function brief(sql: string): string {
  return sql
    .replace(/"public"\.|"\w+"\.(?=")/g, "")
    .replace(/JSONB_BUILD_OBJECT\([^()]*\)/g, "{…}")
    .replace(/SELECT ("\w+"(::\w+(\[\])?)?, ?){2,}.*? FROM/g, "SELECT … FROM");
}

export default adminPage("settings", async ({ actor, t }) => {
  const traces = await ownTraces(actor);
  return (
    <>
      <PageHeader title={t("system.requests")} text={t("system.requestsText")} back="/admin/system" />
      {traces.length === 0 && (
        <Panel>
          <EmptyState icon={Bug} title={t("system.noRequests")} text={t("system.developerText")} />
        </Panel>
      )}
      <div className="space-y-4">
        {traces.map(({ traceId, method, url, ms, queryCount, queries, facts }, index) => (
          <Panel
            key={traceId}
            title={`${method} ${url}`}
            className="wrap-anywhere"
            aside={<Badge>{ms} ms</Badge>}
          >
            <dl className="-mt-2 flex flex-wrap gap-x-5 gap-y-1 text-sm">
              {Object.entries({ ...facts, trace: traceId }).map(([name, value]) => (
                <div key={name} className="flex gap-1.5">
                  <dt className="shrink-0 text-muted">{name}</dt>
                  <dd className="font-mono">{value}</dd>
                </div>
              ))}
            </dl>
            <Disclosure
              label={t("system.queries", { count: queryCount })}
              open={index === 0}
              className="-mb-3"
            >
              <PlainTable
                label={`SQL ${traceId}`}
                headings={["SQL", "ms"]}
                rows={queries.map((one) => [
                  <code key="sql" tabIndex={0} className="line-clamp-2 text-xs focus:line-clamp-none">
                    {brief(one.sql)}
                  </code>,
                  one.ms.toFixed(1),
                ])}
              />
            </Disclosure>
          </Panel>
        ))}
      </div>
    </>
  );
});
