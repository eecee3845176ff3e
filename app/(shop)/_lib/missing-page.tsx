import { Compass } from "lucide-react";
import type { Metadata } from "next";
import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { answerWithStatus } from "@/platform/request-context";

export async function missingMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("problems"))("notFoundTitle"), robots: { index: false } };
}

/** A 404 with its text in the HTML. Next's own `notFound()` leaves the page blank until a script has run. */
export function MissingPage(): ReactNode {
  const t = useTranslations("problems");
  answerWithStatus(404);
  return (
    <EmptyState icon={Compass} title={t("notFoundTitle")} text={t("notFoundText")} isPageTitle>
      <ButtonLink href="/shop">{t("toShop")}</ButtonLink>
    </EmptyState>
  );
}
