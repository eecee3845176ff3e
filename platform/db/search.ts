import { storableText } from "../input/fields";

export const MAX_SEARCH_LENGTH = 200;
const MAX_WORDS = 10;

export interface Contains {
  contains: string;
  mode: "insensitive";
}

/** Prisma passes `%` and `_` on as wildcards. */
function literally(text: string): string {
  return storableText(text).replace(/[\\%_]/g, "\\$&");
}

/** Matches a whole text in any letter case. */
export function exactWord(text: string): { equals: string; mode: "insensitive" } {
  return { equals: literally(text), mode: "insensitive" };
}

/** A filter for each word of a search. */
export function searchWords(search: string | undefined): Contains[] {
  const words = (search ?? "").slice(0, MAX_SEARCH_LENGTH).split(/\s+/);
  return words
    .filter(Boolean)
    .slice(0, MAX_WORDS)
    .map((word) => ({ contains: literally(word), mode: "insensitive" }));
}
