import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { askForReset } from "@/app/(shop)/_actions/sign-in";
import { accountFields } from "@/app/(shop)/_lib/account-fields";
import { accountMetadata } from "@/app/(shop)/_lib/private-title";
import { SignInCard } from "@/components/shop/account/sign-in-card";
import { PlainForm } from "@/components/ui/plain-form";

export const generateMetadata = accountMetadata("forgot");

export default async function ResetPage(): Promise<ReactNode> {
  const [t, { email }] = await Promise.all([getTranslations("account"), accountFields()]);
  return (
    <SignInCard
      title={t("forgot")}
      text={t("resetText")}
      links={[{ href: "/login", label: t("backToSignIn") }]}
    >
      <PlainForm action={askForReset} fields={[email]} submit={t("sendLink")} className="w-full" once />
    </SignInCard>
  );
}
