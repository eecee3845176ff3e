/** A text's words, without case, accents or punctuation. Letters and digits that touch are two words. */
export function plainWords(text: string): string[] {
  const plain = text
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase()
    .replaceAll("ß", "ss");
  return plain.match(/\p{Letter}+|\d+/gu) ?? [];
}

/** Banks break lines, drop signs and spell "ü" as "ue", so texts are compared in this form. */
export function squashed(text: string): string {
  return plainWords(text)
    .join("")
    .replace(/(?<=[aou])e/g, "");
}

export interface Span {
  start: number;
  end: number;
  words: string[];
}

/** Every run of up to `longest` neighbouring words. */
export function* spansOf(words: string[], longest: number): Generator<Span> {
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 1; end <= Math.min(words.length, start + longest); end++) {
      yield { start, end, words: words.slice(start, end) };
    }
  }
}
