import type { StoredProps } from "./document";

export type FormField = StoredProps<"form">["fields"][number];

/** People leave this field empty, because they never see it. */
export const HONEYPOT = "website";

export function fieldName(index: number): string {
  return `field${index}`;
}

/** A question without its words, or a choice without options, is unfinished and left off the form. */
export function isAsked(field: FormField): boolean {
  return field.label.trim() !== "" && (field.input !== "choice" || optionsOf(field).length > 0);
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
