import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Outcome } from "@/components/ui/failure";
import { ActionButton } from "../kit/action-button";
import { useTell } from "../kit/toasts";
import type { BulkAction } from "./types";

const REFUSALS_SHOWN = 4;

export function BulkBar({
  ids,
  actions,
  onDone,
}: {
  ids: number[];
  actions: BulkAction[];
  onDone: () => void;
}): ReactNode {
  const t = useTranslations("admin.list");
  const tell = useTell();
  async function run({ action, verb }: BulkAction): Promise<Outcome<unknown>> {
    const outcome = await action(ids);
    if (outcome.failure) return outcome;
    const { done, refusals } = outcome.value;
    const summary = t(`done.${verb}`, { count: done });
    const details = [t("refused", { count: refusals.length }), ...refusals.slice(0, REFUSALS_SHOWN)].join(
      "\n",
    );
    tell(
      refusals.length > 0 ? { code: "INVALID_VALUE", message: `${summary} ${details}`, fields: {} } : summary,
    );
    onDone();
    return outcome;
  }
  return (
    <div
      role="toolbar"
      aria-label={t("selected", { count: ids.length })}
      className="fixed inset-x-4 bottom-4 z-20 mx-auto flex w-fit flex-wrap items-center gap-2 rounded-card border border-line bg-surface p-2 shadow-xl lg:ps-2"
    >
      <p className="px-2 text-sm font-medium">{t("selected", { count: ids.length })}</p>
      {actions.map((bulk) => (
        <ActionButton
          key={bulk.verb}
          label={bulk.label}
          tone={bulk.warning ? "danger" : "secondary"}
          confirm={
            bulk.warning
              ? { title: t("confirm", { action: bulk.label, count: ids.length }), text: bulk.warning }
              : undefined
          }
          action={() => run(bulk)}
        />
      ))}
    </div>
  );
}
