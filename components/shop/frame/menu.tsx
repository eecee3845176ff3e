import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { MenuEntry } from "@/modules/website/menus/menus";
import { Dropdown, DROPDOWN_LINK } from "./dropdown";

const ENTRY =
  "flex min-h-11 shrink-0 items-center gap-1 font-medium text-muted -outline-offset-2 hover:text-ink";

export function Menu({ entries }: { entries: MenuEntry[] }): ReactNode {
  return entries.map(({ label, url, children }, index) =>
    children.length === 0 ? (
      <Link key={index} href={url} className={ENTRY}>
        {label}
      </Link>
    ) : (
      <Dropdown
        key={index}
        id={`menu-${index}`}
        className={ENTRY}
        label={
          <>
            {label} <ChevronDown aria-hidden className="size-4" />
          </>
        }
      >
        {[...(url ? [{ label, url }] : []), ...children].map((child, place) => (
          <a key={place} href={child.url} className={DROPDOWN_LINK}>
            {child.label}
          </a>
        ))}
      </Dropdown>
    ),
  );
}
