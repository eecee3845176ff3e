import { type Decimal, decimal } from "@/platform/numbers/decimal";

/** What prices are compared by. */
export type BaseUnit = "kilogram" | "litre" | "metre" | "squareMetre";

interface ContentUnit {
  symbol: string;
  base: BaseUnit;
  /** Its size in the base unit. */
  size: string;
  /** Other ways to write it, in small letters. */
  names: string[];
}

const CONTENT_UNITS: ContentUnit[] = [
  { symbol: "mg", base: "kilogram", size: "0.000001", names: [] },
  { symbol: "g", base: "kilogram", size: "0.001", names: ["gr", "gram", "grams", "gramm"] },
  { symbol: "kg", base: "kilogram", size: "1", names: ["kilo", "kilogram", "kilograms"] },
  { symbol: "ml", base: "litre", size: "0.001", names: [] },
  { symbol: "cl", base: "litre", size: "0.01", names: [] },
  { symbol: "dl", base: "litre", size: "0.1", names: [] },
  { symbol: "l", base: "litre", size: "1", names: ["ltr", "litre", "litres", "liter", "liters"] },
  { symbol: "mm", base: "metre", size: "0.001", names: [] },
  { symbol: "cm", base: "metre", size: "0.01", names: [] },
  { symbol: "m", base: "metre", size: "1", names: ["metre", "metres", "meter", "meters"] },
  { symbol: "m²", base: "squareMetre", size: "1", names: ["m2", "qm", "sqm"] },
];

export const MAX_CONTENT_LENGTH = 40;

/** What one unit of a product holds. */
export interface Content {
  /** As it is stored and shown: "250 g", "6 × 0.33 l". */
  text: string;
  base: BaseUnit;
  /** All of it, in the base unit. */
  quantity: Decimal;
}

const SHAPE = /^(?:(\d{1,4})\s*[x×*]\s*)?(\d{1,7}(?:[.,]\d{1,3})?|[.,]\d{1,3})\s*([a-z]+[2²]?)\.?$/;

/** "1.000 g" is a kilogram in Germany and a gram in Britain. */
const MAY_BE_THOUSANDS = /^(?!0+[.,])\d{1,3}[.,]\d{3}$/;

/** Reads "250g", "0,75 L" or "6 x 330 ml". Null if it is not a content. */
export function readContent(typed: string): Content | "ambiguous" | null {
  if (typed.length > MAX_CONTENT_LENGTH) return null;
  const [, packs = "1", digits, name = ""] = SHAPE.exec(typed.trim().toLowerCase()) ?? [];
  const unit = CONTENT_UNITS.find(({ symbol, names }) => symbol === name || names.includes(name));
  if (!digits || !unit) return null;
  const amount = decimal(digits.replace(",", "."));
  if (MAY_BE_THOUSANDS.test(digits) || MAY_BE_THOUSANDS.test(amount.toFixed())) return "ambiguous";
  const count = Number(packs);
  if (amount.isZero() || count === 0) return null;
  return {
    text: `${count > 1 ? `${count} × ` : ""}${amount.toFixed()} ${unit.symbol}`,
    base: unit.base,
    quantity: amount.times(count).times(unit.size),
  };
}
