import { electronicFormatIBAN, friendlyFormatIBAN, isValidBIC, isValidIBAN } from "ibantools";
import type { z } from "zod";
import { text } from "./fields";
import { reject } from "./parse";

/** Blank, or an IBAN with the right length and check digits. It is kept without spaces. */
export const iban: z.ZodType<string, string> = text(60).transform((typed, context) => {
  const compact = electronicFormatIBAN(typed.replace(/^IBAN:?|\s/gi, "")) ?? "";
  return compact === "" || isValidIBAN(compact) ? compact : reject(context, "INVALID_IBAN");
});

export const bic: z.ZodType<string, string> = text(20).transform((typed, context) => {
  const compact = typed.replace(/\s/g, "").toUpperCase();
  return compact === "" || isValidBIC(compact) ? compact : reject(context, "INVALID_BIC");
});

/** In groups of four, as people read it. */
export function ibanInGroups(compact: string): string {
  return friendlyFormatIBAN(compact) ?? compact;
}
