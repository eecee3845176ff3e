import { saveTranslations } from "@/app/admin/_actions/languages";
import { adminPage } from "@/app/admin/_lib/admin-page";
import { SheetForm } from "@/components/admin/languages/sheet-form";
import { getSheet } from "@/modules/website/translations/sheets";
import { defaultLanguageOf, directionOf, languageName } from "@/platform/language/languages";
import { refuse } from "@/platform/errors/refusal";
import { translationScope } from "../_lib/scope";
import { titled } from "../_lib/titles";

export default adminPage("staff", async (screen) => {
  const { scope, kind = refuse("NOT_FOUND") } = await translationScope(screen);
  const { site, language } = scope;
  const sheet = await getSheet(screen.actor, scope, kind, screen.id ?? 0);
  const side = (code: string) => ({
    lang: code,
    dir: directionOf(code),
    name: languageName(code, screen.visit.language),
  });
  return (
    <SheetForm
      key={`${kind} ${language} ${sheet.id}`}
      sheet={titled(screen, kind, sheet)}
      from={side(kind === "interface" ? "en" : defaultLanguageOf(site))}
      to={side(language)}
      save={saveTranslations.bind(null, { siteId: site.id, language, kind, id: sheet.id })}
    />
  );
});
