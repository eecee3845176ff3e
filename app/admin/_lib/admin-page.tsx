import { Lock, SearchX } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { FailureNotice } from "@/components/admin/kit/failure-notice";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { firstValue, type SearchParams, withQuery } from "@/components/ui/query";
import type { Visit } from "@/modules/storefront/visits/visit";
import { type Access, type Actor, admit, isStaff } from "@/platform/access/access";
import { addTraceFacts } from "@/platform/logging/developer";
import { describeProblem } from "@/platform/language/i18n";
import { parseId } from "@/platform/input/fields";
import { isRefusal, type Problem } from "@/platform/errors/refusal";
import { answerWithStatus, requestedPath } from "@/platform/http/request-context";
import { recordId } from "./staff";

export type AdminText = Awaited<ReturnType<typeof getTranslations<"admin">>>;

export interface Screen {
  actor: Actor;
  visit: Visit;
  t: AdminText;
  query: Record<string, string | undefined>;
  /** The record in the path; null for "new". */
  id: number | null;
}

interface PageProps {
  params: Promise<{ id?: string }>;
  searchParams: Promise<SearchParams>;
}

function Refused({
  problem,
  t,
  visit: { actor, language },
}: {
  problem: Problem;
  t: AdminText;
  visit: Visit;
}): ReactNode {
  const kind = problem.code === "FORBIDDEN" ? "forbidden" : problem.code === "NOT_FOUND" ? "missing" : null;
  if (!kind)
    return <FailureNotice failure={{ code: problem.code, message: describeProblem(problem, language) }} />;
  answerWithStatus(kind === "forbidden" ? 403 : 404);
  return (
    <EmptyState
      icon={kind === "forbidden" ? Lock : SearchX}
      title={t(`frame.${kind}Title`)}
      text={t(`frame.${kind}Text`)}
      isPageTitle
    >
      <title>{t(`frame.${kind}Title`)}</title>
      <ButtonLink href={isStaff(actor) ? "/admin" : "/"}>{t("frame.goHome")}</ButtonLink>
    </EmptyState>
  );
}

/** Builds a back-office page. Every page goes through here, so each must declare who may see it. */
export function adminPage(
  access: Access,
  render: (screen: Screen) => Promise<ReactNode>,
): (props: PageProps) => Promise<ReactNode> {
  return async function AdminPage({ params, searchParams }) {
    const [visit, t, { id = "new" }, given] = await Promise.all([
      currentVisit(),
      getTranslations("admin"),
      params,
      searchParams,
    ]);
    const { actor } = visit;
    if (actor.kind === "anonymous") redirect(withQuery("/login", { next: requestedPath() }));
    const query = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, firstValue(value)]));
    try {
      admit(actor, access);
      addTraceFacts({ record: parseId(id) ?? undefined });
      return await render({ actor, visit, t, query, id: id === "new" ? null : recordId(id) });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return <Refused problem={error.problems[0]} t={t} visit={visit} />;
    }
  };
}
