import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";

export interface PlainTableProps {
  label: string;
  /** The first `texts` columns are words, and the rest figures. */
  headings: string[];
  texts?: number;
  /** Columns that a phone leaves out, so that the figure that matters stays in view. */
  hiddenOnPhones?: number[];
  rows: ReactNode[][];
}

/** For a few rows that need no search, sorting or paging. */
export function PlainTable({
  label,
  headings,
  texts = 1,
  hiddenOnPhones = [],
  rows,
}: PlainTableProps): ReactNode {
  const look = (column: number): string =>
    classes(
      column >= texts && "text-end whitespace-nowrap tabular-nums",
      hiddenOnPhones.includes(column) && "max-sm:hidden",
    );
  return (
    <div role="group" aria-label={label} tabIndex={0} className="-mx-3 overflow-x-auto">
      <table className="data-table">
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column} className={look(column)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} className={look(column)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
