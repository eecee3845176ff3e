import { distinct } from "../values/collections";
import { db } from "../db/client";
import { baseLanguage } from "../language/languages";
import { fold, wordsOf } from "./words";

export interface SearchText {
  productId?: number;
  pageId?: number;
  /** Blank for the source text, which is then stemmed as `stemAs`. */
  language: string;
  stemAs: string;
  codes: string[];
  /** From what counts most to what counts least. */
  title: string;
  traits: string;
  body: string;
}

/** The stemmers that every supported PostgreSQL has. */
const STEMMERS: Record<string, string> = Object.fromEntries(
  "ar:arabic ca:catalan da:danish de:german el:greek en:english es:spanish fi:finnish fr:french hu:hungarian id:indonesian it:italian lt:lithuanian nb:norwegian nl:dutch pt:portuguese ro:romanian ru:russian sv:swedish tr:turkish"
    .split(" ")
    .map((pair) => pair.split(":")),
);

/** A longer text is searched by its beginning. */
const MAX_TEXT_LENGTH = 20_000;

export function stemmerOf(language: string): string {
  return STEMMERS[baseLanguage(language)] ?? "simple";
}

export function codeKeyOf(code: string): string {
  return fold(code).trim();
}

/** Replaces all the entries of these records. Words are kept both as they are, for prefixes, and stemmed. */
export async function writeSearchTexts(
  column: "productId" | "pageId",
  ids: number[],
  texts: SearchText[],
): Promise<void> {
  await db().searchEntry.deleteMany({ where: { [column]: { in: ids } } });
  const vocabulary = new Set<string>();
  const spaced = (text: string): string => {
    const words = wordsOf(text.slice(0, MAX_TEXT_LENGTH), "index");
    for (const word of words) if (word.length > 2 && !/\d/.test(word)) vocabulary.add(word);
    return words.join(" ");
  };
  const rows = texts.map(({ codes, title, traits, body, stemAs, ...entry }) => ({
    ...entry,
    stemmer: stemmerOf(stemAs),
    codes: distinct(codes.map(codeKeyOf)),
    a: spaced(title),
    b: spaced(codes.flatMap((code) => [code, code.replace(/[\s._/-]/g, "")]).join(" ")),
    c: spaced(traits),
    d: spaced(body),
  }));
  await db().$executeRaw`
    INSERT INTO "SearchEntry" ("productId", "pageId", language, codes, words)
    SELECT "productId", "pageId", language, codes,
      setweight(to_tsvector('simple', a) || to_tsvector(stemmer::regconfig, a), 'A') || setweight(to_tsvector('simple', b), 'B') ||
      setweight(to_tsvector('simple', c) || to_tsvector(stemmer::regconfig, c), 'C') || to_tsvector('simple', d) || to_tsvector(stemmer::regconfig, d)
    FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)
      AS given("productId" int, "pageId" int, language text, stemmer text, codes text[], a text, b text, c text, d text)`;
  // In one order, since products and pages are indexed side by side and would otherwise deadlock on new words.
  await db()
    .$executeRaw`INSERT INTO "SearchWord" SELECT unnest(${[...vocabulary].sort()}::text[]) ON CONFLICT DO NOTHING`;
}
