import type { Screen } from "@/app/admin/_lib/admin-page";
import type { Kind } from "@/modules/website/translations/texts";
import { addonText } from "@/platform/addons/text";

function titleOfPart({ t, visit }: Screen, part: string): string {
  const [area, name = ""] = part.split(".");
  const first = (...keys: string[]): string => {
    const key = keys.find((one) => t.has(one as never));
    return key ? t(key as never) : part;
  };
  if (area === "addons") return `${t("places.apps")} · ${addonText(name, visit.language)("title")}`;
  if (area !== "admin") return first(`translations.parts.${part}`, `places.${part}`);
  return `${t("translations.backOffice")} · ${first(`places.${name}`, `translations.parts.${name}`)}`;
}

/** Records have names of their own. The parts of the interface have only keys. */
export function titled<Sheet extends { name: string }>(screen: Screen, kind: Kind, sheet: Sheet): Sheet {
  return kind === "interface" ? { ...sheet, name: titleOfPart(screen, sheet.name) } : sheet;
}
