import { at } from "../values/collections";
import { storableText } from "../input/fields";

const UNSPACED = String.raw`\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Thai}ー`;
const PIECES = new RegExp(
  String.raw`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\p{Letter}\p{Number}\p{Mark}])+`,
  "gu",
);
const LIGATURES: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  ς: "σ",
};
const MAX_WORD_LENGTH = 60;

/** Lower case, with no accents or vowel signs, one width of letter, and kana in one alphabet. */
export function fold(text: string): string {
  return storableText(text)
    .normalize("NFKD")
    .toLowerCase()
    .replace(
      /(?<=[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{Script=Arabic}\p{Script=Hebrew}])\p{Mark}+|['’\u0640]/gu,
      "",
    )
    .normalize("NFC")
    .replace(/[ßæœøłđıς]/g, (letter) => LIGATURES[letter] ?? letter)
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
}

/**
 * Text as the words to index or to look for. Scripts without spaces become overlapping pairs, so that any part of a
 * name can be found. The index also gets each run's last character, which starts no pair.
 */
export function wordsOf(text: string, use: "index" | "query"): string[] {
  return [...fold(text).matchAll(PIECES)].flatMap(([piece, unspaced]) => {
    const characters = [...piece];
    if (!unspaced) return [characters.slice(0, MAX_WORD_LENGTH).join("")];
    const pairs = characters.map((character, index) => character + (characters[index + 1] ?? ""));
    return use === "query" && pairs.length > 1 ? pairs.slice(0, -1) : pairs;
  });
}

/** How many letters must be added, dropped, changed or swapped with a neighbour. */
export function editDistance(a: string, b: string): number {
  let older = [] as number[];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row.push(
        Math.min(
          at(last, j) + 1,
          at(row, j - 1) + 1,
          at(last, j - 1) + Number(a[i - 1] !== b[j - 1]),
          isSwap ? at(older, j - 2) + 1 : Infinity,
        ),
      );
    }
    [older, last] = [last, row];
  }
  return at(last, -1);
}

/** Short words and numbers are left alone: one wrong character makes them something else. */
export function allowedTypos(word: string): number {
  return word.length < 4 || /\d/.test(word) ? 0 : word.length < 8 ? 1 : 2;
}
