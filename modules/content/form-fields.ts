import type { StoredProps } from "./document";

export type FormField = StoredProps<"form">["fields"][number];

/** People leave this field empty, because they never see it. */
export const HONEYPOT = "website";

export function fieldName(index: number): string {
  return `field${index}`;
}

export function optionsOf({ options }: FormField): string[] {
  return [
    ...new Set(
      options
        .split("\n")
        .map((option) => option.trim())
        .filter(Boolean),
    ),
  ];
}

/** Changes when the questions do, so that answers to an older form are never filed under the wrong labels. */
export function formShape(fields: FormField[]): string {
  return fields
    .map(({ input, label }) => `${input} ${label.trim()}`)
    .join("|")
    .replace(/\s+/g, " ");
}
