import { remembered } from "@/platform/cache/memo";
import { distinct } from "@/platform/values/collections";
import { db, type Row } from "@/platform/db/client";
import { postalZoneRank, type Destination } from "@/platform/places/places";
import type { TaxRate } from "./compute";
import type { TaxMapping } from "./taxes";
import { vatAreaOf } from "./vat-area";
import { isRegisteredIn } from "./vat-number";

export interface NamedRate extends TaxRate {
  name: string;
}

/** All taxes, and the regional rules that replace one tax with another. */
export interface TaxBook {
  taxes: Row.Tax[];
  regions: Row.TaxRegion[];
}

/** What decides a buyer's taxes. */
export interface Taxpayer {
  destination: Destination;
  vatNumber: string;
  isExempt: boolean;
  /** For an audience, which has a region and no address. */
  regionId?: number | null;
}

export function loadTaxBook(): Promise<TaxBook> {
  return remembered("taxes", readTaxBook);
}

async function readTaxBook(): Promise<TaxBook> {
  const taxes = await db().tax.findMany({ orderBy: { id: "asc" } });
  return {
    taxes,
    regions: taxes.length > 0 ? await db().taxRegion.findMany({ orderBy: { id: "asc" } }) : [],
  };
}

function isInAreaOf({ vatArea }: Row.TaxRegion, isEu: boolean): boolean {
  return vatArea === "" || (vatArea === "eu") === isEu;
}

/** A rule that asks for a VAT number wins, then the one that names the place most closely, then the oldest. */
export function regionFor(
  { regions }: TaxBook,
  { destination, vatNumber, regionId }: Taxpayer,
): Row.TaxRegion | null {
  if (regionId !== undefined) return regions.find(({ id }) => id === regionId) ?? null;
  if (regions.length === 0) return null;
  const isRegistered = isRegisteredIn(vatNumber, destination);
  const { isEu } = vatAreaOf(destination);
  const ranked = regions
    .filter((region) => isInAreaOf(region, isEu))
    .map((region) => ({ region, rank: postalZoneRank(region, destination) }))
    .filter(({ region, rank }) => rank > 0 && (isRegistered || !region.needsVatNumber))
    .sort((a, b) => Number(b.region.needsVatNumber) - Number(a.region.needsVatNumber) || b.rank - a.rank);
  return ranked[0]?.region ?? null;
}

/** The taxes that a buyer pays in place of a product's own. */
export function mappedTaxIds(taxIds: number[], region: Row.TaxRegion | null): number[] {
  const mappings = (region?.mappings ?? []) as TaxMapping[];
  return distinct(taxIds.flatMap((id) => mappings.find(({ fromId }) => fromId === id)?.toIds ?? [id]));
}
