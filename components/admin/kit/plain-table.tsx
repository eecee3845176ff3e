import type { ReactNode } from "react";

export interface PlainTableProps {
  label: string;
  /** The first `texts` columns are words, and the rest figures. */
  headings: string[];
  texts?: number;
  rows: ReactNode[][];
}

/** For a few rows that need no search, sorting or paging. */
export function PlainTable({ label, headings, texts = 1, rows }: PlainTableProps): ReactNode {
  const look = (column: number): string | undefined =>
    column < texts ? undefined : "text-end whitespace-nowrap tabular-nums";
  return (
    <div role="group" aria-label={label} tabIndex={0} className="-mx-3 overflow-x-auto">
      <table className="data-table">
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={heading} className={look(column)}>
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
