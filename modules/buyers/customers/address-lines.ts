import { formatAddress } from "localized-address-format";
import { countryName } from "@/platform/places/countries";
import type { Address } from "./address";

/** East Asian addresses run from the province down to the name, unless they are written in Latin letters. */
function scriptOf({ street, city }: Address): "local" | "latin" {
  return /(?!\p{Script=Latin})\p{Letter}/u.test(street + city) ? "local" : "latin";
}

/** The address as its country writes it, and then the country's name in the reader's language and the phone number. */
export function addressLines(address: Address, language: string): string[] {
  const { name, company, street, street2, city, region, country, phone } = address;
  const postcode = address.postcode.toUpperCase();
  // A pick-up may have no street, and some formats would print their fixed words alone.
  if (!street && !city) return [name, company, countryName(country, language), phone].filter(Boolean);
  const script = scriptOf(address);
  const place = { postalCountry: country, locality: city, administrativeArea: region, postalCode: postcode };
  const printedPlace = formatAddress(place, script).join("\n").toUpperCase();
  // Some countries' formats have no room for a city or a region. What the buyer typed is printed all the same.
  const isLeftOut = (part: string): boolean => !printedPlace.includes(part.toUpperCase());
  const streetLines = [street, street2, ...[city].filter(isLeftOut)];
  const lines = formatAddress({ ...place, name, organization: company, addressLines: streetLines }, script);
  return [
    // The format puts "CH-" before a Swiss postcode, which the buyer may have done too.
    ...lines.map((line) => line.replace(/^([A-Z]{1,3}-)\1/, "$1").trim()),
    ...[region, postcode].filter(isLeftOut),
    countryName(country, language),
    phone,
  ].filter(Boolean);
}
