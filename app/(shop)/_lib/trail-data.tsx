import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { StructuredData } from "@/components/shop/structured-data";
import { breadcrumbData } from "@/modules/website/seo/structured-data";

export async function TrailData({ trail }: { trail: { name: string; url: string }[] }): Promise<ReactNode> {
  const [visit, t] = await Promise.all([currentVisit(), getTranslations("frame")]);
  return (
    <StructuredData data={breadcrumbData(visit, [{ name: t("allProducts"), url: "/shop" }, ...trail])} />
  );
}
