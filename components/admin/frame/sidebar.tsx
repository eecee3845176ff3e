"use client";

import { Puzzle } from "lucide-react";
import { useTranslations } from "next-intl";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import type { Permission } from "@/platform/access";
import { type AddonPlace, isAt, type Place, sectionsFor } from "../navigation";

export const SIDEBAR_ENTRY =
  "flex min-h-11 w-full items-center gap-2.5 rounded-control px-2.5 text-sm font-medium lg:min-h-9";

export function Sidebar({
  permissions,
  addonPlaces,
}: {
  permissions: Permission[];
  addonPlaces: AddonPlace[];
}): ReactNode {
  const t = useTranslations("admin");
  const path = usePathname();
  const entry = (place: Place | AddonPlace, icon?: ReactNode): ReactNode => (
    <Link
      key={place.href}
      href={place.href}
      aria-current={isAt(path, place) ? "page" : undefined}
      className={classes(
        SIDEBAR_ENTRY,
        isAt(path, place) ? "bg-surface text-ink shadow-xs" : "text-muted hover:bg-surface/60 hover:text-ink",
        !icon && "ps-9",
      )}
    >
      {icon}
      {"label" in place ? place.label : t(`places.${place.key}`)}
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
      {addonPlaces.map((place) => entry(place, <Puzzle aria-hidden className="size-4" />))}
    </nav>
  );
}
