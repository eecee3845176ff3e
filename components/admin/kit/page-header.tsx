"use client";

import { ArrowLeft } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { useIsInBrowser } from "@/components/ui/when";
import { lastViewOf } from "../list/remembered-view";

export interface PageHeaderProps {
  title: string;
  text?: string;
  /** The list that this record belongs to. The link returns to it as it was left. */
  back?: string;
  badges?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ title, text, back, badges, actions }: PageHeaderProps): ReactNode {
  const t = useTranslations("admin.kit");
  const isInBrowser = useIsInBrowser();
  return (
    <div className="mb-5">
      <title>{`${title} · Caselot`}</title>
      <div className="flex min-h-control flex-wrap items-center gap-x-3 gap-y-2">
        <div className="flex min-w-0 items-center gap-1">
          {back && (
            <Link
              href={isInBrowser ? lastViewOf(back) : back}
              aria-label={t("back")}
              className="-ms-2 grid size-control shrink-0 place-items-center rounded-control text-muted hover:bg-sunken"
            >
              <ArrowLeft aria-hidden className="size-4 rtl:rotate-180" />
            </Link>
          )}
          <h1 className="min-w-0 text-xl font-semibold tracking-tight">{title}</h1>
        </div>
        {badges}
        <div className="ms-auto flex flex-wrap gap-2">{actions}</div>
      </div>
      {text && <p className="mt-1 max-w-3xl text-sm text-muted">{text}</p>}
    </div>
  );
}
