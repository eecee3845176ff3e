import type { RowReader } from "./row-reader";
import type { Contents } from "./types";

/** How to recognise one kind of file by its headings, and how to read its rows. */
export interface FileFormat<Field extends string = string> {
  name: string;

  fieldOf(heading: string): Field | undefined;
  /** Whether a file with these fields, and at least two in all, is of this format. */
  recognises(has: (field: Field) => boolean): boolean;
  /** A heading that, spelt exactly so, makes this format win when two formats fit equally well. */
  hallmark?: string;
  /** The columns that settle the file's decimal mark. */
  numbers: Field[];
  /** The columns that settle the order of day and month. */
  dates?: Field[];
  /** Where two columns stand for one field, the first counts, rather than the file being refused. */
  allowsRepeats?: boolean;
  read(rows: RowReader<Field>[]): Contents;
}
