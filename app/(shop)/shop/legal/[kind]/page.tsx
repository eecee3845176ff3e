import type { Metadata } from "next";
import type { ReactNode } from "react";
import { missingMetadata, MissingPage } from "@/app/(shop)/_lib/missing-page";
import type { RouteProps } from "@/app/(shop)/_lib/route-props";
import { goTo } from "@/app/_lib/go-to";
import { currentVisit } from "@/app/_lib/visit";
import { legalLinks } from "@/modules/website/legal/pages";

export function generateMetadata(): Promise<Metadata> {
  return missingMetadata();
}

/** Leads to the page that the site has chosen, so that a link in an old mail outlasts a change of page. */
export default async function LegalPage({ params }: RouteProps<"kind">): Promise<ReactNode> {
  const { kind } = await params;
  const page = (await legalLinks(await currentVisit())).find((link) => link.kind === kind);
  return page ? goTo(page.url) : <MissingPage />;
}
