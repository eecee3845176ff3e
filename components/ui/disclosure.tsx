import { Plus } from "lucide-react";
import type { ReactNode } from "react";

export interface DisclosureProps {
  label: string;
  open?: boolean;
  className?: string;
  children: ReactNode;
}

/** Folds away what few people need. It opens without scripts. */
export function Disclosure({ label, open, className, children }: DisclosureProps): ReactNode {
  return (
    <details open={open || undefined} className={className}>
      <summary className="flex min-h-11 list-none items-center gap-2 text-sm font-medium text-brand">
        <Plus aria-hidden className="size-4 shrink-0 transition-transform in-open:rotate-45" />
        {label}
      </summary>
      <div className="pt-1">{children}</div>
    </details>
  );
}
