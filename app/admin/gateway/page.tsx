import { ActionButton } from "@/components/admin/kit/action-button";
import { IncomingMailForm } from "@/components/admin/settings/incoming-mail-form";
import { Notice } from "@/components/ui/notice";
import { mailboxTrouble } from "@/modules/office/incoming-mail/imap";
import { incomingMailSettings } from "@/modules/base/mail/incoming-settings";
import { fetchMailNow, saveIncomingMail } from "../_actions/mail";
import { adminPage } from "../_lib/admin-page";

export default adminPage("settings", async ({ actor, t }) => {
  const settings = await incomingMailSettings.show(actor);
  const test = settings.host && (
    <ActionButton label={t("gateway.fetch")} action={fetchMailNow} done={t("gateway.fetched")} />
  );
  const cause = settings.host && (await mailboxTrouble());
  return (
    <IncomingMailForm
      settings={settings}
      save={saveIncomingMail}
      test={test}
      trouble={cause && <Notice tone="danger">{cause}</Notice>}
    />
  );
});
