import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Document } from "@/app/(shop)/_lib/content";
import { MissingPage } from "@/app/(shop)/_lib/missing-page";
import type { RouteProps } from "@/app/(shop)/_lib/route-props";
import { currentVisit } from "@/app/_lib/visit";
import { present } from "@/modules/website/pages/present";
import { findPreview } from "@/modules/website/pages/preview";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("frame"))("previewTitle"), robots: { index: false, follow: false } };
}

export default async function PreviewPage({ params }: RouteProps<"token">): Promise<ReactNode> {
  const [visit, t] = await Promise.all([currentVisit(), getTranslations("frame")]);
  const preview = await findPreview(visit.site, (await params).token);
  if (!preview) return <MissingPage />;
  const { id, kind, publishedAt } = preview.page;
  return (
    <>
      <p className="bg-caution-soft p-2.5 text-center text-sm font-medium text-caution">{t("preview")}</p>
      <Document page={{ id, kind, publishedAt }} document={present(visit, preview.document, preview.page)} />
    </>
  );
}
