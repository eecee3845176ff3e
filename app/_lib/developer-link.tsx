import { Bug } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { isForDeveloper } from "@/platform/developer";

/** A plain link, so that no code comes with it. */
export async function DeveloperLink(): Promise<ReactNode> {
  if (!isForDeveloper()) return null;
  return (
    <a
      href="/admin/system/requests"
      target="caselot-requests"
      className="fixed end-0 top-1/2 z-30 flex items-center gap-2 rounded-s-control bg-ink px-1.5 py-3 text-xs font-medium text-surface [writing-mode:vertical-rl]"
    >
      <Bug aria-hidden className="size-4" />
      {(await getTranslations("admin.system"))("requests")}
    </a>
  );
}
