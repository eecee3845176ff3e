import type { Problem, RefusalCode } from "@/platform/errors/refusal";
import { describeProblem } from "@/platform/language/i18n";
import type { ReadOptions } from "./read-options";

export interface Settler {
  /** The field of the API's preview call. */
  option: keyof ReadOptions;
  flag: string;
}

const BY_MAPPING: Settler = { option: "mapping", flag: '--map "Heading=field"' };

/** The refusals that ask something of whoever imports a file, and what answers each. */
const QUESTIONS: Partial<Record<RefusalCode, Settler>> = {
  AMBIGUOUS_ENCODING: { option: "encoding", flag: "--encoding NAME" },
  AMBIGUOUS_NUMBER: { option: "decimalMark", flag: "--decimal point or --decimal comma" },
  AMBIGUOUS_DATE: { option: "dateOrder", flag: "--dates dmy, --dates mdy or --dates ymd" },
  AMBIGUOUS_SHEET: { option: "sheets", flag: "--sheet NAME" },
  AMBIGUOUS_SHEET_PRICES: { option: "sheets", flag: "--sheet NAME" },
  NO_SUCH_SHEET: { option: "sheets", flag: "--sheet NAME" },
  AMBIGUOUS_KIND: { option: "kind", flag: "--kind KIND" },
  AMBIGUOUS_PRICELIST: { option: "pricelist", flag: "--pricelist NAME" },
  AMBIGUOUS_GOODS: { option: "allProducts", flag: "--all-products" },
  AMBIGUOUS_COLUMN: BY_MAPPING,
  AMBIGUOUS_PRICE_UNIT: BY_MAPPING,
  AMBIGUOUS_COLUMNS: BY_MAPPING,
  COLUMNS_NOT_RECOGNISED: BY_MAPPING,
  DUPLICATE_COLUMN: BY_MAPPING,
  EXPORT_OF_LISTINGS: BY_MAPPING,
  EXPORT_OF_STOCK: BY_MAPPING,
};

export function settlerOf({ code }: Problem): Settler | undefined {
  return QUESTIONS[code];
}

/** The refusal in words, for a caller who has no screen to answer on. */
export function describeQuestion(problem: Problem): string {
  const settler = settlerOf(problem);
  if (!settler) return describeProblem(problem);
  const kinds = problem.code === "AMBIGUOUS_KIND" ? problem.params?.choices : undefined;
  const flag = Array.isArray(kinds) ? kinds.map((kind) => `--kind ${kind}`).join(" or ") : settler.flag;
  return `${describeProblem(problem)} Answer with ${flag}, or with "${settler.option}" in the API.`;
}
