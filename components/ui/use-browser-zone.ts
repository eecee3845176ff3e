import { parseTimeZone, type TimeZone } from "@/platform/calendar/time-zones";
import { useIsInBrowser } from "./when";

/** The reader's own zone, once the page has woken in their browser. */
export function useBrowserZone(): TimeZone | undefined {
  return useIsInBrowser() ? parseTimeZone(new Intl.DateTimeFormat().resolvedOptions().timeZone) : undefined;
}
