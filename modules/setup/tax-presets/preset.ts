import { z } from "zod";
import { STANDARD_RATES } from "@/modules/base/tax/standard-rates";
import type { TaxRegionFields } from "@/modules/base/tax/taxes";
import { vatAreaOf } from "@/modules/base/tax/vat-area";
import { formatQuantity } from "@/platform/language/format";
import { translator } from "@/platform/language/i18n";
import { countryName } from "@/platform/places/countries";
import { EU_COUNTRIES } from "@/platform/places/european-union";

export const PRESET_COUNTRIES: string[] = Object.keys(STANDARD_RATES);

export const presetInput = z.strictObject({
  country: z.string().toUpperCase().pipe(z.enum(PRESET_COUNTRIES)),
  /** Whether the catalogue's prices include the tax. */
  included: z.boolean(),
  /** Exports, and for a shop in the EU, its sales to businesses in other member states. */
  regions: z.boolean().default(false),
  /** Consumers elsewhere in the EU pay their own country's rate. */
  destinationRates: z.boolean().default(false),
  /** Gives the standard rate to products that have no tax. */
  taxProducts: z.boolean().default(false),
});

export type PresetChoices = z.infer<typeof presetInput>;

/** Its `key` finds it again on a later load, however it has been renamed. */
export interface PresetTax {
  key: string;
  name: string;
  amount: string;
  role: "standard" | "reduced" | "destination";
}

export interface PresetRegion {
  key: string;
  fields: Partial<TaxRegionFields> & Pick<TaxRegionFields, "name">;
  /** What its buyers pay in place of each of the shop's own rates. */
  pays: "same" | "nothing" | PresetTax;
}

export interface Preset {
  taxes: PresetTax[];
  regions: PresetRegion[];
}

/** Countries that share another's VAT. */
const PARTNERS: Record<string, string[]> = { FR: ["MC"], GB: ["IM"], CH: ["LI"] };

function withPartners(country: string): string[] {
  return [country, ...(PARTNERS[country] ?? [])];
}

/** The United Kingdom stands for Northern Ireland, since these regions keep to the EU's VAT area. */
function otherEuCountries(home: string): string[] {
  return [...EU_COUNTRIES, "GB"].filter((country) => country !== home);
}

function taxesOf(country: string, language: string): PresetTax[] {
  const { abbreviation, standard, reduced } = STANDARD_RATES[country] ?? {};
  if (!standard || !reduced) return [];
  return [standard, ...reduced].map((amount) => ({
    key: `${country} ${amount}`,
    name: `${abbreviation} ${formatQuantity(amount, language)}%`,
    amount,
    role: amount === standard ? "standard" : "reduced",
  }));
}

function euRegions(home: string, language: string): PresetRegion[] {
  const t = translator(language);
  return [
    {
      key: `${home} businesses`,
      pays: "nothing",
      fields: {
        name: t("admin.taxPreset.names.businesses"),
        places: otherEuCountries(home).flatMap((country) =>
          country === "GB" ? country : withPartners(country),
        ),
        vatArea: "eu",
        needsVatNumber: true,
        vatCategory: "K",
        note: t("admin.taxPreset.notes.businesses"),
      },
    },
    {
      key: `${home} export`,
      pays: "nothing",
      fields: {
        name: t("admin.taxPreset.names.export"),
        vatArea: "outside",
        vatCategory: "G",
        note: t("admin.taxPreset.notes.euExport"),
      },
    },
  ];
}

/** Export is everywhere, so home needs a region of its own to stay out of it. */
function nonEuRegions(home: string, language: string): PresetRegion[] {
  const t = translator(language);
  return [
    {
      key: `${home} home`,
      pays: "same",
      fields: { name: countryName(home, language), places: withPartners(home) },
    },
    {
      key: `${home} export`,
      pays: "nothing",
      fields: {
        name: t("admin.taxPreset.names.export"),
        vatCategory: "G",
        note: t("admin.taxPreset.notes.export"),
      },
    },
  ];
}

/** Which goods have a reduced rate differs by country, so every rate maps to the standard one. That never charges too little. */
function consumerRegions(home: string, language: string): PresetRegion[] {
  const t = translator(language);
  return otherEuCountries(home).flatMap((country) => {
    const [standard] = taxesOf(country, language);
    if (!standard) return [];
    const isUk = country === "GB";
    const place = isUk ? t("admin.taxPreset.names.northernIreland") : countryName(country, language);
    return {
      key: `${home} consumers ${country}`,
      pays: { ...standard, name: `${standard.name} (${country})`, role: "destination" },
      fields: {
        name: t("admin.taxPreset.names.consumers", { place }),
        places: isUk ? [country] : withPartners(country),
        vatArea: "eu",
      },
    } satisfies PresetRegion;
  });
}

/** The taxes and regions of a shop in one country, worded in the shop's language. */
export function presetFor(choices: PresetChoices, language: string): Preset {
  const { country } = choices;
  const { isEu } = vatAreaOf({ country });
  const crossBorder = isEu ? euRegions : nonEuRegions;
  const regions = [
    ...(choices.regions ? crossBorder(country, language) : []),
    ...(choices.destinationRates && isEu ? consumerRegions(country, language) : []),
  ];
  const abroad = regions.flatMap(({ pays }) => (typeof pays === "string" ? [] : [pays]));
  return { taxes: [...taxesOf(country, language), ...abroad], regions };
}
