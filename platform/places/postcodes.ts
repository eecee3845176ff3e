import { z } from "zod";
import { requiredText } from "../input/fields";
import { reject } from "../input/parse";
import { distinct } from "../values/collections";

export const MAX_POSTCODES = 1000;

const RANGE = "...";
const EXCEPT = "!";

/** The first half of a British postcode, such as "PA6", "PA67" or "W1A". */
const DISTRICT = /^([A-Z]{1,2})(\d{1,2})([A-Z]?)$/;

/** The second half, which always has this shape. It tells "PA6 7LN" from "PA67 6LN" even without the space. */
const INWARD_CODE = /\d[A-Z]{2}$/;

/** A range written with a hyphen, which would otherwise be taken for one long postcode and never match. */
const HYPHENATED_RANGE = /^!?([A-Z]{1,2}\d{1,2}-\w+|\d{4}-\d{4}|\d{5,}-\d{5,})$/;

function withoutSpaces(typed: string): string {
  return typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/\s/g, "")
    .replace(/\p{Dash}/gu, "-");
}

function compact(typed: string): string {
  return withoutSpaces(typed).replaceAll("-", "");
}

/** Sorts districts by their number, so that IV2 comes before IV10. Null for anything else. */
function districtKey(code: string): string | null {
  const [, area, number, letter] = DISTRICT.exec(code) ?? [];
  return area && number ? area.padEnd(2) + number.padStart(2, "0") + letter : null;
}

function isValidRange(from: string, to: string): boolean {
  const first = districtKey(from);
  const last = districtKey(to);
  return first && last ? first <= last : from.length === to.length && from <= to;
}

const pattern = requiredText(50).transform((typed, context) => {
  const stored = compact(typed);
  const [, from, to] = /^!?([A-Z\d]+)(?:\*|\.{3}([A-Z\d]+))?$/.exec(stored) ?? [];
  if (!from || HYPHENATED_RANGE.test(withoutSpaces(typed))) {
    return reject(context, "INVALID_POSTCODE_PATTERN", { name: typed });
  }
  return !to || isValidRange(from, to) ? stored : reject(context, "INVALID_POSTCODE_RANGE", { name: typed });
});

/** A zone's postcodes. They are stored in upper case, without spaces or hyphens. */
export const postcodePatterns: z.ZodType<string[]> = z
  .array(pattern)
  .max(MAX_POSTCODES)
  .transform((patterns) => distinct(patterns))
  .describe(
    "Postcodes, beginnings such as `PA67*` and ranges such as `KW15...KW17`. A `!` in front leaves them out",
  );

function isBetween(code: string, from: string, to: string): boolean {
  return code.length >= from.length && code >= from && code.slice(0, to.length) <= to;
}

function fitsPattern(stored: string, code: string, district: string | null): boolean {
  const [from = "", to] = stored.replace("*", "").split(RANGE);
  const isByDistrict = district !== null && DISTRICT.test(from) && DISTRICT.test(to ?? from);
  const compared = isByDistrict ? district : code;
  if (!to) return stored.endsWith("*") ? compared.startsWith(from) : compared === from;
  const sortKey = (one: string): string => (isByDistrict && districtKey(one)) || one;
  return isBetween(sortKey(compared), sortKey(from), sortKey(to));
}

/** The postcode itself, and what it is without a country's letters ("D-27498") or the last four digits of a ZIP+4. */
function spellingsOf(postcode: string, country: string): string[] {
  const code = compact(postcode);
  const unprefixed = compact(withoutSpaces(postcode).replace(/^[A-Z]{1,3}-(?=\d+$)/, ""));
  return distinct([code, unprefixed, country === "US" && code.length === 9 ? code.slice(0, 5) : null]);
}

export function namesPostcodes(patterns: string[]): boolean {
  return patterns.some((one) => !one.startsWith(EXCEPT));
}

/** Whether a postcode fits one of the patterns, if any are named, and none of those that are left out. */
export function matchesPostcode(patterns: string[], postcode: string, country: string): boolean {
  if (patterns.length === 0) return true;
  const spellings = spellingsOf(postcode, country).map((code) => {
    const outward = code.replace(INWARD_CODE, "");
    return { code, district: DISTRICT.test(outward) ? outward : null };
  });
  const fits = (stored: string): boolean =>
    spellings.some(({ code, district }) => fitsPattern(stored, code, district));
  if (patterns.some((one) => one.startsWith(EXCEPT) && fits(one.slice(1)))) return false;
  return !namesPostcodes(patterns) || patterns.some((one) => !one.startsWith(EXCEPT) && fits(one));
}
