import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useBrowserZone } from "@/components/ui/use-browser-zone";
import { useIsInBrowser } from "@/components/ui/when";
import { timeZoneLabel, timeZoneNames } from "@/platform/calendar/time-zones";
import { SelectField, useBound } from "../form/fields";

export function TimeZoneField(): ReactNode {
  const t = useTranslations("admin.settings");
  const { value, set } = useBound<string>("timeZone");
  const own = useBrowserZone();
  // The server may know other zones than the browser, so only the browser lists them.
  const names = new Set([...(useIsInBrowser() ? timeZoneNames() : []), value, own ?? value]);
  return (
    <div className="space-y-1">
      <SelectField
        path="timeZone"
        label={t("timeZone")}
        hint={t("timeZoneHint")}
        choices={[...names].map((name) => ({ value: name, label: timeZoneLabel(name) }))}
      />
      {own && own !== value && (
        <button type="button" className="link text-start text-sm" onClick={() => set(own)}>
          {t("useOwnZone", { zone: timeZoneLabel(own) })}
        </button>
      )}
    </div>
  );
}
