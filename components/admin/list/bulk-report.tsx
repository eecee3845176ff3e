import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { groupBy } from "@/platform/values/collections";
import { Drawer } from "../kit/drawer";
import { FailureNotice } from "../kit/failure-notice";
import type { BulkProgress } from "./run-in-batches";
import type { BulkAction, ListedRecord } from "./types";

function RecordName({ record: { name, href } }: { record: ListedRecord }): ReactNode {
  // A new tab, so that the report is still here afterwards.
  return href ? (
    <Link href={href} target="_blank" className="link">
      {name}
    </Link>
  ) : (
    name
  );
}

/** What a bulk action left undone: the records that were refused, under each reason. */
export function BulkReport({
  bulk,
  progress: { total, tried, done, refused, failure },
  onClose,
}: {
  bulk: BulkAction;
  progress: BulkProgress;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations("admin.list");
  return (
    <Drawer title={bulk.label} onClose={onClose}>
      <p className="font-medium">{t(`done.${bulk.verb}`, { count: done })}</p>
      {failure && <FailureNotice failure={failure} />}
      {tried < total && <Notice tone="caution">{t("stopped", { tried, total })}</Notice>}
      {refused.length > 0 && <p className="text-sm">{t("refused", { count: refused.length })}</p>}
      {[...groupBy(refused, ({ reason }) => reason)].map(([reason, refusals]) => (
        <section key={reason} className="rounded-card border border-line bg-surface p-4 text-sm">
          <h3 className="font-medium">{reason}</h3>
          <ul className="space-y-1 wrap-anywhere not-empty:mt-2">
            {refusals.map(
              ({ record }) =>
                record && (
                  <li key={record.id}>
                    <RecordName record={record} />
                  </li>
                ),
            )}
          </ul>
        </section>
      ))}
    </Drawer>
  );
}
