import { sanitizeHtml } from "@/platform/text/html";
import { text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { placeholderProblem } from "./placeholders";

export const KINDS = [
  "page",
  "product",
  "category",
  "site",
  "media",
  "delivery",
  "promotion",
  "tax",
  "taxRegion",
  "interface",
] as const;

export type Kind = (typeof KINDS)[number];

export type Format = "line" | "text" | "rich" | "path" | "message";

/** One thing to translate, and how it stands in one language. */
export interface Text {
  key: string;
  /** The field's name, and the block's if it is in one. */
  label: string[];
  format: Format;
  source: string;
  translation: string;
  /** Its source has changed since it was translated. */
  isOutdated: boolean;
}

/** A record, or a part of the interface, with its texts. */
export interface Sheet {
  id: number;
  name: string;
  texts: Text[];
}

export function isMissing({ translation, format }: Text): boolean {
  return translation === "" && format !== "path";
}

const LENGTHS: Record<Format, number> = { line: 500, path: 2000, text: 5000, message: 5000, rich: 200_000 };

/** A translation made safe to store, or a refusal under `field`. Blank removes it. */
export function checkedTranslation({ format, source }: Text, given: unknown, field: string): string {
  const typed = parseInput(text(LENGTHS[format]), given, field);
  const translation = format === "rich" ? sanitizeHtml(typed) : typed;
  const problem = translation && placeholderProblem(source, translation, format === "message");
  return problem ? refuse(problem.code, field, problem.params) : translation;
}
