import { goTo } from "@/app/_lib/go-to";
import { answerWithStatus } from "@/platform/http/request-context";
import { withQuery, type SearchParams } from "@/components/ui/query";
import { followOldProductPath, followRedirect } from "./missing-page";

export interface RouteProps<Param extends string = never> {
  params: Promise<Record<Param, string>>;
  searchParams: Promise<SearchParams>;
}

/** Sends a stale name or a bare id on to the record's current address, keeping the query. */
export async function redirectIfStale(
  { params, searchParams }: RouteProps<"slug">,
  url: string,
): Promise<void> {
  const { slug } = await params;
  const current = url.slice(url.lastIndexOf("/") + 1);
  const isCurrent = [current.toLowerCase(), decodeURIComponent(current)].includes(
    slug.replace(/%../g, (code) => code.toLowerCase()),
  );
  if (isCurrent) return;
  // Odoo's addresses look like ours, but end in its own ids.
  await followRedirect();
  await followOldProductPath();
  answerWithStatus(301);
  goTo(withQuery(url, await searchParams));
}
