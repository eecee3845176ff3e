import type { CellObject } from "@e965/xlsx";
import { Decimal, decimal } from "../numbers/decimal";
import type { CellDetail } from "./csv";
import { currencySigns } from "./currency-signs";

export interface SheetCell {
  text: string;
  /** Its text has a decimal point and no separators, whatever language the file is in. */
  isNumber: boolean;
  detail?: CellDetail;
}

export const BLANK_CELL: SheetCell = { text: "", isNumber: false };

/** A spreadsheet keeps fifteen digits. The rest is the noise of binary fractions. */
const SHEET_DIGITS = 15;

/** People type prices and weights with this many decimals at most. */
const TYPED_DECIMALS = 4;
const STORABLE_DECIMALS = 6;

interface NumberFormat {
  /** What the number is multiplied by to be shown. */
  scale: 1 | 100;
  isPercent: boolean;
  /** How many it shows. Undefined where it shows what fits, or shows a fraction or thousands. */
  decimals?: number;
  /** Whether it could be spelling a code, as "000-000" does, and "#,##0.00" does not. */
  spellsCode: boolean;
  currency?: string;
}

function parseFormat(format: string): NumberFormat {
  const plain = format.replace(/[_*]./g, "").replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]/g, " $1 ");
  const [pattern = ""] = plain.replace(/"[^"]*"|\\./g, "").split(";");
  const [currency] = currencySigns(plain.replace(/["\\]/g, ""));
  const hasPlaces = /[0#]/.test(pattern) && !/E[+-]|\?\/|[0#],+(?![,0#])/i.test(pattern);
  return {
    scale: pattern.includes("%") ? 100 : 1,
    isPercent: plain.includes("%"),
    decimals: hasPlaces ? (/\.([0#?]*)/.exec(pattern)?.[1]?.length ?? 0) : undefined,
    spellsCode: hasPlaces && !/\p{Currency_Symbol}/u.test(format) && !pattern.includes(","),
    currency,
  };
}

/**
 * A typed number is what its author meant, however few decimals are on show. A calculated one is meant as it is
 * shown, unless that would make it zero, or hide cents that can be stored.
 */
function meantValue(stored: Decimal, shown: Decimal, format: NumberFormat, isFormula: boolean): Decimal {
  const storable = stored.toDecimalPlaces(STORABLE_DECIMALS, Decimal.ROUND_HALF_UP);
  if (format.decimals === undefined || shown.isZero()) return storable.isZero() ? stored : storable;
  const isCalculated = stored.decimalPlaces() > TYPED_DECIMALS || (isFormula && format.decimals >= 2);
  return isCalculated ? shown.toDecimalPlaces(STORABLE_DECIMALS, Decimal.ROUND_HALF_UP) : stored;
}

function digitCount(text: string): number {
  return text.replace(/\D/g, "").replace(/^0+/, "").length;
}

/** OpenDocument stores what each cell shows, and that is surer than the format which is worked out for it. */
function asOnShow(format: NumberFormat, stored: Decimal, cell: CellObject): NumberFormat {
  // The library shows a format's language, as in "[$-409]", as a dollar sign.
  const onShow = String(cell.z).includes("[$") ? "" : (cell.w ?? "");
  const showsMore =
    format.decimals !== undefined &&
    stored.decimalPlaces() > format.decimals &&
    digitCount(onShow) > digitCount(stored.toFixed(format.decimals));
  return {
    ...format,
    decimals: showsMore ? undefined : format.decimals,
    currency: format.currency ?? (/[^\d.,-]/.test(onShow) ? currencySigns(onShow)[0] : undefined),
  };
}

function numberCell(cell: CellObject, declared: NumberFormat): SheetCell {
  const exact = decimal(Number(cell.v));
  const stored = (Number.isSafeInteger(cell.v) ? exact : exact.toSignificantDigits(SHEET_DIGITS)).times(
    declared.scale,
  );
  const format = asOnShow(declared, stored, cell);
  const shown = stored.toDecimalPlaces(format.decimals ?? stored.decimalPlaces(), Decimal.ROUND_HALF_UP);
  const value = meantValue(stored, shown, format, Boolean(cell.f));
  const spell = (number: Decimal): string => `${number.toFixed()}${format.isPercent ? "%" : ""}`;
  const text = spell(value);
  const detail: CellDetail = {};
  if (format.currency) detail.currency = format.currency;
  if (!value.eq(stored)) detail.stored = spell(stored);
  else if (!value.eq(shown)) detail.rounded = spell(shown);
  else if (format.spellsCode && cell.w && cell.w.trim() !== text) detail.shown = cell.w.trim();
  // A number that is padded with zeros is a code to every reader.
  if (detail.shown && /^0\d+$/.test(detail.shown)) return { text: detail.shown, isNumber: false };
  return { text, isNumber: true, detail: Object.keys(detail).length > 0 ? detail : undefined };
}

/** A spreadsheet's times have no zone. A time of day, or a duration, has no date to give. */
function dateCell(cell: CellObject, date: Date): SheetCell {
  const second = new Date(Math.round(date.getTime() / 1000) * 1000);
  if (!(second.getUTCFullYear() > 1904)) return { text: cell.w ?? "", isNumber: false };
  return {
    text: second.toISOString().replace(/T00:00:00\.000Z|\.000Z/, ""),
    isNumber: false,
    detail: { isDate: true, shown: cell.w },
  };
}

/** A formula whose result was not saved. Its text is never blank, so that nobody takes it for an empty cell. */
export function uncalculatedCell(cell: CellObject): SheetCell {
  return { text: `=${(cell.f ?? "").slice(0, 80)}`, isNumber: false, detail: { fault: "uncalculated" } };
}

/** Gives a function that reads the cells of one workbook, whose formats it works out once each. */
export function cellReader(): (cell: CellObject | undefined) => SheetCell {
  const formats = new Map<string, NumberFormat>();
  const formatOf = (cell: CellObject): NumberFormat => {
    // OpenDocument can mark a percentage without giving it a format.
    const text = String(cell.z ?? (cell.w?.endsWith("%") ? "0.######%" : "General"));
    const format = formats.get(text) ?? parseFormat(text);
    formats.set(text, format);
    return format;
  };
  return (cell) => {
    if (!cell) return BLANK_CELL;
    if (cell.t === "e") return { text: cell.w ?? "#VALUE!", isNumber: false, detail: { fault: "error" } };
    if (cell.t === "z" || cell.v == null || Number.isNaN(cell.v))
      return cell.f ? uncalculatedCell(cell) : BLANK_CELL;
    if (cell.v instanceof Date) return dateCell(cell, cell.v);
    if (cell.t === "n") return numberCell(cell, formatOf(cell));
    return { text: String(cell.v).trim(), isNumber: false };
  };
}
