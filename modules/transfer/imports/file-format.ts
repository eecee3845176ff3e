import type { Table } from "@/platform/tables/csv";
import type { Term } from "@/platform/tables/vocabulary";
import type { RowReader } from "./row-reader";
import type { Contents } from "./types";

/** What the user has said of a file of price rules that leaves it out. */
export interface RuleAnswers {
  /** The name of their pricelist. */
  pricelist?: string;
  /** A file with no column for goods holds rules for all products. */
  allProducts?: boolean;
}

/** How to recognise one kind of file by its headings, and how to read its rows. */
export interface FileFormat<Field extends string = string> {
  name: string;
  kind: Contents["kind"];
  /** The program that writes it. Such a format wins over a plain table whenever it fits. */
  source?: string;
  /** Ordinary tables have its headings too, so it wins only by knowing more of a file's columns. */
  sharesHeadings?: boolean;
  fieldOf(heading: string): Field | undefined;
  /** The field that each term of the shared vocabulary is read as, where `fieldOf` does not know a heading. */
  terms?: Partial<Record<Term, Field>>;
  /** Corrects guessed columns whose meaning depends on the others. It may ask. */
  settleColumns?(located: Map<Field, number>, table: Table): void;
  /** Whether a file with these fields, and at least two in all, is of this format. */
  recognises(has: (field: Field) => boolean): boolean;
  /** A heading that, spelt exactly so, makes this format win when two formats fit equally well. */
  hallmark?: string;
  /** The columns that settle the file's decimal mark. */
  numbers: Field[];
  /** The columns that settle the order of day and month. */
  dates?: Field[];
  /** The headings that it leaves out on purpose, so that they need no warning. */
  ignores?: RegExp;
  /** Where two columns stand for one field, the first counts, rather than the file being refused. */
  allowsRepeats?: boolean;
  read(rows: RowReader<Field>[], answers: RuleAnswers): Contents;
}
