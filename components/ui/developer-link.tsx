import { Bug } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { isForDeveloper } from "@/platform/logging/developer";

/** A plain link, so that no code comes with it. */
export function DeveloperLink(): ReactNode {
  const label = useTranslations("admin.system")("requests");
  if (!isForDeveloper()) return null;
  return (
    <a
      href="/admin/system/requests"
      target="caselot-requests"
      aria-label={label}
      title={label}
      className="fixed end-0 top-1/2 z-30 grid h-11 w-7 place-items-center rounded-s-control bg-ink text-surface"
    >
      <Bug aria-hidden className="size-4" />
    </a>
  );
}
