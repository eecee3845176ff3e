import type { ReactNode } from "react";
import { classes } from "./classes";

/** Black on white whatever the theme, or a camera may not read it. */
export function QrCode({
  cells,
  label,
  className,
}: {
  cells: boolean[][];
  label: string;
  className?: string;
}): ReactNode {
  const shape = cells
    .flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")))
    .join("");
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${cells.length} ${cells.length}`}
      shapeRendering="crispEdges"
      className={classes("bg-white", className)}
    >
      <path d={shape} fill="#000" />
    </svg>
  );
}
