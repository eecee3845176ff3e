import { iso31662 } from "iso-3166/2.js";
import { z } from "zod";
import { distinct, groupBy } from "../values/collections";
import { countryCodes, countryName } from "./countries";
import { matchesPostcode, namesPostcodes } from "./postcodes";
import { requiredText } from "../input/fields";
import { reject } from "../input/parse";

export interface Destination {
  country: string;
  /** As it was typed: a name or a code. */
  region?: string;
  postcode?: string;
}

/** Where a delivery method or a tax region applies. The postcodes narrow the places. */
export interface Zone {
  places: string[];
  postcodes: string[];
}

export const MAX_PLACES = 500;

const REGIONS = groupBy(iso31662, ({ code }) => code.slice(0, 2));

export function plainName(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/[^\p{Letter}\p{Number}]/gu, "")
    .toLowerCase();
}

export function regionsOf(country: string): { code: string; name: string }[] {
  return REGIONS.get(country) ?? [];
}

/** "Oregon", "or" and "US-OR" are all US-OR. */
export function regionCode({ country, region = "" }: Destination): string | undefined {
  const typed = plainName(region);
  if (!typed) return undefined;
  return regionsOf(country).find(({ code, name }) =>
    [code, code.slice(3), name].some((one) => plainName(one) === typed),
  )?.code;
}

/** Countries and regions, as ISO 3166 writes them. An empty list is everywhere. */
export const places: z.ZodType<string[]> = z
  .array(
    requiredText(10).transform((typed, context) => {
      const code = typed.toUpperCase();
      const isKnown =
        countryCodes().includes(code) || regionsOf(code.slice(0, 2)).some((one) => one.code === code);
      return isKnown ? code : reject(context, "INVALID_PLACE", { name: typed });
    }),
  )
  .max(MAX_PLACES)
  .transform((codes) => distinct(codes));

/** A region, and those that it lies in: Las Palmas is also the Canary Islands. */
function lineage(code: string | undefined): string[] {
  const region = code && REGIONS.get(code.slice(0, 2))?.find((one) => one.code === code);
  return region ? [region.code, ...lineage(region.parent)] : [];
}

/** How closely a zone names a destination: 3 by region, 2 by country, 1 as part of everywhere, and 0 not at all. */
export function zoneMatchRank(zone: string[], destination: Destination): number {
  if (zone.length === 0) return 1;
  if (
    hasRegionalZones([zone], destination.country) &&
    lineage(regionCode(destination)).some((code) => zone.includes(code))
  )
    return 3;
  return zone.includes(destination.country) ? 2 : 0;
}

/** As `zoneMatchRank`, and a zone that names the postcode ranks above all that do not. */
export function postalZoneRank({ places: codes, postcodes }: Zone, destination: Destination): number {
  const rank = zoneMatchRank(codes, destination);
  if (rank === 0 || !matchesPostcode(postcodes, destination.postcode ?? "", destination.country)) return 0;
  return namesPostcodes(postcodes) ? rank + 3 : rank;
}

/** Whether the region makes a difference in this country. */
export function hasRegionalZones(zones: string[][], country: string): boolean {
  return zones.some((zone) => zone.some((place) => place.startsWith(`${country}-`)));
}

export function placeName(place: string, language: string): string {
  const country = place.slice(0, 2);
  const region = regionsOf(country).find(({ code }) => code === place);
  return region ? `${region.name} (${country})` : countryName(country, language);
}
