import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { cache, type ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { withQuery } from "@/components/ui/query";
import { pathUrl } from "@/modules/content/paths";
import { liveDocument } from "@/modules/content/present";
import { findPageAt } from "@/modules/content/visibility";
import { requestedPath } from "@/platform/request-context";
import { Document, documentMetadata, EditButton } from "../_lib/content";
import { missingMetadata, MissingPage, redirectWithQuery } from "../_lib/missing-page";

const findPage = cache(async () => findPageAt(await currentVisit(), requestedPath() ?? ""));

export async function generateMetadata(): Promise<Metadata> {
  const page = await findPage();
  if (!page || page === "signIn") return missingMetadata();
  return documentMetadata(liveDocument(await currentVisit(), page), pathUrl(page.path ?? ""), page);
}

export default async function ContentPage(): Promise<ReactNode> {
  const [page, asked = ""] = [await findPage(), requestedPath()];
  if (!page) return <MissingPage />;
  if (page === "signIn") redirect(withQuery("/login", { next: asked }));
  const url = pathUrl(page.path ?? "");
  if (decodeURIComponent(asked.replace(/\?.*/, "")) !== page.path) redirectWithQuery(url, 301);
  return (
    <>
      <Document page={page} document={liveDocument(await currentVisit(), page)} />
      <EditButton pageId={page.id} />
    </>
  );
}
