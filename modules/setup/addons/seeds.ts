import { createCategory, deleteCategory } from "@/modules/goods/catalog/categories";
import { createProduct, deleteProduct } from "@/modules/goods/catalog/products";
import { createPage, deletePage } from "@/modules/website/editing/pages";
import { promotions } from "@/modules/selling/promotions/promotions";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { DEMO_SETTING } from "@/modules/base/sites/shop";
import { taxes } from "@/modules/base/tax/taxes";
import type { Actor } from "@/platform/access/access";
import type { Manifest, SeedRecord } from "@/platform/addons/manifest";
import { db } from "@/platform/db/client";
import { unlessRefused } from "@/platform/errors/refusal";
import { readSetting } from "@/platform/records/settings";

export type Seed = { collection: SeedRecord["collection"]; id: number; isDemo: boolean };

interface Writer {
  create(actor: Actor, input: unknown): Promise<{ id: number }>;
  remove(actor: Actor, id: number): Promise<unknown>;
}

const WRITERS: Record<Seed["collection"], Writer> = {
  categories: { create: createCategory, remove: deleteCategory },
  products: { create: createProduct, remove: deleteProduct },
  pages: { create: createPage, remove: deletePage },
  taxes,
  deliveryMethods,
  promotions,
};

async function create(actor: Actor, records: SeedRecord[], isDemo: boolean): Promise<Seed[]> {
  const seeds = [];
  for (const { collection, values } of records)
    seeds.push({ collection, isDemo, id: (await WRITERS[collection].create(actor, values)).id });
  return seeds;
}

export async function createSeeds(actor: Actor, { data = [], demo = [] }: Manifest): Promise<Seed[]> {
  return [
    ...(await create(actor, data, false)),
    ...(await create(actor, (await readSetting(DEMO_SETTING)) ? demo : [], true)),
  ];
}

/** A seeded record that is already gone, or that the merchant's records rely on, is skipped: its deletion is refused. */
export async function removeSeeds(actor: Actor, seeds: Seed[]): Promise<void> {
  for (const { collection, id } of seeds.toReversed())
    await unlessRefused(WRITERS[collection].remove(actor, id));
}

export async function removeDemoSeeds(actor: Actor): Promise<void> {
  for (const { name, records } of await db().addon.findMany({ where: { installed: true } })) {
    const seeds = records as Seed[];
    await removeSeeds(
      actor,
      seeds.filter(({ isDemo }) => isDemo),
    );
    await db().addon.update({ where: { name }, data: { records: seeds.filter(({ isDemo }) => !isDemo) } });
  }
}
