import { useLocale } from "next-intl";
import type { ReactNode } from "react";

/** A day such as a due date, which is the same wherever the reader is. */
export function CalendarDay({ day }: { day: string }): ReactNode {
  const text = new Date(day).toLocaleDateString(useLocale(), { dateStyle: "medium", timeZone: "UTC" });
  return (
    <time dateTime={day} className="whitespace-nowrap">
      {text}
    </time>
  );
}
