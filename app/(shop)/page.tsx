import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { cache, type ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { HOME } from "@/modules/content/paths";
import { liveDocument } from "@/modules/content/present";
import { standInHome } from "@/modules/content/templates";
import { findPageAt } from "@/modules/content/visibility";
import { Document, documentMetadata, EditButton } from "./_lib/content";

const findHome = cache(async () => {
  const visit = await currentVisit();
  const page = await findPageAt(visit, HOME);
  if (page === "signIn") redirect("/login?next=/");
  return {
    visit,
    page,
    document: page ? liveDocument(visit, page) : standInHome(visit.site, visit.language),
  };
});

export async function generateMetadata(): Promise<Metadata> {
  const { visit, page, document } = await findHome();
  return {
    ...documentMetadata(document, HOME, page ?? undefined),
    title: { absolute: document.root.props.seoTitle || visit.site.name },
  };
}

export default async function HomePage(): Promise<ReactNode> {
  const { visit, page, document } = await findHome();
  return (
    <>
      <Document page={page ?? { id: 0, kind: "page", publishedAt: null }} document={document} />
      <EditButton kind="home" title={visit.site.name} />
    </>
  );
}
