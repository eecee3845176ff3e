import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Field } from "@/components/ui/field";
import { type DateRange, parseDay, PERIODS } from "@/platform/calendar/date-range";
import { useShownZone } from "@/components/ui/when";
import { timeZoneLabel } from "@/platform/calendar/time-zones";
import type { ListAddress } from "./use-list-address";

const CUSTOM = "custom";

export const NO_DATES = { period: undefined, from: undefined, to: undefined };

/** A period, which moves with the calendar, or two days, which stay. */
export function DateFields({
  label,
  dates,
  address: { query, show },
}: {
  label: string;
  dates: DateRange;
  address: ListAddress;
}): ReactNode {
  const timeZone = useShownZone();
  const t = useTranslations("admin.list");
  // Held here while the days are open, because a half-typed day cannot go into the address.
  const [typed, setTyped] = useState(query.from || query.to ? dates : null);

  function setDays(days: DateRange): void {
    setTyped(days);
    show({ period: undefined, from: parseDay(days.from), to: parseDay(days.to) });
  }

  function choose(period: string): void {
    if (period === CUSTOM) return setDays(dates);
    setTyped(null);
    show({ ...NO_DATES, period: period || undefined });
  }

  const isBackwards = query.from && query.to && query.from > query.to;
  return (
    <div className="space-y-2">
      <Field label={label} aside={timeZoneLabel(timeZone)} error={isBackwards ? t("backwards") : undefined}>
        {(control) => (
          <select
            {...control}
            value={typed ? CUSTOM : (query.period ?? "")}
            onChange={(event) => choose(event.target.value)}
          >
            <option value="">{t("anyTime")}</option>
            {PERIODS.map((period) => (
              <option key={period} value={period}>
                {t(`periods.${period}`)}
              </option>
            ))}
            <option value={CUSTOM}>{t("chooseDays")}</option>
          </select>
        )}
      </Field>
      {typed && (
        <div className="grid grid-cols-2 gap-2">
          {(["from", "to"] as const).map((end) => (
            <Field key={end} label={t(end)}>
              {(control) => (
                <input
                  {...control}
                  type="date"
                  max="9999-12-31"
                  value={typed[end] ?? ""}
                  onChange={(event) => setDays({ ...typed, [end]: event.target.value })}
                />
              )}
            </Field>
          ))}
        </div>
      )}
    </div>
  );
}
