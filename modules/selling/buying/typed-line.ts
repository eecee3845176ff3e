import { parse } from "csv-parse/sync";
import { termOf } from "@/platform/tables/vocabulary";

const MAX_LINE_LENGTH = 2000;

export interface TypedLine {
  cells: string[];
  /** With nothing but spaces between its parts, the whole line may be one code. */
  whole?: string;
}

function splitAt(line: string, delimiter: string): string[] {
  try {
    return parse(line, { delimiter, relax_quotes: true, ltrim: delimiter !== "\t" })[0] ?? [];
  } catch {
    return line.split(delimiter);
  }
}

function split(line: string): TypedLine {
  const [, count, after] = /^\s*([\d.,]+) ?[x×] (\S[^\t;|]*)$/i.exec(line.trimEnd()) ?? [];
  if (count && after) return { cells: [after, count] };
  const [, before, amount] = /^([^\t;,|]*[^\s,;|]) +(?:[x×] ?)?([+-]?\.?\d[\d.,]*) *$/i.exec(line) ?? [];
  if (before && amount) return { cells: [before.replace(/ [x×]$/i, ""), amount], whole: line.trim() };
  // The second comma of "CODE, 1,000" may well be part of the number.
  const [, code, grouped] = /^([^\t;,|"]+), *(\d{1,3},\d{3}) *$/.exec(line) ?? [];
  if (code && grouped) return { cells: [code, grouped] };
  const delimiter = ["\t", ";", "|", ","].find((one) => line.replace(/"[^"]*"/g, "").includes(one));
  if (delimiter) return { cells: splitAt(line, delimiter) };
  const words = line.trim().split(/ +/);
  const isHeadings = words.length === 2 && words.every(termOf) && !termOf(line);
  return { cells: isHeadings ? words : splitAt(line, ",") };
}

/** A code and a quantity, between them a tab, a semicolon, a comma or spaces; or "12 x CODE". */
export function splitTypedLine(line: string): TypedLine {
  const { cells, whole } = split(line.slice(0, MAX_LINE_LENGTH));
  return { cells: cells.map((cell) => cell.trim()), whole };
}
