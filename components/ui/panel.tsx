import type { ReactNode } from "react";
import { classes } from "./classes";

export interface PanelProps {
  /** Lets a link jump to the panel. */
  id?: string;
  title?: string;
  /** Shown opposite the title. */
  aside?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Panel({ id, title, aside, className, children }: PanelProps): ReactNode {
  return (
    <section
      id={id}
      className={classes(
        "min-w-0 scroll-mt-24 rounded-card border border-line bg-surface p-5 sm:p-6",
        className,
      )}
    >
      {title && (
        <div className="mb-4 flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
          <h2 className="font-semibold">{title}</h2>
          {aside}
        </div>
      )}
      {children}
    </section>
  );
}
