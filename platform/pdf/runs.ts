import bidiFactory from "bidi-js";
import { fontFor, type PdfFont } from "./fonts";

/** Text that one font draws in one direction. */
export interface Run {
  text: string;
  font: PdfFont;
  level: number;
}

const bidi = bidiFactory();
const graphemes = new Intl.Segmenter(undefined, { granularity: "grapheme" });

/** fontkit turns these scripts around by itself, whatever their place in the line. */
const TURNED = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

/** Unicode's rule L2: from the highest level down, each stretch at that level or above is reversed. */
function inVisualOrder(runs: Run[]): Run[] {
  const ordered = [...runs];
  for (let level = Math.max(0, ...runs.map((run) => run.level)); level > 0; level--) {
    for (let start = 0; start < ordered.length; start++) {
      let end = start;
      while ((ordered[end]?.level ?? 0) >= level) end++;
      ordered.splice(start, end - start, ...ordered.slice(start, end).reverse());
      start = end;
    }
  }
  return ordered;
}

/** One line as the pieces to draw from left to right. pdfkit has neither font fallback nor mixed directions. */
export function runsOf(line: string, isBold: boolean, language: string): Run[] {
  const { levels } = bidi.getEmbeddingLevels(line);
  const runs: Run[] = [];
  for (const { segment, index } of graphemes.segment(line)) {
    const level = levels[index] ?? 0;
    const shown = ((level % 2 === 1 && bidi.getMirroredCharacter(segment)) || segment).replace(
      /\p{Bidi_Control}/gu,
      "",
    );
    if (!shown) continue;
    const font = fontFor(shown, isBold, language);
    const last = runs.at(-1);
    if (last?.font === font && last.level === level) last.text += shown;
    else runs.push({ text: shown, font, level });
  }
  const turned = runs.map((run) =>
    (run.level % 2 === 1) === TURNED.test(run.text)
      ? run
      : { ...run, text: [...run.text].reverse().join("") },
  );
  return inVisualOrder(turned);
}
