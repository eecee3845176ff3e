import { getTranslations } from "next-intl/server";
import { askForNewEmail, deleteAccount, savePassword, saveProfile } from "@/app/(shop)/_actions/account";
import { accountFields } from "@/app/(shop)/_lib/account-fields";
import { accountMetadata } from "@/app/(shop)/_lib/private-title";
import { buttonClasses } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Panel } from "@/components/ui/panel";
import { PlainForm } from "@/components/ui/plain-form";
import { getOwnUser } from "@/modules/office/accounts/profile";
import { getOwnCustomer } from "@/modules/buyers/customers/address-book";
import { accountPage } from "../_lib/account-page";

export const generateMetadata = accountMetadata("title");

export default accountPage("profile", async ({ actor }) => {
  const [t, fields, user, { company, phone }] = await Promise.all([
    getTranslations("account"),
    accountFields(),
    getOwnUser(actor),
    getOwnCustomer(actor),
  ]);
  const proof = user.hasPassword ? [fields.currentPassword] : [];
  return (
    <div className="grid items-start gap-4 md:grid-cols-2">
      <Panel title={t("details")}>
        <PlainForm
          action={saveProfile}
          fields={[fields.name, fields.company, fields.phone]}
          initial={{ name: user.name, company, phone }}
          submit={t("saveDetails")}
        />
      </Panel>
      <Panel title={t("password")}>
        <PlainForm
          action={savePassword}
          fields={[...proof, fields.newPassword]}
          submit={t("changePassword")}
          tone="secondary"
        />
      </Panel>
      <Panel title={t("emailTitle")}>
        <p className="mb-4 text-sm text-muted">{t("emailText", { email: user.email })}</p>
        <PlainForm
          action={askForNewEmail}
          fields={[{ ...fields.email, label: t("newEmail"), autoComplete: "email" }, ...proof]}
          submit={t("sendLink")}
          tone="secondary"
        />
      </Panel>
      <Panel title={t("dataTitle")}>
        <p className="mb-4 text-sm text-muted">{t("exportText")}</p>
        <a href="/my/export" download className={buttonClasses({ tone: "secondary" })}>
          {t("export")}
        </a>
        <Disclosure label={t("deleteTitle")} className="mt-3">
          <p className="mb-4 text-sm text-muted">{t("deleteText")}</p>
          <PlainForm action={deleteAccount} fields={proof} submit={t("delete")} tone="danger" />
        </Disclosure>
      </Panel>
    </div>
  );
});
