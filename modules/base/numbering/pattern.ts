export const NUMBERED_KINDS = ["invoice", "creditNote", "order", "quote"] as const;

export type NumberedKind = (typeof NUMBERED_KINDS)[number];

export interface NumberFormat {
  /** Such as "RE-{year}-{number}". */
  pattern: string;
  /** The serial number is filled with zeros to this many digits. */
  padding: number;
}

export const DEFAULT_FORMATS: Record<NumberedKind, NumberFormat> = {
  invoice: { pattern: "INV/{year}/{number}", padding: 5 },
  creditNote: { pattern: "CN/{year}/{number}", padding: 5 },
  order: { pattern: "S{number}", padding: 5 },
  quote: { pattern: "Q{number}", padding: 5 },
};

export const SERIAL = "{number}";
export const TEST_PREFIX = "TEST-";
export const MAX_DIGITS = 9;

/** With its digits, a number then fits the 35 characters that banks and accounting programs allow a reference. */
export const MAX_AFFIX_LENGTH = 20;

/** Puts a day's year and month into a pattern. */
export function datedPattern(pattern: string, day: string): string {
  return pattern
    .replaceAll("{year}", day.slice(0, 4))
    .replaceAll("{yy}", day.slice(2, 4))
    .replaceAll("{month}", day.slice(5, 7));
}

/** A pattern with its one `{number}`. Text without it is a prefix. Undefined if it is neither. */
export function parsePattern(typed: string): string | undefined {
  const written = typed.trim().replace(/\{\w+\}/g, (token) => token.toLowerCase());
  const pattern = written.includes(SERIAL) ? written : written + SERIAL;
  const affixes = datedPattern(pattern, "2000-01-01").replace(SERIAL, "");
  const hasYear = /\{(year|yy)\}/.test(pattern);
  const isSound =
    /^[\w/.#-]*$/.test(affixes) &&
    affixes.length <= MAX_AFFIX_LENGTH &&
    (hasYear || !pattern.includes("{month}"));
  return isSound ? pattern : undefined;
}

export function formatNumber({ pattern, padding }: NumberFormat, serial: number, day: string): string {
  return datedPattern(pattern, day).replace(SERIAL, String(serial).padStart(padding, "0"));
}
