import type { Heading } from "./types";

// A column choice lists only its differences from the default, as in "-status,due", so a column added later still
// appears.

export const USUAL_COLUMNS = "usual";

function changeOf({ key, isOptional }: Heading): string {
  return `${isOptional ? "" : "-"}${encodeURIComponent(key)}`;
}

/** The first column leads to the record, and always shows. */
export function shownColumns(headings: Heading[], choice: string): Heading[] {
  const changes = choice.split(",");
  return headings.filter(
    (heading, index) => index === 0 || changes.includes(changeOf(heading)) === Boolean(heading.isOptional),
  );
}

export function toggleColumn(headings: Heading[], choice: string, key: string): string {
  const changes = choice.split(",");
  const changed = headings.filter((heading) => changes.includes(changeOf(heading)) !== (heading.key === key));
  return changed.map(changeOf).join(",") || USUAL_COLUMNS;
}
