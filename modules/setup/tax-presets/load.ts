import { updateSettings } from "@/modules/base/sites/settings";
import { defaultTaxIds, taxes, type TaxMapping, taxRegions } from "@/modules/base/tax/taxes";
import { applyTaxesToUntaxed } from "@/modules/goods/catalog/apply-tax";
import { type Actor, authorize } from "@/platform/access/access";
import { transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { findLoaded, saveLoaded } from "./loaded";
import { type PlannedRegion, type PlannedTax, previewPreset } from "./preview";

/** How many of each were added or changed. */
export interface PresetResult {
  taxes: number;
  regions: number;
  products: number;
}

type SavedTax = PlannedTax & { id: number; isNew: boolean };

async function saveTaxes(actor: Actor, planned: PlannedTax[]): Promise<SavedTax[]> {
  const hasDefault = (await defaultTaxIds()).length > 0;
  const saved = [];
  for (const tax of planned) {
    const { name, amount, included, role } = tax;
    const fields = { name, amount, included, isDefault: role === "standard" && !hasDefault };
    const id = tax.id ?? (await taxes.create(actor, fields)).id;
    saved.push({ ...tax, id, isNew: tax.id === null });
  }
  return saved;
}

function mappingsOf({ pays }: PlannedRegion, from: SavedTax[], all: SavedTax[]): TaxMapping[] {
  if (pays === "same") return [];
  const toIds = pays === "nothing" ? [] : all.filter(({ key }) => key === pays.key).map(({ id }) => id);
  return from.map(({ id }) => ({ fromId: id, toIds }));
}

/** A region that is there already keeps the merchant's edits. It only learns of rates that are new. */
async function saveRegion(actor: Actor, region: PlannedRegion, all: SavedTax[]): Promise<number> {
  const home = all.filter(({ role }) => role !== "destination");
  if (region.id === null)
    return (await taxRegions.create(actor, { ...region.fields, mappings: mappingsOf(region, home, all) })).id;
  const added = mappingsOf(
    region,
    home.filter(({ isNew }) => isNew),
    all,
  );
  const { mappings } = await taxRegions.get(actor, region.id);
  return (await taxRegions.update(actor, region.id, { mappings: [...mappings, ...added] })).id;
}

/** Does what `previewPreset` shows. Loading again adds only what is missing. */
export function loadPreset(actor: Actor, input: unknown): Promise<PresetResult> {
  authorize(actor, "settings");
  return transaction(async () => {
    // The settings take this lock, and removing the demo takes it before that of the taxes.
    await lockName("pricelists");
    await lockName("Tax");
    const plan = await previewPreset(actor, input);
    const loaded = await findLoaded();
    if (plan.changesCountry) await updateSettings(actor, { country: plan.choices.country });
    const saved = await saveTaxes(actor, plan.taxes);
    for (const { key, id } of saved) loaded.taxes[key] = id;
    for (const region of plan.regions) loaded.regions[region.key] = await saveRegion(actor, region, saved);
    await saveLoaded(loaded);
    const standardIds = saved.filter(({ role }) => role === "standard").map(({ id }) => id);
    return {
      taxes: saved.filter(({ isNew }) => isNew).length,
      regions: plan.regions.filter(({ id }) => id === null).length,
      products: plan.choices.taxProducts ? await applyTaxesToUntaxed(actor, standardIds) : 0,
    };
  });
}
