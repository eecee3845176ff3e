import { distinct } from "../values/collections";
import { db, Prisma } from "../db/client";
import { MAX_SEARCH_LENGTH } from "../db/search";
import { codeKeyOf, stemmerOf } from "./entries";
import { allowedTypos, editDistance, wordsOf } from "./words";

const MAX_WORDS = 10;
const MAX_SPELLINGS = 4;

export interface SearchScope {
  column: "productId" | "pageId";
  language: string;
  /** The language that source texts are stemmed in. */
  sourceLanguage: string;
}

export function queryWords(search: string): string[] {
  return distinct(wordsOf(search.slice(0, MAX_SEARCH_LENGTH), "query")).slice(0, MAX_WORDS);
}

/** Each word with the indexed ones that it may have been meant for. They only widen a search, and are never shown. */
export async function withSpellings(words: string[]): Promise<string[][]> {
  const groups = [];
  for (const word of words) {
    const most = allowedTypos(word);
    // Trigrams miss two swapped letters in a short word, which its first letter finds.
    const rows =
      most === 0
        ? []
        : await db().$queryRaw<{ word: string }[]>`
      (SELECT word FROM "SearchWord" WHERE word % ${word} ORDER BY similarity(word, ${word}) DESC LIMIT 100) UNION
      (SELECT word FROM "SearchWord" WHERE word COLLATE "C" BETWEEN ${[...word][0]} AND ${`${[...word][0]}\u{10ffff}`}
        AND abs(length(word) - ${word.length}) <= ${most} LIMIT 5000)`;
    const near = rows
      .map((row) => ({ ...row, distance: editDistance(word, row.word) }))
      .filter(({ distance }) => distance > 0 && distance <= most);
    groups.push([
      word,
      ...near
        .sort((a, b) => a.distance - b.distance)
        .slice(0, MAX_SPELLINGS)
        .map((row) => row.word),
    ]);
  }
  return groups;
}

/** A query for `(id, rank)`. Every group of words must match, by prefix or by stem. A whole code outranks all else. */
export function hitsQuery(
  { column, language, sourceLanguage }: SearchScope,
  search: string,
  groups: string[][],
): Prisma.Sql {
  const stemmers = distinct([language, sourceLanguage].map(stemmerOf));
  const spellings = (word: string): Prisma.Sql[] => [
    Prisma.sql`to_tsquery('simple', ${`'${word}':*`})`,
    ...stemmers.map((stemmer) => Prisma.sql`plainto_tsquery(${stemmer}::text::regconfig, ${word})`),
  ];
  const parts = groups.map((group) => Prisma.sql`(${Prisma.join(group.flatMap(spellings), " || ")})`);
  const query = parts.length > 0 ? Prisma.join(parts, " && ") : Prisma.sql`NULL::tsquery`;
  const isCode = Prisma.sql`codes @> ARRAY[${codeKeyOf(search)}]::text[]`;
  const id = Prisma.raw(`"${column}"`);
  return Prisma.sql`
    SELECT ${id} AS id, max(CASE WHEN ${isCode} THEN 100 ELSE ts_rank(words, (SELECT ${query}), 1) END) AS rank
    FROM "SearchEntry" WHERE ${id} IS NOT NULL AND language IN ('', ${language}) AND (words @@ (SELECT ${query}) OR ${isCode})
    GROUP BY 1`;
}
