"use client";

import { useTranslations } from "next-intl";
import { usePathname } from "next/navigation";
import { type ReactNode, useEffect, useRef } from "react";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import type { Permission } from "@/platform/access";
import { type AddonPlace, isAt, type Place, sectionsFor } from "../navigation";
import { usePulse } from "./pulse";

export const SIDEBAR_ENTRY =
  "flex min-h-11 w-full items-center gap-2.5 rounded-control px-2.5 text-sm font-medium lg:min-h-9";

/** On a wide screen a closed section also counts what waits in its pages. A phone's menu lists them all. */
function WaitingCount({ count, folded }: { count: number; folded: number }): ReactNode {
  const t = useTranslations("admin.inbox");
  const pill = (value: number, shown: string): ReactNode =>
    value > 0 && (
      <span
        title={t("waiting", { count: value })}
        className={`ms-auto rounded-full bg-brand px-1.5 text-xs leading-5 text-on-brand tabular-nums ${shown}`}
      >
        {value > 999 ? "999+" : value}
      </span>
    );
  return (
    <>
      {pill(count + folded, "max-lg:hidden")}
      {pill(count, "lg:hidden")}
    </>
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
      <WaitingCount
        count={counts[place.href] ?? 0}
        folded={folded.reduce((all, { href }) => all + (counts[href] ?? 0), 0)}
      />
    </Link>
  );
  return (
    <nav ref={menu} aria-label={t("frame.menu")} className="space-y-0.5">
      {sectionsFor(permissions).map(({ icon: Icon, children = [], ...section }) => (
        <div key={section.key} className="space-y-0.5">
          {section.key === "media" && addonPlaces.map((place) => entry(place, place.icon))}
          {entry(
            section,
            <Icon aria-hidden className="size-4" />,
            [section, ...children].some((place) => isAt(path, place)) ? [] : children,
          )}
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
