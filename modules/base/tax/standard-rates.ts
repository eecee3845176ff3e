import type { Day } from "@/platform/calendar/days";

/** The day on which the figures below were last compared with their source. */
export const RATES_AS_OF: Day = "2026-09-29";

export interface CountryRates {
  /** What VAT is called on that country's invoices. */
  abbreviation: string;
  standard: string;
  /** Highest first. Rates that apply only in a part of the country, such as Madeira, are left out. */
  reduced: string[];
}

function rates(abbreviation: string, standard: string, ...reduced: string[]): CountryRates {
  return { abbreviation, standard, reduced };
}

/** In percent. The EU's figures are those of the European Commission's "Taxes in Europe" database. */
export const STANDARD_RATES: Record<string, CountryRates> = {
  AT: rates("USt.", "20", "13", "10", "4.9"),
  BE: rates("BTW/TVA", "21", "12", "6"),
  BG: rates("ДДС", "20", "9"),
  CH: rates("MWST", "8.1", "3.8", "2.6"),
  CY: rates("ΦΠΑ", "19", "9", "5", "3"),
  CZ: rates("DPH", "21", "12"),
  DE: rates("MwSt.", "19", "7"),
  DK: rates("Moms", "25"),
  EE: rates("KM", "24", "13", "9"),
  ES: rates("IVA", "21", "10", "4"),
  FI: rates("ALV", "25.5", "13.5", "10"),
  FR: rates("TVA", "20", "10", "5.5", "2.1"),
  GB: rates("VAT", "20", "5", "0"),
  GR: rates("ΦΠΑ", "24", "13", "6"),
  HR: rates("PDV", "25", "13", "5"),
  HU: rates("ÁFA", "27", "18", "5"),
  IE: rates("VAT", "23", "13.5", "9", "0"),
  IT: rates("IVA", "22", "10", "5", "4"),
  LT: rates("PVM", "21", "12", "5"),
  LU: rates("TVA", "17", "14", "8", "3"),
  LV: rates("PVN", "21", "12", "5"),
  MT: rates("VAT", "18", "12", "7", "5"),
  NL: rates("Btw", "21", "9"),
  NO: rates("MVA", "25", "15", "12"),
  PL: rates("VAT", "23", "8", "5"),
  PT: rates("IVA", "23", "13", "6"),
  RO: rates("TVA", "21", "11"),
  SE: rates("Moms", "25", "12", "6"),
  SI: rates("DDV", "22", "9.5", "5"),
  SK: rates("DPH", "23", "19", "5"),
};
