import { headingKey } from "@/platform/tables/csv";

type Headings<Field extends string> = Record<Field, readonly string[]>;

function byKey<Field extends string>(headings: Headings<Field>): Map<string, Field> {
  const pairs = (Object.keys(headings) as Field[]).flatMap((field) =>
    headings[field].map((heading) => [headingKey(heading), field] as const),
  );
  return new Map(pairs.reverse());
}

/**
 * Finds the field behind a heading. The first field to name a heading has it.
 * Nested headings in every language take megabytes, so they come as a function and are held only while in use.
 */
export function headingLookup<Field extends string>(
  headings: Headings<Field> | (() => Headings<Field>),
): (heading: string) => Field | undefined {
  let held: WeakRef<Map<string, Field>> | undefined;
  return (heading) => {
    let fields = held?.deref();
    if (!fields) held = new WeakRef((fields = byKey(typeof headings === "function" ? headings() : headings)));
    return fields.get(headingKey(heading));
  };
}

/** A label in English and in every language that is known for it. */
export function inEveryLanguage<Label extends string>(
  words: Record<Label, string[]>,
): (...labels: Label[]) => string[] {
  return (...labels) => labels.flatMap((label) => [label, ...words[label]]);
}

/** Odoo writes a field of a related record as Parent/Child. */
export function nested(parents: string[], children: string[]): string[] {
  return parents.flatMap((parent) => children.map((child) => `${parent}/${child}`));
}

/** Splits at a separator that no backslash stands before. */
export function splitList(text: string, separator: "," | ">"): string[] {
  return text
    .split(new RegExp(`(?<!\\\\)${separator}`))
    .map((part) => part.replaceAll(`\\${separator}`, separator).trim())
    .filter(Boolean);
}

export function paragraphs(text: string): string {
  return text
    .split(/\s*\n\s*\n\s*/)
    .flatMap((part) => (part ? [`<p>${part.replace(/\s*\n\s*/g, "<br>")}</p>`] : []))
    .join("");
}

/** A name as other shops put it into an address. */
export function oldSlug(name: string): string {
  return name
    .normalize("NFD")
    .replace(/(?<=[a-z])\p{Mark}+/giu, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{Letter}\p{Number}]+/gu, "-")
    .replace(/^-|-$/g, "");
}

/** A bare number is an id in one shop only. It gets its format as a prefix, and matching treats it as a weak id. */
export function externalIdOf(format: string, text: string | undefined): string[] {
  if (!text) return [];
  return [/^\d+$/.test(text) ? `${format}:${text}` : text];
}

export function isWeakId(externalId: string): boolean {
  return /^[a-z]+:\d+$/.test(externalId);
}

/** Groups rows into records. A row that does not start a record continues the one above. */
export function withContinuations<Row>(rows: Row[], startsRecord: (row: Row) => unknown): [Row, ...Row[]][] {
  const groups: [Row, ...Row[]][] = [];
  for (const row of rows) {
    if (startsRecord(row) || groups.length === 0) groups.push([row]);
    else groups.at(-1)?.push(row);
  }
  return groups;
}
