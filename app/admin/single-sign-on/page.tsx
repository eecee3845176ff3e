import { OidcForm } from "@/components/admin/settings/service-forms";
import { oidcSettings } from "@/modules/office/accounts/oidc";
import { config } from "@/platform/runtime/config";
import { saveOidc } from "../_actions/settings";
import { adminPage } from "../_lib/admin-page";

export default adminPage("settings", async ({ actor }) => (
  <OidcForm
    settings={await oidcSettings.show(actor)}
    save={saveOidc}
    callbackUrl={`${config().origin}/api/auth/callback/oidc`}
  />
));
