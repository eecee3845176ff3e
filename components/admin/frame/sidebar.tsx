"use client";

import { ChevronDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { usePathname } from "next/navigation";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import type { Permission } from "@/platform/access/access";
import { type AddonPlace, isAt, type Place, sectionsFor } from "../navigation";
import { usePulse } from "./pulse";

export const SIDEBAR_ENTRY =
  "flex min-h-11 w-full items-center gap-2.5 rounded-control px-2.5 text-sm font-medium lg:min-h-9";

function WaitingCount({ count }: { count: number }): ReactNode {
  const t = useTranslations("admin.inbox");
  return (
    count > 0 && (
      <span
        title={t("waiting", { count })}
        className="ms-auto rounded-full bg-brand px-1.5 text-xs leading-5 text-on-brand tabular-nums"
      >
        {count > 999 ? "999+" : count}
      </span>
    )
  );
}

export function Sidebar({
  permissions,
  addonPlaces,
}: {
  permissions: Permission[];
  addonPlaces: AddonPlace[];
}): ReactNode {
  const t = useTranslations("admin");
  const path = usePathname();
  const { counts } = usePulse();
  const menu = useRef<HTMLElement>(null);
  // On a phone a link closes the menu, so a section must also open without being visited.
  const [toggled, setToggled] = useState<Record<string, boolean>>({});
  useEffect(() => {
    menu.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [path]);
  const entry = (place: Place | AddonPlace, icon?: ReactNode, folded: Place[] = []): ReactNode => (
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
      <WaitingCount count={[place, ...folded].reduce((all, { href }) => all + (counts[href] ?? 0), 0)} />
    </Link>
  );
  return (
    <nav ref={menu} aria-label={t("frame.menu")} className="space-y-0.5">
      {sectionsFor(permissions).map(({ icon: Icon, children = [], ...section }) => {
        const isOpen = toggled[section.key] ?? [section, ...children].some((place) => isAt(path, place));
        return (
          <div key={section.key} className="space-y-0.5">
            {section.key === "media" && addonPlaces.map((place) => entry(place, place.icon))}
            <div className="flex">
              {entry(section, <Icon aria-hidden className="size-4" />, isOpen ? [] : children)}
              {children.length > 0 && (
                <button
                  aria-label={t("frame.pagesOf", { name: t(`places.${section.key}`) })}
                  aria-expanded={isOpen}
                  onClick={() => setToggled({ ...toggled, [section.key]: !isOpen })}
                  className="grid size-11 shrink-0 place-items-center rounded-control text-muted lg:hidden"
                >
                  <ChevronDown aria-hidden className={classes("size-4", isOpen && "rotate-180")} />
                </button>
              )}
            </div>
            {isOpen && children.map((child) => entry(child))}
          </div>
        );
      })}
    </nav>
  );
}
