import { distinct } from "@/platform/values/collections";
import { type HeadingScore, MAX_COLUMNS } from "@/platform/tables/csv";
import type { FileFormat } from "./file-format";
import { FORMATS } from "./formats/known-formats";
import { mappedFormat } from "./mapping";
import type { ReadOptions } from "./read-options";

function knownFields(format: FileFormat, headings: string[]): Set<string> {
  return new Set(distinct(headings.map(format.fieldOf)));
}

export function recognise(
  headings: string[],
  formats: FileFormat[],
): { format: FileFormat; score: number } | undefined {
  const scored = formats.map((format) => {
    const fields = knownFields(format, headings);
    const score = fields.size + (format.hallmark && headings.includes(format.hallmark) ? 0.5 : 0);
    return { format, score: fields.size > 1 && format.recognises((field) => fields.has(field)) ? score : 0 };
  });
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
}

/** In an unknown format, a heading row is recognised by its short words, above a row of the same width. */
function likeness(headings: string[], below: string[]): number {
  const labels = distinct(headings.filter((heading) => /^(?=.*\p{Letter})[^;\t|]{1,60}$/u.test(heading)));
  const count = Math.min(labels.length, below.length);
  return count > 1 ? count / (MAX_COLUMNS + 1) : 0;
}

/** One or more for the headings of a format that we know, and less than one for a row that only looks like headings. */
export function headingScore({ mapping }: ReadOptions): HeadingScore {
  const formats = mapping ? [mappedFormat(mapping), ...FORMATS] : FORMATS;
  return (headings, below) => recognise(headings, formats)?.score ?? likeness(headings, below);
}
