import { messagesFor } from "@/platform/language/i18n";
import { DEFAULT_LANGUAGE } from "@/platform/language/languages";
import type { AdminText } from "../_lib/admin-page";

/** Ready-made rules are stored with English names, which are shown translated until someone renames them. */
export function ruleLabel(t: AdminText, name: string): string {
  const names = messagesFor(DEFAULT_LANGUAGE).admin.automation.readyMade;
  const key = (Object.keys(names) as (keyof typeof names)[]).find((one) => names[one] === name);
  return key ? t(`automation.readyMade.${key}`) : name;
}
