import { countryName } from "@/platform/places/countries";
import type { Address } from "./address";

export function addressLines(
  { name, company, street, street2, city, region, postcode, country, phone }: Address,
  language: string,
): string[] {
  const town = [[city, region].filter(Boolean).join(", "), postcode].join(" ").trim();
  return [name, company, street, street2, town, countryName(country, language), phone].filter(Boolean);
}
