import { LegalForm } from "@/components/admin/settings/legal-form";
import { getLegalSettings } from "@/modules/base/sites/legal-settings";
import { legalPageChoices } from "@/modules/website/legal/drafts";
import { draftLegalPages, saveLegalSettings } from "../_actions/legal";
import { adminPage } from "../_lib/admin-page";
import { contentSite } from "../_lib/content-site";

export default adminPage("settings", async (screen) => {
  const { site, switcher } = await contentSite(screen);
  const { siteId, version, ...settings } = await getLegalSettings(screen.actor, site.id);
  return (
    <LegalForm
      key={siteId}
      initial={settings}
      version={version}
      save={saveLegalSettings.bind(null, siteId)}
      createDrafts={draftLegalPages.bind(null, siteId)}
      pages={await legalPageChoices(screen.actor, siteId)}
      actions={switcher}
    />
  );
});
