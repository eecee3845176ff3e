import { findSite } from "@/modules/base/sites/shop";
import { RATES_AS_OF } from "@/modules/base/tax/standard-rates";
import type { TaxMapping } from "@/modules/base/tax/taxes";
import { findDemoRecords } from "@/modules/setup/demo/records";
import { type Actor, authorize } from "@/platform/access/access";
import type { Day } from "@/platform/calendar/days";
import { db, type Row } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";
import { DEFAULT_LANGUAGE } from "@/platform/language/languages";
import { decimal, decimalText } from "@/platform/numbers/decimal";
import { findLoaded, type LoadedPresets } from "./loaded";
import { type PresetChoices, presetFor, presetInput, type PresetRegion, type PresetTax } from "./preset";

/** With an `id` it is there already, and is given as it is stored. */
export interface PlannedTax extends PresetTax {
  id: number | null;
  included: boolean;
}

export interface PlannedRegion extends PresetRegion {
  id: number | null;
}

export interface PresetPreview {
  choices: PresetChoices;
  asOf: Day;
  taxes: PlannedTax[];
  regions: PlannedRegion[];
  /** The shop's other regions, which may win over these. */
  otherRegions: string[];
  untaxedProducts: number;
  /** Visitors are taxed by the site's country until they give an address, so it must be the preset's. */
  changesCountry: boolean;
}

/** Taxes that the merchant made for their own country. One that a region swaps in is some other country's. */
function ownTaxes(taxes: Row.Tax[], regions: Row.TaxRegion[], notOwn: number[]): Row.Tax[] {
  const swappedIn = regions
    .flatMap(({ mappings }) => mappings as TaxMapping[])
    .flatMap(({ fromId, toIds }) => toIds.filter((id) => id !== fromId));
  const excluded = new Set([...notOwn, ...swappedIn]);
  return taxes.filter(({ id, kind }) => kind === "percent" && !excluded.has(id));
}

function planTaxes(
  wanted: PresetTax[],
  included: boolean,
  stored: { all: Row.Tax[]; own: Row.Tax[]; loaded: LoadedPresets },
): PlannedTax[] {
  const isTwin = (tax: PresetTax, row: Row.Tax): boolean =>
    tax.role !== "destination" && row.included === included && decimal(row.amount).eq(tax.amount);
  const rows = wanted.map(
    (tax) =>
      stored.all.find(({ id }) => id === stored.loaded.taxes[tax.key]) ??
      stored.own.find((row) => isTwin(tax, row)),
  );
  return wanted.map((tax, index) => {
    const row = rows[index];
    // A rate that is added later is in the prices if the standard rate is.
    if (!row) return { ...tax, id: null, included: rows[0]?.included ?? included };
    return { ...tax, id: row.id, name: row.name, amount: decimalText(row.amount), included: row.included };
  });
}

/** What loading a preset would do. It writes nothing. */
export async function previewPreset(actor: Actor, input: unknown): Promise<PresetPreview> {
  authorize(actor, "settings");
  const choices = parseInput(presetInput, input);
  const site = await findSite();
  const preset = presetFor(choices, site.languages[0] ?? DEFAULT_LANGUAGE);
  const loaded = await findLoaded();
  const demo = (await findDemoRecords())?.charges;
  const all = await db().tax.findMany({ orderBy: { id: "asc" } });
  const regions = await db().taxRegion.findMany({ orderBy: { id: "asc" } });
  const own = ownTaxes(all, regions, [...Object.values(loaded.taxes), ...(demo?.taxIds ?? [])]);
  const sameCountry = Object.entries(loaded.regions).filter(([key]) => key.startsWith(choices.country));
  const harmless = [...sameCountry.map(([, id]) => id), ...(demo?.regionIds ?? [])];
  return {
    choices,
    asOf: RATES_AS_OF,
    taxes: planTaxes(preset.taxes, choices.included, { all, own, loaded }),
    regions: preset.regions.map((region) => {
      const row = regions.find(({ id }) => id === loaded.regions[region.key]);
      return {
        ...region,
        id: row?.id ?? null,
        fields: { ...region.fields, name: row?.name ?? region.fields.name },
      };
    }),
    otherRegions: regions.filter(({ id }) => !harmless.includes(id)).map(({ name }) => name),
    untaxedProducts: await db().product.count({ where: { taxIds: { isEmpty: true } } }),
    changesCountry: site.country !== choices.country,
  };
}
