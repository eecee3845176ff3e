import { isDeepStrictEqual } from "node:util";
import { removeDemoSeeds } from "@/modules/setup/addons/seeds";
import { deleteCategory } from "@/modules/goods/catalog/categories";
import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import { deleteProduct } from "@/modules/goods/catalog/products";
import { deleteMedia, mediaUses } from "@/modules/website/library/media-library";
import type { MenuItem, Menus } from "@/modules/website/menus/menus";
import { deletePage } from "@/modules/website/editing/pages";
import { BLOG } from "@/modules/website/redirects/paths";
import { deletePricelist } from "@/modules/goods/pricing/pricelists";
import { getSettings, updateSettings } from "@/modules/base/sites/settings";
import { DEFAULT_SHOP_NAME, DEMO_SETTING, findSite, type Site } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { idInSlug } from "@/platform/text/slug";
import { freeDemoNumbers } from "@/modules/base/numbering/restart";
import { removeDemoCharges } from "./charges";
import { type DemoRecords, findDemoRecords } from "./records";

/** In a menu that the merchant has edited, only the demo's links to deleted records are removed. */
async function withoutDeadLinks(site: Site, demo: DemoRecords): Promise<Partial<Menus>> {
  const demoUrls = Object.values(demo.menus as Menus).flatMap((items) => items.map(({ url }) => url));
  const pages = await db().page.findMany({
    where: { siteId: site.id, path: { in: demoUrls } },
    select: { path: true },
  });
  const tree = await loadCategoryTree();
  const living = ["", "/shop", BLOG, ...pages.map(({ path }) => path)];
  const isAlive = ({ url }: MenuItem): boolean =>
    !demoUrls.includes(url) ||
    living.includes(url) ||
    (url.startsWith("/shop/category/") && tree.get(idInSlug(url) ?? 0) !== undefined);
  return Object.fromEntries(
    Object.entries(site.menus as Partial<Menus>).map(([name, items]) => [name, items.filter(isAlive)]),
  );
}

async function removeContent(actor: Actor, demo: DemoRecords): Promise<void> {
  // A page that has been edited is the merchant's own by now.
  for (const id of demo.pageIds) {
    const isFree = (await db().page.count({ where: { sectionIds: { has: id } } })) === 0;
    if (isFree && (await db().page.count({ where: { id, revision: 1 } }))) await deletePage(actor, id);
  }
  const site = await findSite();
  const menus = isDeepStrictEqual(site.menus, demo.menus) ? {} : await withoutDeadLinks(site, demo);
  await db().site.update({ where: { id: site.id }, data: { menus, version: { increment: 1 } } });
}

async function removeTrading(actor: Actor, demo: DemoRecords): Promise<void> {
  await db().invoice.deleteMany({ where: { orderId: { in: demo.orderIds }, order: { isTest: true } } });
  // An order with a real invoice is part of the merchant's books, so it stays.
  await db().order.deleteMany({ where: { id: { in: demo.orderIds }, invoiceParts: { none: {} } } });
  const unused = { id: { in: demo.customerIds }, orders: { none: {} }, pastOrders: { none: {} }, user: null };
  const customers = await db().customer.findMany({ where: unused, select: { id: true } });
  await db().customer.deleteMany({ where: unused });
  const gone = (model: string, id: number) => ({ model, id, before: {}, after: null });
  await announce(
    actor,
    ...demo.orderIds.map((id) => gone("order", id)),
    ...customers.map(({ id }) => gone("customer", id)),
  );
}

/** An import puts the sale prices of the merchant's own products on the default list, which may be the demo's. */
async function holdsImportedPrices(pricelistId: number, demo: DemoRecords): Promise<boolean> {
  const variant = { productId: { notIn: demo.productIds } };
  return (await db().priceRule.count({ where: { pricelistId, importedAs: { not: null }, variant } })) > 0;
}

async function removeCatalogue(actor: Actor, demo: DemoRecords): Promise<void> {
  for (const id of demo.pricelistIds) {
    if (await holdsImportedPrices(id, demo)) continue;
    if (await db().pricelist.count({ where: { id, baseOf: { none: {} }, customers: { none: {} } } }))
      await deletePricelist(actor, id);
  }
  for (const { id } of await db().product.findMany({
    where: { id: { in: demo.productIds } },
    select: { id: true },
  })) {
    await deleteProduct(actor, id);
  }
  for (const id of demo.categoryIds.toReversed()) {
    if (await db().category.count({ where: { id, products: { none: {} }, children: { none: {} } } }))
      await deleteCategory(actor, id);
  }
}

/** Removes what the demo made. Whatever the merchant's own records have come to rely on stays. */
export function removeDemo(actor: Actor): Promise<void> {
  authorize(actor, "settings");
  return transaction(async () => {
    await lockName("first run");
    await lockName("categories");
    const demo = await findDemoRecords();
    if (!demo) return;
    const settings = await getSettings(actor);
    const keepsList = await holdsImportedPrices(settings.pricelistId ?? 0, demo);
    const untouched = Object.entries(settings).filter(
      ([field, value]) => demo.settings[field] === value && !(keepsList && field === "pricelistId"),
    );
    const blank = (field: string, value: unknown): unknown =>
      field === "name" ? DEFAULT_SHOP_NAME : typeof value === "string" ? "" : null;
    await updateSettings(actor, {
      ...Object.fromEntries(untouched.map(([field, value]) => [field, blank(field, value)])),
      isLive: true,
    });
    await removeTrading(actor, demo);
    await removeCatalogue(actor, demo);
    await removeContent(actor, demo);
    if (demo.charges) await removeDemoCharges(actor, demo.charges);
    await removeDemoSeeds(actor);
    for (const { id } of await db().media.findMany({
      where: { id: { in: demo.mediaIds } },
      select: { id: true },
    })) {
      if ((await mediaUses(actor, id)).length === 0) await deleteMedia(actor, id);
    }
    await db().setting.delete({ where: { key: DEMO_SETTING } });
    await freeDemoNumbers();
  });
}
