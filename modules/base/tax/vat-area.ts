import { EU_COUNTRIES } from "@/platform/places/european-union";
import { zoneMatchRank } from "@/platform/places/places";

export interface VatPlace {
  country: string;
  /** As it was typed: a name or a code. */
  region?: string;
  postcode?: string;
}

export interface VatArea {
  /** What VAT numbers begin with there. It is the country's code unless another is in use. */
  prefix: string;
  /** Whether the EU's VAT rules for goods apply there. */
  isEu: boolean;
}

/** A part of a country with other VAT rules than the rest. Its region or its postcode is enough to find it. */
interface Territory {
  country: string;
  regions: string[];
  postcodes?: RegExp;
  area: VatArea;
}

/** Countries whose VAT numbers do not begin with their own code. */
const COUNTRY_AREAS: Record<string, VatArea> = {
  GR: { prefix: "EL", isEu: true },
  MC: { prefix: "FR", isEu: true },
  AX: { prefix: "FI", isEu: false },
  GP: { prefix: "FR", isEu: false },
  MQ: { prefix: "FR", isEu: false },
  RE: { prefix: "FR", isEu: false },
  IM: { prefix: "GB", isEu: false },
};

function outside(prefix: string): VatArea {
  return { prefix, isEu: false };
}

const TERRITORIES: Territory[] = [
  // Northern Ireland and its districts
  {
    country: "GB",
    regions: "NIR ABC AND ANN BFS CCG DRS FMO LBC MEA MUL NMD".split(" ").map((code) => `GB-${code}`),
    postcodes: /^BT\d/,
    area: { prefix: "XI", isEu: true },
  },
  // Jersey and Guernsey, whose post is often addressed to the United Kingdom
  { country: "GB", regions: [], postcodes: /^JE\d/, area: outside("JE") },
  { country: "GB", regions: [], postcodes: /^GY\d/, area: outside("GG") },
  // The Canary Islands, Ceuta and Melilla
  {
    country: "ES",
    regions: ["ES-CN", "ES-CE", "ES-ML"],
    postcodes: /^(35|38|51|52)\d{3}$/,
    area: outside("ES"),
  },
  // Heligoland and Büsingen
  { country: "DE", regions: [], postcodes: /^(27498|78266)$/, area: outside("DE") },
  // Livigno and Campione d'Italia
  { country: "IT", regions: [], postcodes: /^(23041|22061)$/, area: outside("IT") },
  // Mount Athos
  { country: "GR", regions: ["GR-69"], postcodes: /^6308[67]$/, area: outside("EL") },
  // Åland
  { country: "FI", regions: ["FI-01"], postcodes: /^22\d{3}$/, area: outside("FI") },
  // Overseas France. The postcodes from 98000 to 98099 are Monaco's.
  {
    country: "FR",
    regions: "971 972 973 974 976 BL MF NC PF PM TF WF".split(" ").map((code) => `FR-${code}`),
    postcodes: /^(97\d|98[4-8])\d{2}$/,
    area: outside("FR"),
  },
  // Greenland
  { country: "DK", regions: [], postcodes: /^39\d{2}$/, area: outside("GL") },
  // The Dutch Caribbean
  { country: "NL", regions: ["NL-AW", "NL-CW", "NL-SX", "NL-BQ1", "NL-BQ2", "NL-BQ3"], area: outside("NL") },
];

/** Drops spaces, and a country's letters in front as in "D-27498". */
function barePostcode(typed: string): string {
  return typed
    .toUpperCase()
    .replace(/\s/g, "")
    .replace(/^[A-Z]{1,3}-/, "");
}

function liesIn(territory: Territory, { country, region, postcode = "" }: VatPlace): boolean {
  if (territory.country !== country) return false;
  if (territory.postcodes?.test(barePostcode(postcode))) return true;
  return territory.regions.length > 0 && zoneMatchRank(territory.regions, { country, region }) > 0;
}

/** The borders of VAT are not those of states: Monaco counts as France, and the Canary Islands are outside the EU. */
export function vatAreaOf(place: VatPlace): VatArea {
  const { country } = place;
  const territory = TERRITORIES.find((one) => liesIn(one, place));
  return (
    territory?.area ?? COUNTRY_AREAS[country] ?? { prefix: country, isEu: EU_COUNTRIES.includes(country) }
  );
}
