import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { signUp } from "@/app/(shop)/_actions/sign-in";
import { accountFields } from "@/app/(shop)/_lib/account-fields";
import { accountMetadata } from "@/app/(shop)/_lib/private-title";
import { SignInCard } from "@/components/shop/account/sign-in-card";
import { PlainForm } from "@/components/ui/plain-form";

export const generateMetadata = accountMetadata("signUp");

export default async function SignUpPage(): Promise<ReactNode> {
  const [t, { name, email }] = await Promise.all([getTranslations("account"), accountFields()]);
  return (
    <SignInCard
      title={t("signUp")}
      text={t("signUpText")}
      links={[{ href: "/login", label: t("backToSignIn") }]}
    >
      <PlainForm action={signUp} fields={[name, email]} submit={t("sendLink")} className="w-full" once />
    </SignInCard>
  );
}
