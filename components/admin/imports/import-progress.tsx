"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { Panel } from "@/components/ui/panel";

const EVERY_MS = 700;

/** Refreshes the page until the import is done, after which the page no longer renders this component. */
export function ImportProgress({
  label,
  done,
  total,
}: {
  label: string;
  done: number;
  total: number;
}): ReactNode {
  const t = useTranslations("admin.imports");
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => router.refresh(), EVERY_MS);
    return () => clearInterval(timer);
  }, [router]);
  return (
    <Panel
      title={label}
      aside={total > 0 && <span className="text-sm text-muted">{t("progress", { done, total })}</span>}
    >
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={total > 0 ? Math.round((done / total) * 100) : undefined}
        className="h-2 overflow-hidden rounded-full bg-sunken"
      >
        <div
          className="h-full animate-pulse rounded-full bg-brand transition-[width]"
          style={{ width: `${Math.max(4, (done / total) * 100 || 0)}%` }}
        />
      </div>
      <p className="mt-3 text-sm text-muted">{t("mayLeave")}</p>
    </Panel>
  );
}
