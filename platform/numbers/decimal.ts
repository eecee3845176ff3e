import DecimalJs from "decimal.js";

/** Sixty digits keep every product of two stored numbers exact. */
export const Decimal = DecimalJs.clone({ precision: 60, toExpNeg: -60, toExpPos: 60 });
export type Decimal = DecimalJs;

/** A number as text, or one of the database client's own decimals. */
export type DecimalSource = string | number | { toFixed(): string };

export const ZERO: Decimal = new Decimal(0);

export function decimal(value: DecimalSource): Decimal {
  return new Decimal(typeof value === "object" ? value.toFixed() : value);
}

export function decimalOrNull(value: DecimalSource | null | undefined): Decimal | null {
  return value == null ? null : decimal(value);
}

/** The shortest exact text, so that equal numbers are equal strings. */
export function decimalText(value: DecimalSource): string;
export function decimalText(value: DecimalSource | null): string | null;
export function decimalText(value: DecimalSource | null): string | null {
  return value === null ? null : decimal(value).toFixed();
}

export function sum(values: readonly Decimal[]): Decimal {
  return values.reduce((total, value) => total.plus(value), ZERO);
}

/** Reads a plain decimal number. Hexadecimal, infinities and endless digits give null. */
export function parseDecimal(input: unknown): Decimal | null {
  if (typeof input !== "string" && typeof input !== "number") return null;
  const text = String(input).trim();
  const isPlain = text.length <= 64 && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i.test(text);
  if (!isPlain) return null;
  const value = new Decimal(text);
  return value.isZero() ? ZERO : value;
}
