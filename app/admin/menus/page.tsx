import { MenusForm } from "@/components/admin/content/menus-form";
import { menusOf } from "@/modules/website/menus/menus";
import { openVisit } from "@/modules/storefront/visits/visit";
import { saveMenus } from "../_actions/design";
import { adminPage } from "../_lib/admin-page";
import { contentSite } from "../_lib/content-site";

export default adminPage("content", async (screen) => {
  const { site, switcher } = await contentSite(screen);
  const menus = await menusOf(await openVisit(screen.actor, site.host));
  return (
    <MenusForm
      key={site.id}
      initial={menus}
      version={site.version}
      save={saveMenus.bind(null, site.id)}
      siteId={site.id}
      actions={switcher}
    />
  );
});
