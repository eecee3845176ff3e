import type { Metadata } from "next";
import { goTo } from "@/app/_lib/go-to";
import { cache, type ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { HOME } from "@/modules/website/redirects/paths";
import { liveDocument } from "@/modules/website/pages/present";
import { defaultHomeDocument } from "@/modules/website/editing/templates";
import { findPageAt } from "@/modules/website/pages/visibility";
import { StructuredData } from "@/components/shop/structured-data";
import { findPicture } from "@/modules/base/media/store";
import { organizationData } from "@/modules/website/seo/structured-data";
import { themeOf } from "@/modules/base/sites/theme";
import { sourceOf } from "@/modules/website/redirects/source";
import { dependOn, LISTINGS } from "@/platform/cache/tags";
import { requestedPath } from "@/platform/http/request-context";
import { Document, documentMetadata, EditButton } from "./_lib/content";
import { followOldProductPath } from "./_lib/missing-page";

const findHome = cache(async () => {
  const visit = await currentVisit();
  const page = await findPageAt(visit, HOME);
  if (page === "signIn") goTo("/login?next=/");
  return {
    visit,
    page,
    document: page ? liveDocument(visit, page) : defaultHomeDocument(visit.site, visit.language),
  };
});

export async function generateMetadata(): Promise<Metadata> {
  const { page, document } = await findHome();
  return documentMetadata(document, page);
}

/** WordPress has addresses such as /?p=12. */
async function followOldQuery(): Promise<void> {
  if (sourceOf(requestedPath() ?? "").params.length === 0) return;
  dependOn([LISTINGS]);
  await followOldProductPath();
}

export default async function HomePage(): Promise<ReactNode> {
  await followOldQuery();
  const { visit, page, document } = await findHome();
  return (
    <>
      <Document page={page ?? { id: 0, kind: "page", publishedAt: null }} document={document} />
      <StructuredData
        data={organizationData(visit, await findPicture(themeOf(visit.site).logoId, visit.language))}
      />
      <EditButton kind="home" title={visit.site.name} />
    </>
  );
}
