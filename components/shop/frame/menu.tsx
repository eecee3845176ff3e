import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { MenuEntry } from "@/modules/content/menus";

const ENTRY =
  "flex min-h-11 shrink-0 items-center gap-1 font-medium text-muted -outline-offset-2 hover:text-ink";

/** A group opens as a popover, which needs no script and is not clipped by the strip that the menu scrolls in. */
export function Menu({ entries }: { entries: MenuEntry[] }): ReactNode {
  return entries.map(({ label, url, children }, index) =>
    children.length === 0 ? (
      <Link key={index} href={url} className={ENTRY}>
        {label}
      </Link>
    ) : (
      <div key={index} className="shrink-0">
        <button popoverTarget={`menu-${index}`} className={ENTRY}>
          {label} <ChevronDown aria-hidden className="size-4" />
        </button>
        <div
          id={`menu-${index}`}
          popover="auto"
          className="m-auto min-w-48 rounded-control border border-line bg-surface p-1.5 text-ink shadow-lg [position-area:block-end_span-inline-end] [position-try-fallbacks:flip-inline] supports-[position-area:block-end]:m-0"
        >
          {/* Plain links, because only loading a page closes a popover without a script. */}
          {[...(url ? [{ label, url }] : []), ...children].map((child, place) => (
            <a
              key={place}
              href={child.url}
              className="flex min-h-11 items-center rounded-control px-3 hover:bg-sunken"
            >
              {child.label}
            </a>
          ))}
        </div>
      </div>
    ),
  );
}
