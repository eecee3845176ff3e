import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { MAX_SELECTED } from "@/platform/lists/list-limits";
import { ActionButton, type ActionButtonProps } from "../kit/action-button";
import { IconButton } from "../kit/icon-button";
import { useTell } from "../kit/toasts";
import { useCall } from "../kit/use-call";
import { useLeaveGuard } from "../kit/use-leave-guard";
import { FileLink } from "@/components/ui/file-link";
import { BulkReport } from "./bulk-report";
import { type BulkProgress, runInBatches } from "./run-in-batches";
import type { BulkAction, BulkPrint } from "./types";
import type { Selection } from "./use-selection";

const BAR =
  "fixed inset-x-4 bottom-4 z-20 mx-auto flex w-fit flex-wrap items-center gap-2 rounded-card border border-line bg-surface p-2 shadow-xl";

interface Run {
  bulk: BulkAction;
  progress: BulkProgress;
  /** Null once the run has ended. */
  stopper: AbortController | null;
}

function Running({ run: { bulk, progress, stopper } }: { run: Run }): ReactNode {
  const t = useTranslations("admin.list");
  const { tried, total } = progress;
  useLeaveGuard(true, t("leave"));
  return (
    <div className={BAR}>
      <p role="status" className="px-2 text-sm font-medium tabular-nums">
        {t("progress", { action: bulk.label, tried, total })}
      </p>
      <Button tone="secondary" onClick={() => stopper?.abort()}>
        {t("stop")}
      </Button>
    </div>
  );
}

export interface BulkBarProps {
  selection: Selection;
  /** How many records match, on all pages. */
  total: number;
  actions: BulkAction[];
  prints?: BulkPrint[];
}

export function BulkBar({ selection, total, actions, prints = [] }: BulkBarProps): ReactNode {
  const t = useTranslations("admin.list");
  const tell = useTell();
  const call = useCall();
  const [run, setRun] = useState<Run | null>(null);
  const count = selection.records.length;
  // Stop the run when the user leaves the list.
  const runningStopper = run?.stopper;
  useEffect(() => () => runningStopper?.abort(), [runningStopper]);

  async function start(bulk: BulkAction): Promise<void> {
    const stopper = new AbortController();
    const result = await runInBatches(
      selection.records,
      (ids) => call(() => bulk.action(ids)),
      stopper.signal,
      (progress) => setRun({ bulk, progress, stopper }),
    );
    const isWhole = result.tried === result.total && result.refused.length === 0;
    if (result.tried > 0) selection.clear();
    if (isWhole) tell(t(`done.${bulk.verb}`, { count: result.done }));
    setRun(isWhole ? null : { bulk, progress: result, stopper: null });
  }

  function confirmationOf({ label, warning }: BulkAction): ActionButtonProps["confirm"] {
    const text = [selection.spansPages && t("allPages"), warning].filter(Boolean).join(" ");
    return text ? { title: t("confirm", { action: label, count }), text } : undefined;
  }

  if (run?.stopper) return <Running run={run} />;
  if (run) return <BulkReport bulk={run.bulk} progress={run.progress} onClose={() => setRun(null)} />;
  if (count === 0) return null;
  return (
    <div role="toolbar" aria-label={t("selected", { count })} className={BAR}>
      <div className="flex items-center gap-1 max-sm:basis-full">
        <IconButton icon={X} label={t("clearSelection")} onClick={selection.clear} />
        <p className="shrink-0 pe-2 text-sm font-medium">{t("selected", { count })}</p>
        {!selection.spansPages && count < total && (
          <button onClick={selection.selectAll} className="link py-2 pe-2 text-start text-sm">
            {total > MAX_SELECTED
              ? t("selectFirst", { max: MAX_SELECTED, count: total })
              : t("selectMatching", { count: total })}
          </button>
        )}
      </div>
      {prints.map(({ label, href, max }) => (
        // One id too many is enough to be told of the limit, and keeps the address short.
        <FileLink
          key={label}
          label={label}
          href={
            href +
            selection.records
              .slice(0, max + 1)
              .map(({ id }) => id)
              .join()
          }
        />
      ))}
      {actions.map((bulk) => (
        <ActionButton
          key={bulk.label}
          label={bulk.label}
          tone={bulk.warning ? "danger" : "secondary"}
          confirm={confirmationOf(bulk)}
          action={async () => {
            // Not awaited: the button's transition would hold back the progress until the last batch.
            void start(bulk);
            return { value: null };
          }}
        />
      ))}
    </div>
  );
}
