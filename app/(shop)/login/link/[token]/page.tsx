import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { followLink } from "@/app/(shop)/_actions/sign-in";
import { accountFields } from "@/app/(shop)/_lib/account-fields";
import { accountMetadata } from "@/app/(shop)/_lib/private-title";
import type { RouteProps } from "@/app/(shop)/_lib/route-props";
import { SignInCard } from "@/components/shop/account/sign-in-card";
import { PlainForm } from "@/components/ui/plain-form";
import { findLink } from "@/modules/office/accounts/links";
import { answerWithStatus } from "@/platform/http/request-context";

export const generateMetadata = accountMetadata("title");

export default async function LinkPage({ params }: RouteProps<"token">): Promise<ReactNode> {
  const { token } = await params;
  const [t, { name, email, newPassword }, link] = await Promise.all([
    getTranslations("account"),
    accountFields(),
    findLink(token),
  ]);
  if (!link) {
    answerWithStatus(404);
    const links = [
      { href: "/login", label: t("signIn") },
      { href: "/login/reset", label: t("forgot") },
      { href: "/login/sign-up", label: t("signUp") },
    ];
    return <SignInCard title={t("expiredTitle")} text={t("expiredText")} links={links} />;
  }
  const password = { ...newPassword, label: t("password") };
  const fields = { setup: [name, email, password], signUp: [password], password: [newPassword], email: [] }[
    link.purpose
  ];
  return (
    <SignInCard
      title={t(`link.${link.purpose}.title`)}
      text={t(`link.${link.purpose}.text`, { email: link.email })}
    >
      <PlainForm
        action={followLink}
        fields={fields}
        hidden={{ token }}
        submit={t(`link.${link.purpose}.submit`)}
        className="w-full"
      />
    </SignInCard>
  );
}
