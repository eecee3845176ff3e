import { ActionButton } from "@/components/admin/kit/action-button";
import { SmtpForm } from "@/components/admin/settings/service-forms";
import { smtpSettings } from "@/modules/base/mail/smtp";
import { saveSmtp, testSmtp } from "../_actions/settings";
import { adminPage } from "../_lib/admin-page";

export default adminPage("settings", async ({ actor, t }) => {
  const settings = await smtpSettings.show(actor);
  const test = settings.host && (
    <ActionButton label={t("mail.test")} action={testSmtp} done={t("mail.tested")} />
  );
  return <SmtpForm settings={settings} save={saveSmtp} test={test} />;
});
