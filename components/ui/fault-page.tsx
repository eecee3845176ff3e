"use client";

import { CircleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "./button";
import { EmptyState } from "./empty-state";

export function FaultPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  const t = useTranslations("problems");
  const text = error.digest ? t("faultText", { reference: error.digest }) : t("offlineText");
  return (
    <EmptyState icon={CircleAlert} title={t("faultTitle")} text={text} isPageTitle>
      <Button onClick={() => location.reload()}>{t("retry")}</Button>
    </EmptyState>
  );
}
