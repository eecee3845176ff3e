import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { classes } from "./classes";

export interface DisclosureProps {
  label: string;
  open?: boolean;
  /** Open, with no way to close it. For fields that fold only at times, and must keep what was typed. */
  isFixed?: boolean;
  className?: string;
  children: ReactNode;
}

/** React does not know when a person has closed it, and so would not open it again. */
function reopen(details: HTMLDetailsElement | null): void {
  details?.setAttribute("open", "");
}

/** Folds away what few people need. It opens without scripts. */
export function Disclosure({ label, open, isFixed, className, children }: DisclosureProps): ReactNode {
  return (
    <details ref={isFixed ? reopen : undefined} open={open || isFixed || undefined} className={className}>
      <summary
        hidden={isFixed}
        className="flex min-h-11 list-none items-center gap-2 text-sm font-medium text-brand"
      >
        <Plus aria-hidden className="size-4 shrink-0 transition-transform [[open]>summary>&]:rotate-45" />
        {label}
      </summary>
      <div className={classes(!isFixed && "pt-1")}>{children}</div>
    </details>
  );
}
