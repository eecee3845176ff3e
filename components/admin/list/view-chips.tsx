import { X } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PERIODS } from "@/platform/calendar/date-range";
import { NO_DATES } from "./date-fields";
import type { View } from "./types";
import type { ViewMenuProps } from "./view-menu";

function Chip({ text, onRemove }: { text: string; onRemove: () => void }): ReactNode {
  const t = useTranslations("admin.list");
  return (
    <button
      aria-label={t("remove", { name: text })}
      onClick={onRemove}
      className="flex min-h-11 items-center gap-1.5 rounded-control bg-brand-soft px-3 text-start text-sm font-medium sm:min-h-8"
    >
      {text}
      <X aria-hidden className="size-3.5 shrink-0" />
    </button>
  );
}

function useRangeText({ dates = {}, filters }: View): string | undefined {
  const t = useTranslations("admin.list");
  const format = new Intl.DateTimeFormat(useLocale(), { dateStyle: "medium", timeZone: "UTC" });
  const period = PERIODS.find((name) => name === filters.period);
  const from = dates.from && format.format(new Date(dates.from));
  const to = dates.to && format.format(new Date(dates.to));
  if (from && to) return period ? t(`periods.${period}`) : `${from} – ${to}`;
  if (from) return t("fromDay", { day: from });
  return to && t("toDay", { day: to });
}

/** The active date range and grouping, each with a way to clear it. */
export function ViewChips({ view, address, groupChoices, dateLabel }: ViewMenuProps): ReactNode {
  const t = useTranslations("admin.list");
  const range = useRangeText(view);
  const grouping = groupChoices.find(({ name }) => name === view.grouped?.by);
  if (!range && !grouping) return null;
  return (
    <div className="flex flex-wrap gap-2 px-3 pb-3">
      {range && <Chip text={`${dateLabel}: ${range}`} onRemove={() => address.show(NO_DATES)} />}
      {grouping && (
        <Chip
          text={`${t("groupBy")}: ${grouping.label}`}
          onRemove={() => address.show({ by: undefined, in: undefined })}
        />
      )}
    </div>
  );
}
