import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { CalendarDay } from "@/components/ui/calendar-day";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import type { PlannedRegion, PresetPreview } from "@/modules/setup/tax-presets/preview";
import { countryName } from "@/platform/places/countries";

const REGIONS_NAMED = 5;

function Line({ name, detail, isThere }: { name: string; detail: string; isThere: boolean }): ReactNode {
  const t = useTranslations("admin.taxPreset");
  return (
    <li className="flex items-center justify-between gap-3 py-2">
      <p className="min-w-0">
        <span className="me-2 font-medium">{name}</span> <span className="text-muted">{detail}</span>
      </p>
      <Badge tone={isThere ? "neutral" : "brand"} className="shrink-0">
        {t(isThere ? "there" : "new")}
      </Badge>
    </li>
  );
}

function RegionLine({ region, preview }: { region: PlannedRegion; preview: PresetPreview }): ReactNode {
  const t = useTranslations("admin.taxPreset");
  const { pays, fields, id } = region;
  const detail =
    typeof pays === "string"
      ? t(`pays.${pays}`)
      : (preview.taxes.find(({ key }) => key === pays.key) ?? pays).name;
  return <Line name={fields.name} detail={detail} isThere={id !== null} />;
}

/** Every rate and region that a preset would add. A destination's rate stands beside its region. */
export function PresetPreviewPanels({ preview }: { preview: PresetPreview }): ReactNode {
  const t = useTranslations("admin.taxPreset");
  const language = useLocale();
  const { choices, asOf, taxes, regions, otherRegions, changesCountry } = preview;
  const otherNames = otherRegions.slice(0, REGIONS_NAMED).join(", ");
  return (
    <>
      <Panel
        title={t("rates")}
        aside={
          <p className="text-sm text-muted">
            {t("asOf")} <CalendarDay day={asOf} />
          </p>
        }
      >
        <ul className="-my-2 divide-y divide-line text-sm">
          {taxes.map(
            ({ key, id, name, role, included }) =>
              role !== "destination" && (
                <Line
                  key={key}
                  name={name}
                  detail={`${t(`roles.${role}`)}, ${t(included ? "within" : "onTop")}`}
                  isThere={id !== null}
                />
              ),
          )}
        </ul>
      </Panel>
      {regions.length > 0 && (
        <Panel title={t("regions")}>
          <ul className="-my-2 divide-y divide-line text-sm">
            {regions.map((region) => (
              <RegionLine key={region.key} region={region} preview={preview} />
            ))}
          </ul>
        </Panel>
      )}
      {taxes.some(({ role }) => role === "destination") && (
        <Notice tone="caution">{t("reducedAbroad")}</Notice>
      )}
      {otherRegions.length > 0 && (
        <Notice tone="caution">
          {t("otherRegions", { names: otherRegions.length > REGIONS_NAMED ? `${otherNames} …` : otherNames })}
        </Notice>
      )}
      {changesCountry && (
        <Notice tone="info">
          {t("changesCountry", { country: countryName(choices.country, language) })}
        </Notice>
      )}
    </>
  );
}
