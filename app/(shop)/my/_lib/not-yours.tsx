import { SearchX } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { answerWithStatus } from "@/platform/http/request-context";

/** Someone else's record gets the same "not found" as a record that does not exist. */
export async function NotYours(): Promise<ReactNode> {
  answerWithStatus(404);
  return <EmptyState icon={SearchX} title={(await getTranslations("problems"))("notFoundTitle")} />;
}
