import { hasPostalZones } from "@/modules/selling/billing/delivery";
import { activeMethods } from "@/modules/selling/shipping/methods";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { AddressLayout, PlacePart } from "@/platform/places/address-layout";
import { addressLayoutOf } from "@/platform/places/address-rules";
import { hasRegionalZones, regionsOf } from "@/platform/places/places";
import { distinct } from "@/platform/values/collections";

export interface AddressStep {
  /** The country's own, and also the parts that the shop's zones turn on. */
  layout: AddressLayout;
  /** False for a shop that has only pick-ups. */
  deliversAnywhere: boolean;
}

/** What checkout must ask about an address in this country. */
export async function addressStepOf({ site, taxBook }: Visit, country: string): Promise<AddressStep> {
  const methods = await activeMethods(site);
  const zones = [...methods, ...taxBook.regions];
  const layout = addressLayoutOf(country);
  const needsRegion = hasRegionalZones(
    zones.map(({ places }) => places),
    country,
  );
  const deciding = distinct<PlacePart>([
    needsRegion ? "region" : null,
    hasPostalZones(zones, country) ? "postcode" : null,
  ]);
  return {
    layout: {
      ...layout,
      parts: distinct([...layout.parts, ...deciding]),
      required: distinct([...layout.required, ...deciding]),
      regions: needsRegion ? distinct(regionsOf(country).map(({ name }) => name)) : layout.regions,
    },
    deliversAnywhere: methods.some(({ kind }) => kind !== "pickup"),
  };
}
