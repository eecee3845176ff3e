import { useTranslations } from "next-intl";
import { type ReactNode, useState, useTransition } from "react";
import { Button } from "@/components/ui/button";
import type { Outcome } from "@/components/ui/failure";
import { Notice } from "@/components/ui/notice";
import type { SqlImportValues } from "@/modules/transfer/imports/scheduled/form-values";
import type { FirstRows } from "@/modules/transfer/imports/scheduled/try-query";
import { PlainTable } from "../../kit/plain-table";
import { useCall } from "../../kit/use-call";

export type TryQuery = (values: object) => Promise<Outcome<FirstRows>>;

const CONNECTION_FIELDS = ["host", "port", "database", "user"] as const;

/** Tries what is typed, whether or not it has been saved. */
export function QueryTrial({ values, tryQuery }: { values: SqlImportValues; tryQuery: TryQuery }): ReactNode {
  const t = useTranslations("admin.sqlImports");
  const call = useCall();
  const [outcome, setOutcome] = useState<Outcome<FirstRows>>();
  const [isBusy, startBusy] = useTransition();
  const { value: first, failure } = (!isBusy && outcome) || {};
  const faulty = CONNECTION_FIELDS.filter((field) => failure?.fields[field]);
  function run(): void {
    if (!isBusy) startBusy(async () => setOutcome(await call(() => tryQuery(values))));
  }
  return (
    <div className="space-y-3">
      <Button type="button" tone="secondary" aria-disabled={isBusy} onClick={run}>
        {t(isBusy ? "trying" : "try")}
      </Button>
      <div aria-live="polite" className="space-y-3 empty:hidden">
        {failure && (
          <Notice tone="danger" className="wrap-anywhere">
            {faulty.length > 0
              ? faulty.map((field) => <p key={field}>{`${t(field)}: ${failure.fields[field]}`}</p>)
              : failure.message}
          </Notice>
        )}
        {first && (
          <Notice tone="success">
            {first.headings.length > 0 ? t("firstRows", { count: first.rows.length }) : t("connected")}
          </Notice>
        )}
      </div>
      {first && first.rows.length > 0 && (
        <div className="whitespace-nowrap">
          <PlainTable
            label={t("rows")}
            headings={first.headings}
            texts={first.headings.length}
            rows={first.rows}
          />
        </div>
      )}
    </div>
  );
}
