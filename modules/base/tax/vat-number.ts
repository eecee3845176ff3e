import { checkVAT, countries } from "jsvat";
import type { z } from "zod";
import { text } from "@/platform/input/fields";
import { reject } from "@/platform/input/parse";

/** Two prefixes are not their country's code. */
const COUNTRY_OF_PREFIX: Record<string, string> = { EL: "GR", XI: "GB" };

function isChecked(country: string): boolean {
  return countries.some(({ codes }) => codes[0] === country);
}

function prefixCountry(number: string): string {
  const prefix = number.slice(0, 2);
  return COUNTRY_OF_PREFIX[prefix] ?? prefix;
}

function hasValidDigits(number: string): boolean {
  return checkVAT(number.replace(/^XI/, "GB"), countries).isValid;
}

/** Where the number's country has a known format, its check digits must be right. No register is asked. */
export const vatNumber: z.ZodType<string, string> = text(40).transform((typed, context) => {
  const number = typed.toUpperCase().replace(/[\s./-]/g, "");
  const isValid = isChecked(prefixCountry(number))
    ? hasValidDigits(number)
    : /^(?=.*\d)[\p{Letter}\d&]{5,}$/u.test(number);
  return number === "" || isValid ? number : reject(context, "INVALID_VAT_NUMBER");
});

export function isRegisteredIn(number: string, country: string): boolean {
  if (!isChecked(country)) return number !== "" && !isChecked(prefixCountry(number));
  return prefixCountry(number) === country && hasValidDigits(number);
}
