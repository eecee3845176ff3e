import { ThemeForm } from "@/components/admin/content/theme-form";
import { findPicture } from "@/modules/base/media/store";
import { themeOf } from "@/modules/base/sites/theme";
import { saveTheme } from "../_actions/design";
import { adminPage } from "../_lib/admin-page";
import { contentSite } from "../_lib/content-site";

export default adminPage("content", async (screen) => {
  const { site, switcher } = await contentSite(screen);
  const { logoId, faviconId, ...theme } = themeOf(site);
  const { language } = screen.visit;
  const initial = {
    ...theme,
    logo: await findPicture(logoId, language),
    favicon: await findPicture(faviconId, language),
  };
  return (
    <ThemeForm
      key={site.id}
      initial={initial}
      version={site.version}
      save={saveTheme.bind(null, site.id)}
      siteId={site.id}
      actions={switcher}
    />
  );
});
