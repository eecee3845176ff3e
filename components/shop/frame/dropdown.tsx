import type { ReactNode } from "react";

export const DROPDOWN_LINK = "flex min-h-11 items-center rounded-control px-3 hover:bg-sunken";

export interface DropdownProps {
  id: string;
  label: ReactNode;
  className: string;
  /** Plain links, because only loading a page closes a popover without a script. */
  children: ReactNode;
}

/** A popover needs no script, and is not clipped by the strip that the menu scrolls in. */
export function Dropdown({ id, label, className, children }: DropdownProps): ReactNode {
  return (
    <div className="shrink-0">
      <button popoverTarget={id} className={className}>
        {label}
      </button>
      <div
        id={id}
        popover="auto"
        className="m-auto min-w-48 rounded-control border border-line bg-surface p-1.5 text-sm text-ink shadow-lg [position-area:block-end_span-inline-end] [position-try-fallbacks:flip-inline] supports-[position-area:block-end]:m-0"
      >
        {children}
      </div>
    </div>
  );
}
