import { goTo } from "@/app/_lib/go-to";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentSession } from "@/app/_lib/session";
import { SignInCard } from "@/components/shop/account/sign-in-card";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { PlainForm } from "@/components/ui/plain-form";
import { firstValue } from "@/components/ui/query";
import { hasAdministrator } from "@/modules/office/accounts/links";
import { oidcSettings } from "@/modules/office/accounts/oidc";
import { giveCode, signIn, signInElsewhere, signOut } from "../_actions/sign-in";
import { accountFields } from "../_lib/account-fields";
import { destinationAfterSignIn } from "../_lib/destination";
import { accountMetadata } from "../_lib/private-title";
import type { RouteProps } from "../_lib/route-props";

export const generateMetadata = accountMetadata("signIn");

export default async function LoginPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const [t, fields, query, session] = await Promise.all([
    getTranslations("account"),
    accountFields(),
    searchParams,
    currentSession(),
  ]);
  const next = firstValue(query.next) ?? "";
  if (session?.needsCode) {
    const code = { name: "code", label: t("code"), autoComplete: "one-time-code", hint: t("codeHint") };
    return (
      <SignInCard title={t("codeTitle")} text={t("codeText")}>
        <PlainForm
          action={giveCode}
          fields={[code]}
          hidden={{ next }}
          submit={t("verify")}
          className="w-full"
        />
        <form action={signOut}>
          <Button tone="quiet" className="w-full">
            {t("cancel")}
          </Button>
        </form>
      </SignInCard>
    );
  }
  if (session) goTo(await destinationAfterSignIn(next));

  const { issuer, label } = await oidcSettings.load();
  const links = [
    { href: "/login/reset", label: t("forgot") },
    { href: "/login/sign-up", label: t("signUp") },
    { href: "/shop/apply", label: (await getTranslations("company"))("applyTitle") },
  ];
  return (
    <SignInCard title={t("signIn")} links={links}>
      {next.startsWith("/admin") && !(await hasAdministrator()) && (
        <Notice tone="info">{t("noAdministrator")}</Notice>
      )}
      {query.deleted && <Notice tone="success">{t("deleted")}</Notice>}
      {query.error && <Notice tone="danger">{t("singleSignOnFailed")}</Notice>}
      <PlainForm
        action={signIn}
        fields={[fields.email, fields.password]}
        hidden={{ next }}
        submit={t("signIn")}
        className="w-full"
      />
      {issuer && (
        <form action={signInElsewhere}>
          <input type="hidden" name="next" value={next} />
          <Button tone="secondary" className="w-full">
            {t("continueWith", { provider: label })}
          </Button>
        </form>
      )}
    </SignInCard>
  );
}
