import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { stopReminders } from "@/app/(shop)/_actions/messages";
import { MissingPage } from "@/app/(shop)/_lib/missing-page";
import type { RouteProps } from "@/app/(shop)/_lib/route-props";
import { PlainForm } from "@/components/ui/plain-form";
import { addressToUnsubscribe } from "@/modules/base/mail/unsubscribe";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("messages"))("stop"), robots: { index: false } };
}

/** Unsubscribing needs a button press, because mail scanners open every link. */
export default async function UnsubscribePage({ params }: RouteProps<"token">): Promise<ReactNode> {
  const t = await getTranslations("messages");
  const { token } = await params;
  const email = addressToUnsubscribe(token);
  if (!email) return <MissingPage />;
  return (
    <div className="mx-auto max-w-lg space-y-4 px-4 py-16">
      <h1 className="font-display text-3xl">{t("stop")}</h1>
      <p className="text-muted">{t("stopText", { email })}</p>
      <PlainForm action={stopReminders} hidden={{ token }} submit={t("stop")} once />
    </div>
  );
}
