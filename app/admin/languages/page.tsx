import { LanguagesForm } from "@/components/admin/languages/languages-form";
import { SHIPPED } from "@/messages";
import { languageChoices } from "@/platform/language/languages";
import { saveLanguagesAndCrawlers } from "../_actions/languages";
import { adminPage } from "../_lib/admin-page";
import { contentSite } from "../_lib/content-site";

export default adminPage("content", async (screen) => {
  const { site, switcher } = await contentSite(screen);
  return (
    <LanguagesForm
      key={site.id}
      initial={{ languages: site.languages }}
      version={site.version}
      save={saveLanguagesAndCrawlers.bind(null, site.id)}
      actions={switcher}
      choices={languageChoices(screen.visit.language, site.languages)}
      shipped={Object.keys(SHIPPED)}
    />
  );
});
