"use client";

import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import type { Permission } from "@/platform/access";
import { isAt, sectionsFor, type Place } from "../navigation";

export const SIDEBAR_ENTRY =
  "flex min-h-11 w-full items-center gap-2.5 rounded-control px-2.5 text-sm font-medium lg:min-h-9";

export function Sidebar({ permissions }: { permissions: Permission[] }): ReactNode {
  const t = useTranslations("admin");
  const path = usePathname();
  const entry = (place: Place, icon?: ReactNode): ReactNode => (
    <Link
      key={place.key}
      href={place.href}
      aria-current={isAt(path, place) ? "page" : undefined}
      className={classes(
        SIDEBAR_ENTRY,
        isAt(path, place) ? "bg-surface text-ink shadow-xs" : "text-muted hover:bg-surface/60 hover:text-ink",
        !icon && "ps-9",
      )}
    >
      {icon}
      {t(`places.${place.key}`)}
    </Link>
  );
  return (
    <nav aria-label={t("frame.menu")} className="space-y-0.5">
      {sectionsFor(permissions).map(({ icon: Icon, children = [], ...section }) => (
        <div key={section.key} className="space-y-0.5">
          {entry(section, <Icon aria-hidden className="size-4" />)}
          <div
            className={classes(
              "space-y-0.5",
              ![section, ...children].some((place) => isAt(path, place)) && "lg:hidden",
            )}
          >
            {children.map((child) => entry(child))}
          </div>
        </div>
      ))}
    </nav>
  );
}
