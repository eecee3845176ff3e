"use client";

import { useLocale } from "next-intl";
import { useSyncExternalStore, type ReactNode } from "react";

/** False on the server and during hydration, when the reader's time zone is not known yet. */
export function useIsInBrowser(): boolean {
  return useSyncExternalStore(
    () => () => {},
    () => true,
    () => false,
  );
}

/** A moment in the reader's own time zone. */
export function When({ at, withTime }: { at: string | Date; withTime?: boolean }): ReactNode {
  const date = new Date(at);
  const options = {
    dateStyle: "medium",
    timeStyle: withTime ? "short" : undefined,
    timeZone: useIsInBrowser() ? undefined : "UTC",
  } as const;
  // Servers and browsers disagree on which kind of space goes before "PM".
  const text = date.toLocaleString(useLocale(), options).replace(/\s/g, " ");
  return (
    <time dateTime={date.toISOString()} className="whitespace-nowrap">
      {text}
    </time>
  );
}
