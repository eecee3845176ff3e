import { createCategory } from "@/modules/goods/catalog/categories";
import { createProduct } from "@/modules/goods/catalog/products";
import { storeImage } from "@/modules/base/media/store";
import { updateSettings } from "@/modules/base/sites/settings";
import { DEMO_SETTING } from "@/modules/base/sites/shop";
import { type Actor, systemActor } from "@/platform/access/access";
import { at, distinct } from "@/platform/values/collections";
import { writeSetting } from "@/platform/records/settings";
import { demoHeroPicture, demoProducts } from "./catalogue";
import { demoCategories } from "./catalogue/categories";
import { createDemoCharges } from "./charges";
import { createDemoContent } from "./content";
import type { Drawing } from "./pictures";
import { createDemoPricelists, type DemoIds } from "./pricelists";
import { createDemoProperties } from "./properties";
import type { DemoRecords } from "./records";
import { createDemoTrading } from "./trading";

const DEMO_PROFILE = {
  name: "Fernhill Flower Market",
  tagline: "Cut flowers, foliage and florists’ supplies, for the trade and for everyone.",
  email: "orders@fernhill.example",
  phone: "(503) 555-0142",
  address: "48 Glasshouse Lane\nPortland, OR 97217",
  bankInstructions:
    "Fernhill Flower Market LLC\nExample Savings Bank (not a real account)\nRouting 000000000\nAccount 0001234567",
};

/** Stores a drawing's picture under a key, and returns its media id. Without a picture it returns undefined. */
type StorePicture = (drawing: Drawing | undefined, key: string, alt: string) => Promise<number | undefined>;

function pictureStore(
  actor: Actor,
  pictures: Map<Drawing, Buffer>,
): { store: StorePicture; mediaIds: Map<string, number> } {
  const mediaIds = new Map<string, number>();
  const store: StorePicture = async (drawing, key, alt) => {
    const bytes = drawing && pictures.get(drawing);
    if (!bytes) return undefined;
    // Resizing every picture now would slow the very minute in which someone first looks at the shop.
    const { id } = await storeImage(actor, {
      bytes,
      filename: `${key.toLowerCase()}.jpg`,
      alt,
      defersSizes: true,
    });
    mediaIds.set(key, id);
    return id;
  };
  return { store, mediaIds };
}

/** Returns the categories' ids by their keys. */
async function createDemoCategories(actor: Actor, store: StorePicture): Promise<Map<string, number>> {
  const categoryIds = new Map<string, number>();
  for (const [position, { key, parent, picture, ...fields }] of demoCategories.entries()) {
    const imageId = await store(picture, key, fields.name);
    const parentId = parent && categoryIds.get(parent);
    categoryIds.set(key, (await createCategory(actor, { ...fields, position, parentId, imageId })).id);
  }
  return categoryIds;
}

/** Returns the products' ids by their keys. */
async function createDemoProducts(
  actor: Actor,
  store: StorePicture,
  categoryIds: Map<string, number>,
  taxIds: number[],
): Promise<Map<string, number>> {
  const productIds = new Map<string, number>();
  for (const { key, category, picture, variants: given, ...fields } of demoProducts) {
    const mainId = await store(picture, key, fields.name);
    const variants = [];
    for (const { picture: own, ...variant } of given) {
      const alt = [fields.name, ...Object.values(variant.options ?? {})].join(", ");
      variants.push({ ...variant, imageId: await store(own, variant.sku, alt) });
    }
    const product = await createProduct(actor, {
      ...fields,
      published: true,
      taxIds,
      categoryId: categoryIds.get(category),
      imageIds: distinct([mainId]),
      variants,
    });
    productIds.set(key, product.id);
  }
  return productIds;
}

/** Creates the demo shop through the same functions as the back office uses. Call it in a transaction. */
export async function loadDemo(pictures: Map<Drawing, Buffer>): Promise<void> {
  const actor = systemActor("Demo");
  const { store, mediaIds } = pictureStore(actor, pictures);
  const charges = await createDemoCharges(actor);
  const categories = await createDemoCategories(actor, store);
  const products = await createDemoProducts(actor, store, categories, charges.taxIds.slice(0, 1));
  const ids: DemoIds = { categories, products };
  await createDemoProperties(actor, at([...ids.categories.values()], 0));
  const { retailId, tradeId } = await createDemoPricelists(actor, ids);
  await store(demoHeroPicture, "market", "Buckets of roses, peonies and tulips at the market");
  const settings = { ...DEMO_PROFILE, pricelistId: retailId };
  await updateSettings(actor, { ...settings, isLive: false });
  await writeSetting(DEMO_SETTING, {
    ...(await createDemoTrading(actor, tradeId)),
    ...(await createDemoContent(actor, {
      picture: (key) => mediaIds.get(key),
      product: (key) => ids.products.get(key),
      category: (key) => ids.categories.get(key),
    })),
    charges,
    settings,
    categoryIds: [...ids.categories.values()],
    productIds: [...ids.products.values()],
    pricelistIds: [tradeId, retailId],
    mediaIds: [...mediaIds.values()],
  } satisfies DemoRecords);
}
