import { stdnum, type Validator } from "stdnum";
import { ALSO_VALID } from "./vat-exceptions";

/** What follows the prefix: its shape, and who tests its check digits. */
interface Format {
  shape: RegExp;
  validator?: Validator;
}

const DIGITS = /^\d+$/;

function format(country: string, name: string, shape = DIGITS): Format {
  return { shape, validator: stdnum[country]?.[name] };
}

/** By prefix. A shape is narrow where the library takes numbers that are never issued, or tests them wrongly. */
const FORMATS: Record<string, Format> = {
  AD: format("AD", "nrt", /^[A-Z]\d{6}[A-Z]$/),
  AT: format("AT", "uid", /^U\d{8}$/),
  BE: format("BE", "vat", /^[01]?\d{9}$/),
  BG: format("BG", "vat", /^\d{9}$/),
  BR: format("BR", "cnpj", /^[A-Z\d]{12}\d{2}$/),
  CH: format("CH", "vat", /^E\d{9}(MWST|TVA|IVA|TPV)?$/),
  CY: format("CY", "vat", /^\d{8}[A-Z]$/),
  CZ: format("CZ", "dic", /^(\d{8}|\d{10})$/),
  DE: format("DE", "vat", /^[1-9]\d{8}$/),
  DK: format("DK", "cvr"),
  EE: format("EE", "kmkr"),
  EL: format("GR", "vat"),
  ES: format("ES", "nif", /^[A-Z\d]\d{7}[A-Z\d]$/),
  EU: { shape: /^\d{9}$/ },
  FI: format("FI", "alv"),
  FR: format("FR", "tva", /^[A-Z\d]{2}\d{9}$/),
  GB: format("GB", "vat", /^(GD|HA)?\d+$/),
  HR: format("HR", "oib"),
  HU: format("HU", "anum"),
  IE: format("IE", "vat", /^\d[A-Z\d*+]\d{5}[A-Z]{1,2}$/),
  IT: format("IT", "iva"),
  LT: format("LT", "pvm"),
  LU: format("LU", "tva"),
  LV: format("LV", "pvn"),
  MT: format("MT", "vat", /^[1-9]\d{7}$/),
  NL: format("NL", "btw", /^\d{9}B\d{2}$/),
  NO: format("NO", "mva", /^\d{9}(MVA)?$/),
  PL: format("PL", "nip"),
  PT: format("PT", "nif"),
  RO: format("RO", "cif"),
  RS: format("RS", "pib"),
  RU: format("RU", "inn"),
  SE: format("SE", "vat"),
  SI: format("SI", "ddv", /^[1-9]\d{7}$/),
  SK: format("SK", "dph"),
  XI: format("GB", "vat", /^(GD|HA)?\d+$/),
};

export function hasKnownFormat(prefix: string): boolean {
  return Object.hasOwn(FORMATS, prefix);
}

/** The library wants the Swiss and Norwegian numbers as they are printed, with a word for "VAT" after them. */
function asPrinted(prefix: string, rest: string): string {
  if (prefix === "CH") return `CH${rest.slice(0, 10)}MWST`;
  return prefix === "NO" ? `${rest.slice(0, 9)}MVA` : rest;
}

/** False for a number whose prefix has no known format. */
export function hasValidDigits(number: string): boolean {
  const prefix = number.slice(0, 2);
  const rest = number.slice(2);
  const known = FORMATS[prefix];
  if (!known) return false;
  if (ALSO_VALID[prefix]?.(rest)) return true;
  return known.shape.test(rest) && (known.validator?.validate(asPrinted(prefix, rest)).isValid ?? true);
}
