import { Compass } from "lucide-react";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { goTo } from "@/app/_lib/go-to";
import { currentVisit } from "@/app/_lib/visit";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { activeRedirect, locationOf } from "@/modules/website/redirects/lookup";
import { productAtOldPath } from "@/modules/website/redirects/old-product-paths";
import { recordMiss } from "@/modules/website/seo/misses";
import { answerWithStatus, requestedPath } from "@/platform/http/request-context";

export async function missingMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("problems"))("notFoundTitle"), robots: { index: false } };
}

/** Keeps the request's query, unless the redirect's target has its own. */
export function redirectWithQuery(to: string, status: number, matched?: string[]): never {
  answerWithStatus(status);
  goTo(locationOf(to, requestedPath() ?? "", matched));
}

export async function followRedirect(): Promise<void> {
  const moved = await activeRedirect((await currentVisit()).site, requestedPath() ?? "");
  if (moved) redirectWithQuery(moved.to, moved.status, moved.fromParams);
}

/** Redirects an imported product's old address to its address in this shop. */
export async function followOldProductPath(): Promise<void> {
  const url = await productAtOldPath((await currentVisit()).site, requestedPath() ?? "");
  if (!url) return;
  // Drop the query: it holds the old shop's variant ids.
  answerWithStatus(301);
  goTo(url);
}

/**
 * For a path with no live page: follows its redirect, if any, or else renders a 404 with its text in the HTML. Next's
 * own `notFound()` leaves the page blank until a script has run.
 */
export async function MissingPage(): Promise<ReactNode> {
  const [t, { site }] = await Promise.all([getTranslations("problems"), currentVisit()]);
  await followRedirect();
  await followOldProductPath();
  await recordMiss(site, requestedPath() ?? "");
  answerWithStatus(404);
  return (
    <EmptyState icon={Compass} title={t("notFoundTitle")} text={t("notFoundText")} isPageTitle>
      <ButtonLink href="/shop">{t("toShop")}</ButtonLink>
    </EmptyState>
  );
}
