import { EnrolDrawer, PasswordDrawer, ProfileForm, UnenrolDrawer } from "@/components/admin/people/profile";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import { getOwnUser } from "@/modules/office/accounts/profile";
import { beginSecondFactor } from "@/modules/office/accounts/second-factor";
import { saveOwnName, saveOwnPassword, turnOffSecondFactor, turnOnSecondFactor } from "../_actions/profile";
import { Switcher } from "@/components/admin/kit/switcher";
import { ADMIN_LANGUAGES } from "@/messages";
import { languageName } from "@/platform/language/languages";
import { chooseLanguage } from "../_actions/languages";
import { adminPage } from "../_lib/admin-page";

export default adminPage("staff", async ({ actor, visit, t, query }) => {
  const { name, version, email, role, hasPassword, hasSecondFactor } = await getOwnUser(actor);
  return (
    <>
      <ProfileForm
        name={name}
        version={version}
        text={`${email} · ${t(`users.roles.${role}`)}`}
        save={saveOwnName}
      >
        <Panel title={t("profile.language")}>
          <Switcher
            label={t("profile.language")}
            choices={ADMIN_LANGUAGES.map((value) => ({ value, label: languageName(value) }))}
            current={visit.language}
            choose={chooseLanguage}
          />
        </Panel>
        <Panel title={t("users.password")}>
          <ButtonLink href="/admin/profile?edit=password" tone="secondary">
            {t("profile.changePassword")}
          </ButtonLink>
        </Panel>
        <Panel
          title={t("profile.factorTitle")}
          aside={
            <Badge tone={hasSecondFactor ? "brand" : "neutral"}>
              {t(hasSecondFactor ? "profile.on" : "profile.off")}
            </Badge>
          }
        >
          <p className="mb-4 text-sm text-muted">{t("profile.factorText")}</p>
          <ButtonLink
            href={`/admin/profile?edit=${hasSecondFactor ? "factor-off" : "factor-on"}`}
            tone="secondary"
          >
            {t(hasSecondFactor ? "profile.turnOff" : "profile.setUp")}
          </ButtonLink>
        </Panel>
      </ProfileForm>
      {query.edit === "password" && <PasswordDrawer save={saveOwnPassword} hasPassword={hasPassword} />}
      {query.edit === "factor-on" && (
        <EnrolDrawer
          enrolment={await beginSecondFactor(actor)}
          save={turnOnSecondFactor}
          hasPassword={hasPassword}
        />
      )}
      {query.edit === "factor-off" && <UnenrolDrawer save={turnOffSecondFactor} hasPassword={hasPassword} />}
    </>
  );
});
