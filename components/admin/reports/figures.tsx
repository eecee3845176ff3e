import type { ReactNode } from "react";

export interface FiguresProps {
  figures: [label: string, value: string][];
  /** Shown opposite the figures. */
  children?: ReactNode;
}

export function Figures({ figures, children }: FiguresProps): ReactNode {
  return (
    <div className="flex flex-wrap items-start justify-between gap-4">
      <dl className="flex flex-wrap gap-x-10 gap-y-3">
        {figures.map(([label, value]) => (
          <div key={label}>
            <dt className="text-sm text-muted">{label}</dt>
            <dd className="text-2xl font-semibold tracking-tight tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
      {children}
    </div>
  );
}
