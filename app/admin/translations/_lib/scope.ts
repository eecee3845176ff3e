import type { ReactNode } from "react";
import type { Screen } from "@/app/admin/_lib/admin-page";
import { contentSite } from "@/app/admin/_lib/content-site";
import { kindsFor } from "@/modules/website/translations/sheets";
import type { Scope } from "@/modules/website/translations/subject";
import type { Kind } from "@/modules/website/translations/texts";
import { defaultLanguageOf } from "@/platform/language/languages";

/** The site, language and kind that the address names, or else the likeliest. */
export async function translationScope(
  screen: Screen,
): Promise<{ scope: Scope; kinds: Kind[]; kind?: Kind; switcher: ReactNode }> {
  const { site, switcher } = await contentSite(screen);
  const language =
    site.languages.find((one) => one === screen.query.lang) ?? site.languages[1] ?? defaultLanguageOf(site);
  const kinds = kindsFor(screen.actor, { site, language });
  return {
    scope: { site, language },
    kinds,
    kind: kinds.find((one) => one === screen.query.kind) ?? kinds[0],
    switcher,
  };
}
