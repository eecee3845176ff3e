import type { z } from "zod";
import { text } from "@/platform/input/fields";
import { reject } from "@/platform/input/parse";
import { vatAreaOf, type VatPlace } from "./vat-area";
import { hasKnownFormat, hasValidDigits } from "./vat-formats";

/** Greek numbers begin with EL, but are often typed with the country's code. */
function compacted(typed: string): string {
  return typed
    .toUpperCase()
    .replace(/[\s./-]/g, "")
    .replace(/^GR/, "EL");
}

/** Where the number's country has a known format, its check digits must be right. No register is asked. */
export const vatNumber: z.ZodType<string, string> = text(40).transform((typed, context) => {
  const number = compacted(typed);
  const isValid = hasKnownFormat(number.slice(0, 2))
    ? hasValidDigits(number)
    : /^(?=.*\d)[\p{Letter}\d&]{5,}$/u.test(number);
  return number === "" || isValid ? number : reject(context, "INVALID_VAT_NUMBER");
});

/** Whether a number is one that businesses at this place have. */
export function isRegisteredIn(number: string, place: VatPlace): boolean {
  const { prefix } = vatAreaOf(place);
  const own = number.slice(0, 2);
  if (!hasKnownFormat(prefix)) return number !== "" && !hasKnownFormat(own);
  // An XI number is also a registration in the whole United Kingdom. The reverse is not true.
  return (own === prefix || (own === "XI" && prefix === "GB")) && hasValidDigits(number);
}
