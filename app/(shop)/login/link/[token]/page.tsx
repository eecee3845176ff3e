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
import { SetUpForm } from "@/components/shop/account/set-up-form";
import { shopTimeZone } from "@/platform/calendar/shop-zone";
import { timeZoneLabel, timeZoneNames } from "@/platform/calendar/time-zones";
import { distinct } from "@/platform/values/collections";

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
  const timeZone = {
    name: "timeZone",
    label: t("timeZone"),
    hint: t("timeZoneHint"),
    autoComplete: "off",
    choices: distinct([...timeZoneNames(), shopTimeZone()]).map((value) => ({
      value,
      label: timeZoneLabel(value),
    })),
  };
  const fields = {
    setup: [name, email, password, timeZone],
    signUp: [password],
    password: [newPassword],
    email: [],
  }[link.purpose];
  const form = {
    action: followLink,
    fields,
    hidden: { token },
    submit: t(`link.${link.purpose}.submit`),
    className: "w-full",
  };
  return (
    <SignInCard
      title={t(`link.${link.purpose}.title`)}
      text={t(`link.${link.purpose}.text`, { email: link.email })}
    >
      {link.purpose === "setup" ? <SetUpForm {...form} shopZone={shopTimeZone()} /> : <PlainForm {...form} />}
    </SignInCard>
  );
}
