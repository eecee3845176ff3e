/** The parts of an address whose order and need differ from country to country. */
export const PLACE_PARTS = ["city", "region", "postcode"] as const;

export type PlacePart = (typeof PLACE_PARTS)[number];

/** The words that some countries have for a region or a postcode. Each is a key among the `address` messages. */
export const LOCAL_LABELS = ["province", "prefecture", "county", "emirate", "eircode", "pin"] as const;

/** How a form asks for one country's addresses. It is small enough to send to a browser. */
export interface AddressLayout {
  country: string;
  /** In the order that they are written in. */
  parts: PlacePart[];
  required: PlacePart[];
  regionLabel: "region" | (typeof LOCAL_LABELS)[number];
  postcodeLabel: "postcode" | (typeof LOCAL_LABELS)[number];
  /** Names to suggest. */
  regions: string[];
}

/** Asks for every part, while a country's own layout is not at hand. */
export const GENERAL_LAYOUT: AddressLayout = {
  country: "",
  parts: [...PLACE_PARTS],
  required: [...PLACE_PARTS],
  regionLabel: "region",
  postcodeLabel: "postcode",
  regions: [],
};

export function labelOf(
  part: PlacePart,
  layout: AddressLayout,
): "city" | AddressLayout["regionLabel" | "postcodeLabel"] {
  return { city: "city" as const, region: layout.regionLabel, postcode: layout.postcodeLabel }[part];
}

/** The country's own parts in their order, and then the others. */
export function orderedParts({ parts }: AddressLayout): PlacePart[] {
  return [...parts, ...PLACE_PARTS.filter((part) => !parts.includes(part))];
}
