import { CrawlersForm } from "@/components/admin/seo/crawlers-form";
import { absoluteUrl } from "@/modules/website/seo/alternates";
import { CLOSED_RULES, defaultRules } from "@/modules/website/seo/robots";
import { originOf } from "@/modules/base/sites/shop";
import { saveLanguagesAndCrawlers } from "../_actions/languages";
import { adminPage } from "../_lib/admin-page";
import { contentSite } from "../_lib/content-site";

export default adminPage("content", async (screen) => {
  const { site, switcher } = await contentSite(screen);
  return (
    <CrawlersForm
      key={site.id}
      initial={{ robots: site.robots, noindex: site.noindex }}
      version={site.version}
      save={saveLanguagesAndCrawlers.bind(null, site.id)}
      actions={switcher}
      origin={originOf(site)}
      rules={{ usual: defaultRules(site), closed: CLOSED_RULES }}
      feeds={site.languages.map((language) => absoluteUrl(site, language, "/feeds/google.xml"))}
    />
  );
});
