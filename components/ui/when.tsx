"use client";

import { useLocale, useTimeZone } from "next-intl";
import { useSyncExternalStore, type ReactNode } from "react";

/** False on the server and during hydration, when the reader's time zone is not known yet. */
export function useIsInBrowser(): boolean {
  return useSyncExternalStore(
    () => () => {},
    () => true,
    () => false,
  );
}

/** The shop's zone in the back office, and the site's on its own pages. */
export function useShownZone(): string {
  return useTimeZone() ?? "UTC";
}

/** The zone's short name, if the reader's own clock would show another time. */
function foreignZoneName(date: Date, language: string, timeZone: string): string | undefined {
  if (date.toLocaleString("en") === date.toLocaleString("en", { timeZone })) return undefined;
  const parts = new Intl.DateTimeFormat(language, { timeZone, timeZoneName: "short" }).formatToParts(date);
  return parts.find(({ type }) => type === "timeZoneName")?.value;
}

/** A moment by the shop's clock, so that it falls on the same day as in reports and documents. */
export function When({ at, withTime }: { at: string | Date; withTime?: boolean }): ReactNode {
  const date = new Date(at);
  const language = useLocale();
  const timeZone = useShownZone();
  const zoneName = useIsInBrowser() && withTime ? foreignZoneName(date, language, timeZone) : undefined;
  const options = { dateStyle: "medium", timeStyle: withTime ? "short" : undefined, timeZone } as const;
  // Servers and browsers disagree on which kind of space goes before "PM".
  const text = date.toLocaleString(language, options).replace(/\s/g, " ");
  return (
    <time dateTime={date.toISOString()} className="whitespace-nowrap">
      {zoneName ? `${text} ${zoneName}` : text}
    </time>
  );
}
