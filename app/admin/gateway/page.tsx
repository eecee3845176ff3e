import { ActionButton } from "@/components/admin/kit/action-button";
import { GatewayForm } from "@/components/admin/settings/gateway-form";
import { Notice } from "@/components/ui/notice";
import { mailboxTrouble } from "@/modules/office/incoming-mail/imap";
import { gatewaySettings } from "@/modules/base/mail/gateway-settings";
import { fetchMailNow, saveGateway } from "../_actions/mail";
import { adminPage } from "../_lib/admin-page";

export default adminPage("settings", async ({ actor, t }) => {
  const settings = await gatewaySettings.show(actor);
  const test = settings.host && (
    <ActionButton label={t("gateway.fetch")} action={fetchMailNow} done={t("gateway.fetched")} />
  );
  const cause = settings.host && (await mailboxTrouble());
  return (
    <GatewayForm
      settings={settings}
      save={saveGateway}
      test={test}
      trouble={cause && <Notice tone="danger">{cause}</Notice>}
    />
  );
});
