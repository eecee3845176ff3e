"use client";

import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { CategoryLink } from "@/modules/storefront/browsing/navigation";

export function Breadcrumb({ trail }: { trail: CategoryLink[] }): ReactNode {
  const t = useTranslations("frame");
  return (
    <nav aria-label={t("breadcrumb")}>
      <ol className="flex flex-wrap items-center gap-x-2 text-sm text-muted">
        {[{ name: t("allProducts"), url: "/shop" }, ...trail].map(({ name, url }, index) => (
          <li key={url} className="flex items-center gap-2">
            {index > 0 && <ChevronRight aria-hidden className="size-3.5 rtl:rotate-180" />}
            <Link href={url} className="flex min-h-11 items-center hover:text-ink hover:underline">
              {name}
            </Link>
          </li>
        ))}
      </ol>
    </nav>
  );
}
