import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";

export function PageStatus({
  page,
}: {
  page: { published: boolean; hasChanges: boolean; publishAt: unknown };
}): ReactNode {
  const t = useTranslations("admin.pages.statuses");
  if (page.publishAt) return <Badge tone="caution">{t("scheduled")}</Badge>;
  if (!page.published) return <Badge>{t("draft")}</Badge>;
  return (
    <Badge tone={page.hasChanges ? "caution" : "brand"}>{t(page.hasChanges ? "changed" : "published")}</Badge>
  );
}
