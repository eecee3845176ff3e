import { z } from "zod";
import { type Day, endOfDay, startOfDay } from "../calendar/days";
import { parseTimeZone } from "../calendar/time-zones";
import { countryCodes } from "../places/countries";
import { parseDecimal } from "../numbers/decimal";
import { MAX_PRICE, MAX_PRICE_DECIMALS } from "../numbers/money";
import { reject } from "./parse";

export const MAX_ID = 2_147_483_647;

/** PostgreSQL stores neither NUL nor half a surrogate pair. The other two are the marks of cart-marks.ts. */
export function storableText(value: string): string {
  return value
    .replaceAll("\0", "")
    .replace(/[\ufdd0\ufdd1]/g, "")
    .toWellFormed();
}

export function text(max: number): z.ZodString {
  return z.string().overwrite(storableText).trim().max(max);
}

function oneLine(value: string): string {
  return storableText(value).replace(/\p{Control}+/gu, " ");
}

/** A name or a label: one line, and not blank. */
export function requiredText(max: number): z.ZodString {
  return z.string().overwrite(oneLine).trim().min(1).max(max);
}

/** As `requiredText`, for a field that another rule may or may not require. */
export function lineOrBlank(max: number): z.ZodType<string, string | undefined> {
  return z.string().overwrite(oneLine).trim().max(max).default("");
}

/** Text that may be left out or sent as null, and is then blank. */
export function textOrBlank(max: number): z.ZodType<string, string | null | undefined> {
  return text(max)
    .nullable()
    .default("")
    .transform((value) => value ?? "");
}

/** Text where blank means "none". */
export function textOrNull(max: number): z.ZodType<string | null, string | null> {
  return text(max)
    .nullable()
    .transform((value) => value || null);
}

export const id: z.ZodNumber = z.number().int().min(1).max(MAX_ID);

/** Fields that answers carry and writes ignore, so that a record can be sent back as it came. */
export function readOnly<Name extends string>(...names: Name[]): Record<Name, z.ZodOptional<z.ZodUnknown>> {
  const ignored = names.map((name) => [name, z.unknown().optional().meta({ readOnly: true })]);
  return Object.fromEntries(ignored) as Record<Name, z.ZodOptional<z.ZodUnknown>>;
}

/** An id from a URL or a form; null if no record can have it. */
export function parseId(value: unknown): number | null {
  const digits = typeof value === "number" ? String(value) : value;
  if (typeof digits !== "string" || !/^\d{1,10}$/.test(digits)) return null;
  return id.safeParse(Number(digits)).data ?? null;
}

export type DecimalField = z.ZodType<string, string | number>;

/** How the API's description shows a decimal. */
export const DECIMAL_META = { type: ["string", "number"], description: "A decimal" };

export interface DecimalLimits {
  min: string;
  max: string;
  places?: number;
  /** For a field in which "+60" means sixty more. */
  keepsPlus?: boolean;
}

/** Takes a string or a number, and gives the shortest exact text. */
export function decimalField(limits: DecimalLimits): DecimalField {
  return z
    .custom<string | number>()
    .transform((input, context) => {
      if (input === "" || input == null) return reject(context, "REQUIRED");
      const value = parseDecimal(input);
      if (!value) return reject(context, "NOT_A_NUMBER");
      if (value.lt(limits.min)) return reject(context, "TOO_SMALL", { min: Number(limits.min) });
      if (value.gt(limits.max)) return reject(context, "TOO_LARGE", { max: Number(limits.max) });
      const { places = Infinity } = limits;
      if (value.decimalPlaces() > places) return reject(context, "TOO_MANY_DECIMALS", { places });
      const hasPlus = limits.keepsPlus && String(input).trim().startsWith("+");
      return (hasPlus ? "+" : "") + value.toFixed();
    })
    .meta(DECIMAL_META);
}

export const price: DecimalField = decimalField({ min: "0", max: MAX_PRICE, places: MAX_PRICE_DECIMALS });

export const email: z.ZodType<string, string> = requiredText(254).transform((value, context) =>
  /^[^\s@<>(),;:"\\]+@[^\s@<>(),;:"\\.]+(\.[^\s@<>(),;:"\\.]+)+$/u.test(value)
    ? value.toLowerCase()
    : reject(context, "INVALID_EMAIL"),
);

/** An address that may be left blank. */
export const emailOrBlank: z.ZodType<string, unknown> = z
  .preprocess((value) => (value === "" ? null : value), email.nullable())
  .transform((value) => value ?? "");

export const country: z.ZodType<string, string> = requiredText(100).transform((value, context) =>
  countryCodes().includes(value.toUpperCase()) ? value.toUpperCase() : reject(context, "INVALID_COUNTRY"),
);

const isoInstant = z.union([z.iso.datetime({ offset: true }), z.iso.date()]);

/** The end of the last day that is accepted stays in its year, so that it can be sent back. */
const LATEST_INSTANT = Date.parse("8999-12-31T23:59:59.999Z");

function instantField(momentOfDay: (day: Day) => Date): z.ZodType<string, string> {
  return z.string().transform((value, context) => {
    const isValid = isoInstant.safeParse(value).success && /^[1-8]/.test(value);
    if (!isValid) return reject(context, "INVALID_DATE");
    if (value.includes("T")) return new Date(value).toISOString();
    return new Date(Math.min(momentOfDay(value).getTime(), LATEST_INSTANT)).toISOString();
  });
}

/** An ISO 8601 time with its zone, or a date, which stands for the start of that day in the shop's zone. */
export const instant: z.ZodType<string, string> = instantField(startOfDay);

/** When something ends. A date means that it lasts through that day in the shop's zone. */
export const lastInstant: z.ZodType<string, string> = instantField(endOfDay);

export const timeZone: z.ZodType<string, string> = requiredText(100)
  .transform((name, context) => parseTimeZone(name) ?? reject(context, "INVALID_TIME_ZONE"))
  .meta({ description: "An IANA time zone, such as Europe/Berlin" });
